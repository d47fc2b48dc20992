// Every notion and objective that can be asked for. A new one is a file of rules and an entry here.
import type { Problem } from '../problem/problem.js';
import { complete } from './efficiency/complete.js';
import { graphPareto } from './efficiency/graph-pareto.js';
import { groupPareto, pareto, paretoGiven } from './efficiency/pareto.js';
import { paretoWithin } from './efficiency/pareto-within.js';
import { envyFree } from './fairness/ef.js';
import type { UpTo } from './fairness/envy.js';
import { feasibleEnvyFree } from './fairness/feasible-ef.js';
import { groupEnvyFree } from './fairness/group-ef.js';
import { maximin } from './fairness/maximin.js';
import { maximinShare } from './fairness/mms.js';
import { proportional } from './fairness/prop.js';
import type { NotionRules, ObjectiveRules } from './notion.js';
import { envyRatio } from './objectives/envy-ratio.js';
import { leastPaid } from './objectives/least-paid.js';
import { leximin } from './objectives/leximin.js';
import { fewestLeft, minWelfare, welfare } from './objectives/linear.js';
import { margin, minEnvy } from './objectives/margin.js';
import { nash } from './objectives/nash.js';
import type { Asked } from './parameters.js';
import { requireArcs } from './requirements.js';
import type { NotionTraits, ObjectiveTraits } from './traits.js';

export interface Entry<Rules, Traits = object> {
  /** The name, with a letter for each parameter: `α` a fraction, `k` and `h` numbers of agents, `K` one of copies. */
  readonly form: string;
  /** Follows "an allocation in which". `{α}` stands for the value of `α`. */
  readonly meaning: string;
  readonly traits?: Traits;
  create(problem: Problem, asked: Asked): Rules;
}

type Create = Entry<NotionRules>['create'];

const entry = <Rules, Traits>(
  form: string,
  create: Entry<Rules>['create'],
  meaning: string,
  traits?: Traits,
): Entry<Rules, Traits> => ({ form, meaning, traits, create });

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
const feasibleEf =
  (upToOne: boolean): Create =>
  (problem, asked) =>
    feasibleEnvyFree(problem, asked, upToOne);
const prop =
  (upToOne: boolean): Create =>
  (problem) =>
    proportional(problem, { upToOne });

const NO_GROUP_ENVY = 'no group of {k} would rather have the average bundle of another group of {h}';
const NO_GAIN = 'nobody can be made better off without making somebody worse off';

const UP_TO_ANY = { impliedByEf: true } as const;
const UP_TO_ONE = { impliedByEf: true, impliedByEf1: true } as const;
const PARETO_KIND = { rulesOutGifts: true, impliedByPareto: true } as const;

