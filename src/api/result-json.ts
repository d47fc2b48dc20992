import type { Alternative, SolveResult, WithPayments } from './result.js';

type Written<Value> = Value extends bigint[][]
  ? string[][]
  : Value extends Alternative | WithPayments
    ? Json<Value>
    : Value;
type Json<Shape> = { readonly [Key in keyof Shape]: Written<Shape[Key]> };

/** A result with strings for its counts, ready for `JSON.stringify`. */
export type SolveResultJson = Json<SolveResult>;

const written = <Holder extends { readonly allocation: bigint[][] }>(
  holder: Holder,
): Omit<Holder, 'allocation'> & { allocation: string[][] } => ({
  ...holder,
  allocation: holder.allocation.map((bundle) => bundle.map(String)),
});

export function resultToJson(result: SolveResult): SolveResultJson {
  if (result.status === 'error') return result;
  if (result.status === 'found') return written(result);
  const { alternative, withPayments, ...rest } = result;
  return {
    ...rest,
    ...(withPayments && { withPayments: written(withPayments) }),
    ...(alternative && { alternative: written(alternative) }),
  };
}
