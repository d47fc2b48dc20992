import type { Request } from '../../notions/notion.js';
import { hasEqualEntitlements } from '../../notions/requirements.js';
import { dot } from '../../numbers/integers.js';
import { hasBounds, type Problem } from '../../problem/problem.js';

/** What a request implies, as far as the simple arguments need to know. */
export interface Demands {
  readonly problem: Problem;
  readonly envyFree: boolean;
  readonly proportional: boolean;
  /** Whether every copy that somebody wants must be handed out. */
  readonly leavesNoGood: boolean;
  readonly equalEntitlements: boolean;
}

export function demandsOf({ problem, fair, efficient }: Request): Demands {
  // Each of these counts the gift of one unallocated copy as an improvement, where no bound forbids it.
  const rulesOutGifts = efficient.some(({ name }) => /^(graph-|group-)?pareto(:|$)/.test(name));
  return {
    problem,
    envyFree: fair.some(({ name }) => name === 'ef'),
    proportional: fair.some(({ name }) => name === 'prop'),
    leavesNoGood: problem.complete || (rulesOutGifts && !hasBounds(problem)),
    equalEntitlements: hasEqualEntitlements(problem),
  };
}

/** The clause that an argument adds where entitlements have entered its arithmetic. */
export const allowing = ({ equalEntitlements }: Demands): string =>
  equalEntitlements ? '' : ', even allowing for entitlements';

export const worthOfGoods = ({ values, counts }: Problem, agent: number): bigint =>
  values[agent].reduce((total, value, item) => (value > 0n ? total + value * counts[item] : total), 0n);

export const worthOfChores = (problem: Problem, agent: number): bigint =>
  dot(problem.values[agent], problem.counts) - worthOfGoods(problem, agent);
