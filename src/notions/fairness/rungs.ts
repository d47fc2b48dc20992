import { compareIntegers } from '../../numbers/integers.js';
import type { Allowance } from '../definitions/fairness/allowance.js';

/** With more rungs than this in all, only the top of each ladder is stated before the search. */
export const MOST_INITIAL_RUNGS = 3000;

/** With more terms than this in all, nothing is: clauses then come in only as they fail. */
export const MOST_INITIAL_TERMS = 2_000_000;

/** Every amount that can be forgiven, descending; or only the largest. */
export const levelsOf = ({ concessions, ceiling }: Allowance, wholeLadder: boolean): bigint[] =>
  wholeLadder
    ? [...new Set([0n, ...concessions.map(({ gain }) => gain)])].sort((x, y) => compareIntegers(y, x))
    : [ceiling];
