// Names for the variables and constraints of a file, and what each constraint says of the instance.
import type { Clause, Row } from '../linear/model.js';
import { readTradeKey } from '../notions/efficiency/trade.js';
import type { Key } from '../notions/notion.js';
import { PILE } from '../problem/allocation.js';
import { limitName } from '../problem/limit-name.js';
import type { Problem } from '../problem/problem.js';
import type { NamedRow } from '../problem/terms/terms.js';
import type { Premise } from '../proof/read-refutation.js';
import type { NamedClause } from './clauses.js';

type Words = readonly [name: string, meaning: string];

const itemName = ({ instance }: Problem, item: number): string => instance.items[item] ?? 'money';

/** `holder` stands for the agent's name, where the rows of the matrix are something else. */
export const cellNames = (problem: Problem, prefix: string, holder = (name: string, _: number) => name): string[] =>
  problem.instance.agents.flatMap((name, agent) =>
    problem.counts.map((_, item) => `${prefix} ${holder(name, agent)} ${itemName(problem, item)}`),
  );

export function rowWords({ instance }: Problem, { origin }: NamedRow): Words {
  const { agents, items, counts, capacities, limits } = instance;
  switch (origin.rule) {
    case 'count':
      return [`count ${items[origin.item]}`, `at most ${counts[origin.item]} of ${items[origin.item]} are handed out`];
    case 'complete':
      return [`all ${items[origin.item]}`, `all ${counts[origin.item]} of ${items[origin.item]} are handed out`];
    case 'capacity':
      return [
        `capacity ${agents[origin.agent]}`,
        `${agents[origin.agent]} takes at most ${capacities[origin.agent]} copies`,
      ];
    case 'limit': {
      const [name, side] = [limitName(instance, limits[origin.index]), origin.scale > 0n ? 'upper' : 'lower'];
      const whom = origin.agent === undefined ? 'together' : `for ${agents[origin.agent]}`;
      return [`limit ${name} ${side} ${whom}`, `the ${side} bound of "${name}" ${whom}, times ${origin.scale}`];
    }
    case 'money-total': {
      const side = origin.sign > 0n ? 'at most' : 'at least';
      return [`money ${side}`, `the amounts add up to ${side} the cash and what the sales bring in`];
    }
  }
}

function tradeWords(problem: Problem, key: Key): Words {
  const place = (index: number): string => (index === PILE ? 'the pile' : problem.instance.agents[index]);
  const moves = (readTradeKey(problem, key) ?? []).map(
    ({ from, to, item, copies }) => `${copies} of ${itemName(problem, item)} from ${place(from)} to ${place(to)}`,
  );
  return ['trade', `this trade would be an improvement, so something stands in its way: ${moves.join('; ')}`];
}

function keyWords(problem: Problem, source: string, key: Key): Words {
  const [agent, other] = [0, 1].map((place) => problem.instance.agents[Number(key[place])]);
  const orForgiven = (level: bigint): string =>
    /[1x]0?$/.test(source) ? ` by more than ${level}, or more than that is forgiven` : '';
  if (source.includes('pareto')) return tradeWords(problem, key);
  if (source.startsWith('group'))
    return ['', `a group does not envy another; the key, which lists them, is ${key.join(' ')}`];
  if (source.startsWith('feasible')) {
    return [
      `${agent} ${other}`,
      `${agent} does not envy a part of ${other}'s bundle, or it is not there or does not fit; its recipe is ${key.slice(2).join(' ')}`,
    ];
  }
  if (/^(graph-)?ef/.test(source)) return [`${agent} ${other}`, `${agent} does not envy ${other}${orForgiven(key[2])}`];
  if (source.startsWith('prop')) return [agent, `${agent} is not short of a proportional share${orForgiven(key[1])}`];
  if (/^(mms|maximin)/.test(source))
    return [agent, `${agent} has what this matrix of copies shows to be due: ${key.slice(1).join(' ')}`];
  const byRule: Readonly<Record<string, Words>> = {
    twins: [`${agent} ${other}`, `${agent} and ${other} differ in nothing, so let ${agent} be the one who has no more`],
    further: ['', `agents ${key.join(', ')} together pay less than that`],
    rises: [agent, `${agent} has the lowest level, and each rise that they take`],
    level: [agent, `${agent} does not take rise ${key[1]}, or reaches its level`],
    budget: [
      '',
      `the deviations and the losses, at the prices ${key.slice(1).join(' ')}, leave room for such a product`,
    ],
    tangent: [agent, `${agent}'s deviation is above its tangent at the worth ${key[1]}`],
    means: ['', `the inequality of the means, with the factors ${key.slice(1).join(' ')}`],
    beyond: ['', `somebody has more than in ${key.join(' ')}, whose product falls short`],
  };
  return byRule[source];
}

/** `labels` say what the numbered clauses of a challenge or a contest are. */
export function namePremise(
  problem: Problem,
  { source, key, clause }: Premise,
  labelOf: (clause: Clause) => string | NamedRow,
): NamedClause {
  const isNumbered = ['admissible', 'challenge', 'better'].includes(source);
  const label = source === 'admissible' ? problem.terms.rows[Number(key[0])] : isNumbered && labelOf(clause);
  if (typeof label === 'string') return { name: label, meaning: `${label} (clause ${key[0]} of "${source}")`, clause };
  const [name, meaning] = label ? rowWords(problem, label) : keyWords(problem, source, key);
  return { name: label ? name : `${source} ${name}`.trim(), meaning, clause };
}

export const nameRow = (problem: Problem, row: NamedRow): NamedClause & { clause: readonly Row[] } => {
  const [name, meaning] = rowWords(problem, row);
  return { name, meaning, clause: [row] };
};
