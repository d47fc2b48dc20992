import { type InstanceJson, instanceToJson } from './formats/instance-json.js';
import type { Defaults } from './formats/money.js';
import type { ReadOptions } from './formats/options.js';

export { check } from './api/check.js';
export type { EfficiencyName, FairnessName, ObjectiveName } from './api/names.js';
export type {
  AllocationInput,
  Alternative,
  CheckOptions,
  CheckResult,
  Failure,
  Found,
  NotFound,
  NotionCheck,
  Progress,
  Reason,
  SolveOptions,
  SolveResult,
} from './api/result.js';
export { resultToJson, type SolveResultJson } from './api/result-json.js';
export { solve } from './api/solve.js';
export type { Witness, WitnessMove } from './notions/witness.js';
export { InputError } from './problem/errors.js';
export type { FairpyxInput } from './problem/fairpyx.js';
export type { InstanceInput, LimitInput, MoneyInput, NumberInput } from './problem/instance.js';
export type { Certificate } from './proof/certificate.js';
export { type Verification, verify } from './proof/verify.js';
export type { InstanceJson, ReadOptions };

/** Reads a spreadsheet, JSON or plain text as the command does. Throws an `InputError` for a file that it cannot read. */
export async function readInput(
  source: Uint8Array | string,
  options?: ReadOptions,
): Promise<{ instance: InstanceJson; how: string; warnings: readonly string[]; defaults: Defaults }> {
  const reader = await import('./formats/read-input.js');
  const { instance, how, warnings, defaults } = await reader.readInput(source, options);
  return { instance: instanceToJson(instance), how, warnings, defaults };
}