export const FAIRNESS: readonly Entry<NotionRules, NotionTraits>[] = [
  entry('ef', ef('ef'), "nobody envies anybody else's bundle", { envyFree: true, impliedByEf: true, withMoney: true }),
  entry('ef:α', ef('ef'), 'everybody values their own bundle at {α} or more of any other', { impliedByEf: true }),
  entry('ef1', ef('ef1'), 'any envy ends once one well-chosen copy is taken out', UP_TO_ONE),
  entry('efx', ef('efx'), 'any envy ends once any one copy that adds to it is taken out', UP_TO_ANY),
  entry(
    'efx0',
    ef('efx0'),
    'any envy ends once any one copy is taken out, even a worthless one of the envied bundle',
    UP_TO_ANY,
  ),
  entry(
    'feasible-ef',
    feasibleEf(false),
    'nobody envies any part of a bundle that they could take within their own limits',
    { impliedByEf: true, feasibleEnvy: true, weaker: ['feasible-ef1'] },
  ),
  entry(
    'feasible-ef1',
    feasibleEf(true),
    "any envy of what one could take within one's own limits ends once its best copy is taken out",
    { ...UP_TO_ONE, feasibleEnvy: true },
  ),
  entry('graph-ef', graphEf('ef'), 'nobody envies a bundle that they can see', {
    impliedByEf: true,
    withMoney: true,
    weaker: ['graph-ef1', 'graph-efx'],
  }),
  entry('graph-ef1', graphEf('ef1'), 'any envy along the graph ends once one well-chosen copy is taken out', UP_TO_ONE),
  entry('graph-efx', graphEf('efx'), 'any envy along the graph ends once any one copy that adds to it is taken out', {
    ...UP_TO_ANY,
    weaker: ['graph-ef1'],
  }),
  entry('group-ef:k:h', groupEf('ef'), NO_GROUP_ENVY, { impliedByEf: true, weaker: ['group-ef1', 'group-efx'] }),
  entry('group-ef1:k:h', groupEf('ef1'), `${NO_GROUP_ENVY}, up to one well-chosen copy for each pair`, UP_TO_ONE),
  entry('group-efx:k:h', groupEf('efx'), `${NO_GROUP_ENVY}, up to any one copy for each pair`, {
    ...UP_TO_ANY,
    weaker: ['group-ef1'],
  }),
  entry('prop', prop(false), 'everybody gets their proportional share of the whole', {
    proportional: true,
    impliedByEf: true,
    withMoney: true,
    weaker: ['prop1'],
  }),
  entry('prop1', prop(true), 'everybody is within one copy of their proportional share', { impliedByEf: true }),
  entry('mms', maximinShare, 'everybody gets what they could secure by splitting everything and choosing last', {
    impliedByEf: true,
  }),
  entry(
    'mms:α',
    maximinShare,
    'everybody gets {α} of what they could secure by splitting everything and choosing last',
    { impliedByEf: true },
  ),
  entry('maximin', maximin, 'the worst-off person is as well off as is possible'),
];

export const EFFICIENCY: readonly Entry<NotionRules, NotionTraits>[] = [
  entry('complete', complete, 'every copy is handed out', { withMoney: true }),
  entry('pareto', pareto, NO_GAIN, { ...PARETO_KIND, rivals: 'all', withMoney: true }),
  entry('pareto:K', paretoWithin, `${NO_GAIN} by moving at most {K} of the copies`, {
    ...PARETO_KIND,
    rivals: 'few-moves',
  }),
  entry('pareto-given', paretoGiven, `${NO_GAIN} by rearranging the copies that are handed out`, {
    impliedByPareto: true,
    rivals: 'same-copies',
  }),
  entry('graph-pareto', graphPareto, `${NO_GAIN} by passing copies along the graph`, {
    ...PARETO_KIND,
    rivals: 'along-arcs',
  }),
  entry('group-pareto:k', groupPareto, 'no group of {k} can gain in total without another such group losing', {
    rulesOutGifts: true,
    rivals: 'all',
  }),
];

export const OBJECTIVES: readonly Entry<ObjectiveRules, ObjectiveTraits>[] = [
  entry('welfare', welfare, 'the total value is largest', { favoursEveryone: true, shape: 'total', withMoney: true }),
  entry('min-welfare', minWelfare, 'the total value is smallest'),
  entry('nash', nash, 'the most people get something of value, and the product of their values is largest', {
    favoursEveryone: true,
    shape: 'product',
  }),
  entry('leximin', leximin, 'the lowest value is largest, then the second lowest, and so on', {
    favoursEveryone: true,
    shape: 'ranks',
    withMoney: true,
  }),
  entry('min-envy', minEnvy, 'the largest envy is smallest', { shape: 'envy', withMoney: true }),
  entry('envy-ratio', envyRatio, "the lowest ratio of one's own bundle to an envied one is largest"),
  entry('fewest-left', fewestLeft, 'the fewest copies are left over'),
  entry('margin', margin, 'the least by which anybody prefers their own bundle to another is largest', {
    shape: 'envy',
    withMoney: true,
  }),
  entry('least-paid', leastPaid, 'the total that people pay in is smallest', { shape: 'payments', withMoney: true }),
];
