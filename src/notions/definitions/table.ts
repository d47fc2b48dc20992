// Every notion and objective that can be asked for, and what it means.

import { InputError } from '../../problem/errors.js';
import { quoted } from '../../problem/fields.js';
import type { Instance } from '../../problem/instance.js';
import { type Problem, toProblem } from '../../problem/problem.js';
import { type Asked, readParameters } from '../parameters.js';
import type { Named, Names, ObjectiveDefinition, Question } from './definition.js';
import { graphPareto } from './efficiency/graph-pareto.js';
import { type Complete, complete, groupPareto, pareto, paretoGiven } from './efficiency/pareto.js';
import { paretoWithin } from './efficiency/pareto-within.js';
import type { Undominated } from './efficiency/undominated.js';
import { type EnvyFree, envyFree } from './fairness/ef.js';
import { type FeasibleEnvyFree, feasibleEnvyFree } from './fairness/feasible-ef.js';
import { type GroupEnvyFree, groupEnvyFree } from './fairness/group-ef.js';
import { type Maximin, maximin } from './fairness/maximin.js';
import { type MaximinShare, maximinShare } from './fairness/mms.js';
import { type Proportional, proportional } from './fairness/prop.js';
import { envyRatio } from './objectives/envy-ratio.js';
import { leastPaid } from './objectives/least-paid.js';
import { leximin } from './objectives/leximin.js';
import { fewestLeft, minWelfare, welfare } from './objectives/linear.js';
import { margin, minEnvy } from './objectives/margin.js';
import { nash } from './objectives/nash.js';

export type AnyDefinition =
  EnvyFree | FeasibleEnvyFree | GroupEnvyFree | Proportional | MaximinShare | Maximin | Complete | Undominated;

/**
 * The form is the name, with a letter for each parameter: `α` a fraction, `k` and `h` numbers of agents, `K` one of copies.
 * The meaning follows "an allocation in which", and `{α}` in it stands for the value of `α`.
 */
export type Meaning<Defined> = readonly [
  form: string,
  define: (problem: Problem, asked: Asked) => Defined,
  meaning: string,
];

export interface Kind<Defined> {
  readonly noun: string;
  readonly meanings: readonly Meaning<Defined>[];
}

const NO_GROUP_ENVY = 'no group of {k} would rather have the average bundle of another group of {h}';
const NO_GAIN = 'nobody can be made better off without making somebody worse off';
const SECURED = 'what they could secure by splitting everything and choosing last';

export const FAIR: Kind<AnyDefinition> = {
  noun: 'a fairness notion',
  meanings: [
    ['ef', envyFree, "nobody envies anybody else's bundle"],
    ['ef:α', envyFree, 'everybody values their own bundle at {α} or more of any other'],
    ['ef1', envyFree, 'any envy ends once one well-chosen copy is taken out'],
    ['efx', envyFree, 'any envy ends once any one copy that adds to it is taken out'],
    ['efx0', envyFree, 'any envy ends once any one copy is taken out, even a worthless one of the envied bundle'],
    [
      'feasible-ef',
      feasibleEnvyFree,
      'nobody envies any part of a bundle that they could take within their own limits',
    ],
    [
      'feasible-ef1',
      feasibleEnvyFree,
      "any envy of what one could take within one's own limits ends once its best copy is taken out",
    ],
    ['graph-ef', envyFree, 'nobody envies a bundle that they can see'],
    ['graph-ef1', envyFree, 'any envy along the graph ends once one well-chosen copy is taken out'],
    ['graph-efx', envyFree, 'any envy along the graph ends once any one copy that adds to it is taken out'],
    ['group-ef:k:h', groupEnvyFree, NO_GROUP_ENVY],
    ['group-ef1:k:h', groupEnvyFree, `${NO_GROUP_ENVY}, up to one well-chosen copy for each pair`],
    ['group-efx:k:h', groupEnvyFree, `${NO_GROUP_ENVY}, up to any one copy for each pair`],
    ['prop', proportional, 'everybody gets their proportional share of the whole'],
    ['prop1', proportional, 'everybody is within one copy of their proportional share'],
    ['mms', maximinShare, `everybody gets ${SECURED}`],
    ['mms:α', maximinShare, `everybody gets {α} of ${SECURED}`],
    ['maximin', maximin, 'the worst-off person is as well off as is possible'],
  ],
};

export const EFFICIENT: Kind<AnyDefinition> = {
  noun: 'an efficiency notion',
  meanings: [
    ['complete', complete, 'every copy is handed out'],
    ['pareto', pareto, NO_GAIN],
    ['pareto:K', paretoWithin, `${NO_GAIN} by moving at most {K} of the copies`],
    ['pareto-given', paretoGiven, `${NO_GAIN} by rearranging the copies that are handed out`],
    ['graph-pareto', graphPareto, `${NO_GAIN} by passing copies along the graph`],
    ['group-pareto:k', groupPareto, 'no group of {k} can gain in total without another such group losing'],
  ],
};

export const OBJECTIVE: Kind<ObjectiveDefinition> = {
  noun: 'an objective',
  meanings: [
    ['welfare', welfare, 'the total value is largest'],
    ['min-welfare', minWelfare, 'the total value is smallest'],
    ['nash', nash, 'the most people get something of value, and the product of their values is largest'],
    ['leximin', leximin, 'the lowest value is largest, then the second lowest, and so on'],
    ['min-envy', minEnvy, 'the largest envy is smallest'],
    ['envy-ratio', envyRatio, "the lowest ratio of one's own bundle to an envied one is largest"],
    ['fewest-left', fewestLeft, 'the fewest copies are left over'],
    ['margin', margin, 'the least by which anybody prefers their own bundle to another is largest'],
    ['least-paid', leastPaid, 'the total that people pay in is smallest'],
  ],
};

export const WITH_MONEY = 'ef graph-ef prop complete pareto welfare leximin min-envy margin least-paid'.split(' ');

/** `ef:2/3` has the shape of `ef:α`. */
export const shapeOf = (name: string): string => name.replace(/:[^:]*/g, ':');

/** Throws an `InputError` for a name that is unknown, or that does not suit the problem. */
export function define<Defined>(problem: Problem, { noun, meanings }: Kind<Defined>, name: string): Named & Defined {
  const found = meanings.find(([form]) => shapeOf(form) === shapeOf(name));
  if (!found) throw new InputError(`${quoted(name)} is not ${noun}.`);
  const [form, definitionOf, meaning] = found;
  if (problem.money && !WITH_MONEY.includes(form)) {
    const working = meanings.map(([other]) => other).filter((other) => WITH_MONEY.includes(other));
    const mend = `As ${noun}, choose from: ${working.join(', ')}. Or leave the money out.`;
    throw new InputError(`${quoted(name)} does not go with money. ${mend}`);
  }
  const written = new Map(form.split(':').map((letter, place) => [letter, name.split(':')[place]]));
  const asked = readParameters(name, written, problem.agentCount);
  return {
    ...definitionOf(problem, asked),
    ...asked,
    meaning: meaning.replace(/{(.)}/g, (_, letter) => written.get(letter) ?? ''),
  };
}

export function toQuestion(instance: Instance, { fair, efficient }: Names, objective: string | null): Question {
  const problem = toProblem(instance, efficient.includes('complete'));
  return {
    problem,
    fair: [...new Set(fair)].map((name) => define(problem, FAIR, name)),
    efficient: [...new Set(efficient)].map((name) => define(problem, EFFICIENT, name)),
    objective: objective === null ? null : define(problem, OBJECTIVE, objective),
  };
}
