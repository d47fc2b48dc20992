// Every notion and objective that can be asked for. A new one is a file of rules and an entry here.
import type { Problem } from '../problem/problem.js';
import { complete } from './efficiency/complete.js';
import { graphPareto } from './efficiency/graph-pareto.js';
import { groupPareto, pareto, paretoGiven } from './efficiency/pareto.js';
import { paretoWithin } from './efficiency/pareto-within.js';
import { envyFree } from './fairness/ef.js';
import type { UpTo } from './fairness/envy.js';
import { groupEnvyFree } from './fairness/group-ef.js';
import { maximin } from './fairness/maximin.js';
import { maximinShare } from './fairness/mms.js';
import { proportional } from './fairness/prop.js';
import type { NotionRules, ObjectiveRules } from './notion.js';
import { envyRatio } from './objectives/envy-ratio.js';
import { leximin } from './objectives/leximin.js';
import { fewestLeft, minWelfare, welfare } from './objectives/linear.js';
import { minEnvy } from './objectives/min-envy.js';
import { nash } from './objectives/nash.js';
import type { Asked } from './parameters.js';
import { requireArcs } from './requirements.js';

export interface Entry<Rules> {
  /** The name, with a letter for each parameter: `α` a fraction, `k` and `h` numbers of agents, `K` one of copies. */
  readonly form: string;
  /** Follows "an allocation in which". `{α}` stands for the value of `α`. */
  readonly meaning: string;
  create(problem: Problem, asked: Asked): Rules;
}

type Create = Entry<NotionRules>['create'];

const entry = <Rules>(form: string, create: Entry<Rules>['create'], meaning: string): Entry<Rules> => ({
  form,
  meaning,
  create,
});

const ef =
  (upTo: UpTo): Create =>
  (problem, asked) =>
    envyFree(problem, asked, upTo);
const graphEf =
  (upTo: UpTo): Create =>
  (problem, asked) =>
    envyFree(problem, asked, upTo, requireArcs(problem, asked.name));
const groupEf =
  (upTo: UpTo): Create =>
  (problem, asked) =>
    groupEnvyFree(problem, asked, upTo);
const prop =
  (upToOne: boolean): Create =>
  (problem) =>
    proportional(problem, { upToOne });

const NO_GROUP_ENVY = 'no group of {k} would rather have the average bundle of another group of {h}';
const NO_GAIN = 'nobody can be made better off without making somebody worse off';

export const FAIRNESS: readonly Entry<NotionRules>[] = [
  entry('ef', ef('ef'), "nobody envies anybody else's bundle"),
  entry('ef:α', ef('ef'), 'everybody values their own bundle at {α} or more of any other'),
  entry('ef1', ef('ef1'), 'any envy ends once one well-chosen copy is taken out'),
  entry('efx', ef('efx'), 'any envy ends once any one copy that adds to it is taken out'),
  entry('efx0', ef('efx0'), 'any envy ends once any one copy is taken out, even a worthless one of the envied bundle'),
  entry('graph-ef', graphEf('ef'), 'nobody envies a bundle that they can see'),
  entry('graph-ef1', graphEf('ef1'), 'any envy along the graph ends once one well-chosen copy is taken out'),
  entry('graph-efx', graphEf('efx'), 'any envy along the graph ends once any one copy that adds to it is taken out'),
  entry('group-ef:k:h', groupEf('ef'), NO_GROUP_ENVY),
  entry('group-ef1:k:h', groupEf('ef1'), `${NO_GROUP_ENVY}, up to one well-chosen copy for each pair`),
  entry('group-efx:k:h', groupEf('efx'), `${NO_GROUP_ENVY}, up to any one copy for each pair`),
  entry('prop', prop(false), 'everybody gets their proportional share of the whole'),
  entry('prop1', prop(true), 'everybody is within one copy of their proportional share'),
  entry('mms', maximinShare, 'everybody gets what they could secure by splitting everything and choosing last'),
  entry(
    'mms:α',
    maximinShare,
    'everybody gets {α} of what they could secure by splitting everything and choosing last',
  ),
  entry('maximin', maximin, 'the worst-off person is as well off as is possible'),
];

export const EFFICIENCY: readonly Entry<NotionRules>[] = [
  entry('complete', complete, 'every copy is handed out'),
  entry('pareto', pareto, NO_GAIN),
  entry('pareto:K', paretoWithin, `${NO_GAIN} by moving at most {K} of the copies`),
  entry('pareto-given', paretoGiven, `${NO_GAIN} by rearranging the copies that are handed out`),
  entry('graph-pareto', graphPareto, `${NO_GAIN} by passing copies along the graph`),
  entry('group-pareto:k', groupPareto, 'no group of {k} can gain in total without another such group losing'),
];

export const OBJECTIVES: readonly Entry<ObjectiveRules>[] = [
  entry('welfare', welfare, 'the total value is largest'),
  entry('min-welfare', minWelfare, 'the total value is smallest'),
  entry('nash', nash, 'the most people get something of value, and the product of their values is largest'),
  entry('leximin', leximin, 'the lowest value is largest, then the second lowest, and so on'),
  entry('min-envy', minEnvy, 'the largest envy is smallest'),
  entry('envy-ratio', envyRatio, "the lowest ratio of one's own bundle to an envied one is largest"),
  entry('fewest-left', fewestLeft, 'the fewest copies are left over'),
];
