// Group envy-freeness by arithmetic means (Aleksandrov and Walsh, 2018). Multiplied by `h`, the definition says that
// the envy of `a` for `b`, less what is forgiven that pair, sums to at most 0 over `a ∈ G` and `b ∈ H`.
// A key lists G, then H, then the level forgiven to each of those pairs with `a ≠ b`.

import { atMost, formOf, termsOf } from '../../../linear/rows.js';
import { sum } from '../../../numbers/integers.js';
import type { Allocation } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import { isIndex } from '../../keys.js';
import type { ModelBuilder } from '../../model-builder.js';
import type { Asked } from '../../parameters.js';
import { requireEqualEntitlements } from '../../requirements.js';
import type { Definition, Key } from '../definition.js';
import {
  type Block,
  blockSum,
  canList,
  isDiagonal,
  listedBlocks,
  type Matrix,
  mayBePositive,
  positiveBlockModel,
} from './blocks.js';
import { type Comparison, envyAllowance, envyForm, Outlook, type UpTo, upToOf } from './envy.js';

export interface GroupEnvyFree extends Definition {
  readonly family: 'groups';
  challenges(allocation: Allocation): { readonly model: ModelBuilder }[];
}

const plainly = (agent: number, other: number): Comparison => ({ agent, other, ownFactor: 1n, otherFactor: 1n });

export const comparisonsIn = ({ rows, columns }: Block): Comparison[] =>
  rows.flatMap((agent) => columns.filter((other) => other !== agent).map((other) => plainly(agent, other)));

function readGroup(entries: Key, size: number, agentCount: number): number[] | null {
  const rises = entries.every(
    (entry, index) => isIndex(entry, agentCount) && (index === 0 || entries[index - 1] < entry),
  );
  return rises && entries.length === size ? entries.map(Number) : null;
}

/** For each other agent: the envy, less what is forgiven. */
export const unforgivenEnvyOf = (outlook: Outlook, agent: number, upTo: UpTo): bigint[] =>
  outlook.allocation.map((_, other) => {
    const comparison = plainly(agent, other);
    return agent === other ? 0n : outlook.envy(comparison) - (outlook.concession(comparison, upTo)?.gain ?? 0n);
  });

export const unforgivenEnvy = (outlook: Outlook, upTo: UpTo): Matrix =>
  outlook.allocation.map((_, agent) => unforgivenEnvyOf(outlook, agent, upTo));

export function groupEnvyFree(problem: Problem, asked: Asked): GroupEnvyFree {
  const { name, k, h } = asked;
  requireEqualEntitlements(problem, name);
  const { agentCount } = problem;
  const [upTo, isListed] = [upToOf(asked), canList(agentCount, asked)];
  const envyIn = (allocation: Allocation): Matrix => unforgivenEnvy(new Outlook(problem, allocation), upTo);
  return {
    family: 'groups',
    clause(key) {
      const rows = readGroup(key.slice(0, k), k, agentCount);
      const columns = readGroup(key.slice(k, k + h), h, agentCount);
      if (!rows || !columns || isDiagonal({ rows, columns })) return null;
      const comparisons = comparisonsIn({ rows, columns });
      const levels = key.slice(k + h);
      if (levels.length !== comparisons.length || levels.some((level) => level < 0n)) return null;
      const envy = formOf(comparisons.flatMap((comparison) => termsOf(envyForm(problem, comparison))));
      return [
        atMost(envy, sum(levels)),
        ...comparisons.flatMap((comparison, index) => envyAllowance(problem, comparison, upTo).exceeds(levels[index])),
      ];
    },
    passes(allocation) {
      const envy = envyIn(allocation);
      return (
        !isListed ||
        !mayBePositive(envy, asked) ||
        [...listedBlocks(envy, asked)].every((block) => blockSum(envy, block) <= 0n)
      );
    },
    challenges(allocation) {
      const envy = isListed ? null : envyIn(allocation);
      return envy && mayBePositive(envy, asked) ? [{ model: positiveBlockModel(envy, asked) }] : [];
    },
  };
}
