import type { Allocation } from '../problem/allocation.js';
import type { Alternative, SolveResult } from './result.js';

type Written<Value> = Value extends bigint[][] ? string[][] : Value extends Alternative ? Json<Value> : Value;
type Json<Shape> = { readonly [Key in keyof Shape]: Written<Shape[Key]> };

/** A result with strings for its counts, ready for `JSON.stringify`. */
export type SolveResultJson = Json<SolveResult>;

const written = (allocation: Allocation): string[][] => allocation.map((bundle) => bundle.map(String));

export function resultToJson(result: SolveResult): SolveResultJson {
  if (result.status === 'error') return result;
  if (result.status === 'found') return { ...result, allocation: written(result.allocation) };
  const { alternative, ...rest } = result;
  return alternative ? { ...rest, alternative: { ...alternative, allocation: written(alternative.allocation) } } : rest;
}
