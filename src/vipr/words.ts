// Names for the variables and constraints of a file, and what each constraint says of the instance.

import type { Box } from '../linear/model.js';
import type { Key } from '../notions/definitions/definition.js';
import { readTradeKey } from '../notions/definitions/efficiency/trade.js';
import { ModelBuilder } from '../notions/model-builder.js';
import { PILE } from '../problem/allocation.js';
import { limitName } from '../problem/limit-name.js';
import type { Problem } from '../problem/problem.js';
import type { Origin } from '../problem/terms/terms.js';
import type { Premise } from '../proof/read-refutation.js';
import type { NamedClause } from './clauses.js';

type Words = readonly [name: string, meaning: string];

const itemName = ({ instance }: Problem, item: number): string => instance.items[item] ?? 'money';

/** By the label of a model's first variables: what they are, where they are a matrix. */
const MATRICES: Readonly<Record<string, (agent: string, place: number) => string>> = {
  gets: (agent) => `gets ${agent}`,
  change: (agent) => `change ${agent}`,
  split: (_, place) => `bundle ${place + 1}`,
};

/** By label: what the variables are that are no cells. */
const VARIABLES: Readonly<Record<string, string>> = {
  change: 'change_A_T is the copies of type T that agent A would gain by the trade, or lose if it is negative.',
  flow: 'flow_N is the copies of one type that take one arc.',
  leaving: 'leaving_N is the copies of one type that leave one place.',
  threshold: 'threshold_1 is the gain of the best-off member of the group that gains least.',
  shortfall: "shortfall_N is by how much the N-th agent's gain is below the threshold.",
  split: 'bundle_N_T is the copies of type T in the N-th bundle of the split.',
  'worst bundle': "worst_bundle_1 is what the worst bundle is worth, in the gcd of the agent's values.",
  'lowest worth': 'lowest_worth_1 is what the worst-off agent has.',
  part: "part_N is the copies in the part of the envious agent's N-th favourite type, of those on offer.",
  envies: 'envies_N is 1 if the N-th agent is in the envious group.',
  'is envied': 'is_envied_N is 1 if the N-th agent is in the envied group.',
  pair: 'pair_N is 1 if the N-th pair, row by row, is of an envious and an envied agent.',
  'takes rise':
    'takes_rise_N, rise by rise and agent by agent, is 1 if the agent is ranked at that step of the list or above.',
  unserved: 'unserved_N is 1 if the N-th agent gets nothing of value.',
  worth: "worth_N is what the N-th agent's bundle is worth to them, in the gcd of their values.",
  deviation: "deviation_N is r − 1 − ln r, scaled and rounded up, where r is the N-th agent's worth over an ideal one.",
};

export const variableLabels = (box: Box): (string | undefined)[] =>
  box instanceof ModelBuilder ? box.variableLabels : [];

export const variableNotes = (box: Box): string[] =>
  [...new Set(variableLabels(box))].flatMap((label) => (label ? [VARIABLES[label]] : []));

/** A variable without a label is a cell. */
export function variableNames(problem: Problem, box: Box): string[] {
  const { itemCount, instance } = problem;
  const labels = variableLabels(box);
  const counts = new Map<string, number>();
  return box.lower.map((_, variable) => {
    const [label, agent] = [labels[variable] ?? 'gets', Math.floor(variable / itemCount)];
    counts.set(label, (counts.get(label) ?? 0) + 1);
    if (!(label in MATRICES)) return `${label} ${counts.get(label)}`;
    return `${MATRICES[label](instance.agents[agent], agent)} ${itemName(problem, variable % itemCount)}`;
  });
}

function originWords({ instance }: Problem, origin: Origin): Words {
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
  return ['', `this trade would be an improvement, so something stands in its way: ${moves.join('; ')}`];
}

function keyWords(problem: Problem, source: string, key: Key): Words {
  const [agent, other] = [0, 1].map((place) => problem.instance.agents[Number(key[place])]);
  const [stem, alpha] = source.split(':');
  const orForgiven = (level: bigint): string =>
    /[1x]0?$/.test(stem) || level > 0n ? ` by more than ${level}, or more than that is forgiven` : '';
  const orCent = problem.money ? ', but for a unit of money' : '';
  if (source.includes('pareto')) return tradeWords(problem, key);
  if (source.startsWith('group'))
    return ['', `a group does not envy another; the key, which lists them, is ${key.join(' ')}`];
  if (source.startsWith('feasible')) {
    return [
      `${agent} ${other}`,
      `${agent} does not envy a part of ${other}'s bundle, or it is not there or does not fit; its recipe is ${key.slice(2).join(' ')}`,
    ];
  }
  if (source === 'ef' && key[0] < 0n) {
    return [
      'rooms',
      `without envy, the rooms are worth as much as these would be, but for a unit each: ${key.slice(1, 1 + problem.agentCount).join(' ')}`,
    ];
  }
  if (/^(graph-)?ef/.test(source)) {
    const envied = alpha ? `${alpha} of what ${other} has` : other;
    return [`${agent} ${other}`, `${agent} does not envy ${envied}${orForgiven(key[2])}${orCent}`];
  }
  if (source.startsWith('prop'))
    return [agent, `${agent} is not short of a proportional share${orForgiven(key[1])}${orCent}`];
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

function numberedWords(problem: Problem, box: Box, source: string, position: number): Words {
  if (source === 'admissible') return originWords(problem, problem.terms.rows[position].origin);
  const labels = box instanceof ModelBuilder ? box : { clauseLabels: [], variableLabels: [] };
  const fallback = source === 'better' ? 'the value is better' : problem.terms.rows[position]?.origin;
  const label = labels.clauseLabels[position] ?? fallback;
  if (typeof label === 'string') return [label, `${label} (clause ${position} of "${source}")`];
  const [name, meaning] = originWords(problem, label);
  return [name, labels.variableLabels[0] === 'change' ? `the changes keep to this: ${meaning}` : meaning];
}

export function namePremise(problem: Problem, box: Box, { source, key, clause }: Premise): NamedClause {
  const isNumbered = ['admissible', 'challenge', 'better'].includes(source);
  const [name, meaning] = isNumbered
    ? numberedWords(problem, box, source, Number(key[0]))
    : keyWords(problem, source, key);
  return { name: isNumbered ? name : `${source} ${name}`.trim(), meaning, clause };
}
