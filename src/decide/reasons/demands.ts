import type { Request } from '../../notions/notion.js';
import { demands } from '../../notions/request.js';
import { hasEqualEntitlements } from '../../notions/requirements.js';
import type { NotionTraits } from '../../notions/traits.js';
import { dot } from '../../numbers/integers.js';
import type { Problem } from '../../problem/problem.js';

/** What a request implies, as far as the simple arguments need to know. */
export interface Demands {
  readonly problem: Problem;
  readonly envyFree: boolean;
  readonly proportional: boolean;
  /** Whether every copy that somebody wants must be handed out. */
  readonly leavesNoGood: boolean;
  readonly equalEntitlements: boolean;
}

export function demandsOf(request: Request): Demands {
  const { problem } = request;
  // Money can make up for any thing, so the arguments do not hold with it.
  const asks = (trait: keyof NotionTraits): boolean => !problem.money && demands(request, trait);
  return {
    problem,
    envyFree: asks('envyFree'),
    proportional: asks('proportional'),
    leavesNoGood: problem.complete || (asks('rulesOutGifts') && !problem.isRestricted),
    equalEntitlements: hasEqualEntitlements(problem),
  };
}

/** The clause that an argument adds where entitlements have entered its arithmetic. */
export const allowing = ({ equalEntitlements }: Demands): string =>
  equalEntitlements ? '' : ', even allowing for entitlements';

/** The agent's values, with 0 for a type of which there is no copy. */
export const existingValues = ({ values, counts }: Problem, agent: number): bigint[] =>
  values[agent].map((value, item) => (counts[item] > 0n ? value : 0n));

export const worthOfGoods = ({ values, counts }: Problem, agent: number): bigint =>
  values[agent].reduce((total, value, item) => (value > 0n ? total + value * counts[item] : total), 0n);

export const worthOfChores = (problem: Problem, agent: number): bigint =>
  dot(problem.values[agent], problem.counts) - worthOfGoods(problem, agent);
