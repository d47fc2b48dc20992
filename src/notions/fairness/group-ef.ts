// Group envy-freeness by arithmetic means (Aleksandrov and Walsh, 2018). Multiplied by `h`, the definition says that
// the envy of `a` for `b`, less what is forgiven that pair, sums to at most 0 over `a ∈ G` and `b ∈ H`.
// A key lists G, then H, then the level forgiven to each of those pairs with `a ≠ b`.
import type { Clause } from '../../linear/model.js';
import { atMost, formOf, termsOf } from '../../linear/rows.js';
import { sum } from '../../numbers/integers.js';
import type { Problem } from '../../problem/problem.js';
import { inInstanceUnits } from '../forms.js';
import { isIndex } from '../keys.js';
import type { Key, NotionRules, Violation } from '../notion.js';
import type { Asked } from '../parameters.js';
import { requireEqualEntitlements } from '../requirements.js';
import {
  type Block,
  blockSum,
  canList,
  isDiagonal,
  type Matrix,
  mayBePositive,
  positiveBlockModel,
  positiveBlocks,
  subsets,
} from './blocks.js';
import { type Comparison, envyAllowance, envyForm, type UpTo, Views } from './envy.js';

const KEYS_PER_AGENT = 2;

const plainly = (agent: number, other: number): Comparison => ({ agent, other, ownFactor: 1n, otherFactor: 1n });

const comparisonsIn = ({ rows, columns }: Block): Comparison[] =>
  rows.flatMap((agent) => columns.filter((other) => other !== agent).map((other) => plainly(agent, other)));

const keyOf = ({ rows, columns }: Block, levels: readonly bigint[]): Key => [
  ...[...rows, ...columns].map(BigInt),
  ...levels,
];

function readGroup(entries: Key, size: number, agentCount: number): number[] | null {
  const rises = entries.every(
    (entry, index) => isIndex(entry, agentCount) && (index === 0 || entries[index - 1] < entry),
  );
  return rises && entries.length === size ? entries.map(Number) : null;
}

export function groupEnvyFree(problem: Problem, { name, k, h }: Asked, upTo: UpTo): NotionRules {
  requireEqualEntitlements(problem, name);
  const { agentCount, values } = problem;
  const shape = { k, h };
  const allowanceOf = (comparison: Comparison) => envyAllowance(problem, comparison, upTo);
  const forgiven = (views: Views, comparison: Comparison): bigint => views.concession(comparison, upTo)?.gain ?? 0n;

  const unforgivenEnvy = (views: Views): Matrix =>
    values.map((_, agent) =>
      values.map((_, other) => {
        const comparison = plainly(agent, other);
        return agent === other ? 0n : views.envy(comparison) - forgiven(views, comparison);
      }),
    );

  /** A pair that is forgiven all it can ever be drops out of the clause, so that is done while the excess lasts. */
  function failedKey(views: Views, block: Block, excess: bigint): Key {
    let spare = excess - 1n;
    const levels = comparisonsIn(block).map((comparison) => {
      const level = forgiven(views, comparison);
      const { ceiling } = allowanceOf(comparison);
      if (ceiling - level > spare) return level;
      spare -= ceiling - level;
      return ceiling;
    });
    return keyOf(block, levels);
  }

  function violationBy(views: Views, envy: Matrix, blocks: readonly Block[]): Violation {
    const amount = inInstanceUnits(problem, blockSum(envy, blocks[0]), BigInt(h));
    return {
      witness: { kind: 'group-envy', group: blocks[0].rows, envies: blocks[0].columns, amount },
      keys: blocks.map((block) => failedKey(views, block, blockSum(envy, block))),
    };
  }

  function clause(key: Key): Clause | null {
    const rows = readGroup(key.slice(0, k), k, agentCount);
    const columns = readGroup(key.slice(k, k + h), h, agentCount);
    if (!rows || !columns || isDiagonal({ rows, columns })) return null;
    const comparisons = comparisonsIn({ rows, columns });
    const levels = key.slice(k + h);
    if (levels.length !== comparisons.length || levels.some((level) => level < 0n)) return null;
    const envy = formOf(comparisons.flatMap((comparison) => termsOf(envyForm(problem, comparison))));
    return [
      atMost(envy, sum(levels)),
      ...comparisons.flatMap((comparison, index) => allowanceOf(comparison).exceeds(levels[index])),
    ];
  }

  function* allKeys(): Generator<Key> {
    for (const rows of subsets(agentCount, k)) {
      for (const columns of subsets(agentCount, h)) {
        const block = { rows, columns };
        if (!isDiagonal(block))
          yield keyOf(
            block,
            comparisonsIn(block).map(() => 0n),
          );
      }
    }
  }

  return {
    initialKeys: () => [],
    ...(upTo === 'ef' && { allKeys }),
    clause,
    violation(allocation) {
      const views = new Views(problem, allocation);
      const envy = unforgivenEnvy(views);
      const blocks = positiveBlocks(envy, shape).slice(0, Math.ceil((KEYS_PER_AGENT * agentCount) / Math.min(k, h)));
      return blocks.length > 0 ? violationBy(views, envy, blocks) : null;
    },
    challenges(allocation) {
      if (canList(agentCount, shape)) return [];
      const views = new Views(problem, allocation);
      const envy = unforgivenEnvy(views);
      if (!mayBePositive(envy, shape)) return [];
      const { model, blockAt } = positiveBlockModel(envy, shape);
      return [{ model, violation: (rival) => violationBy(views, envy, [blockAt(rival)]) }];
    },
  };
}
