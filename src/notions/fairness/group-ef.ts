// Finds the blocks of agents between which envy is left.

import { finish, type Task } from '../../linear/task.js';
import type { Allocation } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import type { Key } from '../definitions/definition.js';
import { type Block, blockSum, isDiagonal, type Matrix, subsets } from '../definitions/fairness/blocks.js';
import { envyAllowance, upToOf } from '../definitions/fairness/envy.js';
import {
  comparisonsIn,
  type GroupEnvyFree,
  unforgivenEnvy,
  unforgivenEnvyOf,
} from '../definitions/fairness/group-ef.js';
import { inInstanceUnits } from '../forms.js';
import type { NotionRules, Violation } from '../notion.js';
import type { Asked } from '../parameters.js';
import { blockAt, positiveBlocks } from './blocks.js';
import { Views } from './envy.js';

const KEYS_PER_AGENT = 2;

const keyOf = ({ rows, columns }: Block, levels: readonly bigint[]): Key => [
  ...[...rows, ...columns].map(BigInt),
  ...levels,
];

export function groupRules(problem: Problem, definition: GroupEnvyFree & Asked): NotionRules {
  const { k, h, clause, challenges } = definition;
  const { agentCount } = problem;
  const upTo = upToOf(definition);

  /** A pair that is forgiven all it can ever be drops out of the clause, so that is done while the excess lasts. */
  function failedKey(views: Views, block: Block, excess: bigint): Key {
    let spare = excess - 1n;
    const levels = comparisonsIn(block).map((comparison) => {
      const level = views.concession(comparison, upTo)?.gain ?? 0n;
      const { ceiling } = envyAllowance(problem, comparison, upTo);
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

  function* scan(allocation: Allocation): Task<Violation | null> {
    const views = new Views(problem, allocation);
    const envy: bigint[][] = [];
    for (const agent of allocation.keys()) {
      envy.push(unforgivenEnvyOf(views, agent, upTo));
      yield (agentCount * problem.itemCount) / 50;
    }
    const most = Math.ceil((KEYS_PER_AGENT * agentCount) / Math.min(k, h));
    const blocks = (yield* positiveBlocks(envy, definition)).slice(0, most);
    return blocks.length > 0 ? violationBy(views, envy, blocks) : null;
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
    violation: (allocation) => finish(scan(allocation)),
    scan,
    challenges: (allocation) =>
      challenges(allocation).map(({ model }) => ({
        model,
        violation(rival) {
          const views = new Views(problem, allocation);
          return violationBy(views, unforgivenEnvy(views, upTo), [blockAt(rival, agentCount)]);
        },
      })),
  };
}
