// Work is counted, not timed, so the next best is the same on every machine and never keeps a quick verdict waiting long.
import { sum } from '../numbers/integers.js';
import type { Problem } from '../problem/problem.js';

/** For one search: a second or two, and more where merely looking at every cell a few hundred times takes that long. */
export const searchBudget = ({ agentCount, itemCount }: Problem): number => 1_500_000 + 50 * agentCount * itemCount;

/** For lessening envy that is within a copy already. The more copies there are, the more this can gain. */
export const polishBudget = ({ counts }: Problem): number => Math.min(200_000, 50_000 + 20 * Number(sum(counts)) ** 2);

/** For what must be done even when time is up. */
export const OVERTIME_BUDGET = 300_000;
