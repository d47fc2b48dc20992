export type { Witness, WitnessMove } from './notions/witness.js';
export { InputError } from './problem/errors.js';
export type { InstanceInput, NumberInput } from './problem/instance.js';
export type { Certificate } from './proof/certificate.js';
export { type Verification, verify } from './proof/verify.js';
export { check } from './search/check.js';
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
} from './search/result.js';
export { resultToJson, type SolveResultJson } from './search/result-json.js';
export { solve } from './search/solve.js';
