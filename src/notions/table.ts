// The definitions, with what a search needs of each. A new notion is a definition, its rules, and its traits here.

import type { Problem } from '../problem/problem.js';
import { firstLeftOver } from './admissible.js';
import type { Named } from './definitions/definition.js';
import type { Complete } from './definitions/efficiency/pareto.js';
import {
  type AnyDefinition,
  define,
  EFFICIENT,
  FAIR,
  type Kind,
  OBJECTIVE,
  shapeOf,
  WITH_MONEY,
} from './definitions/table.js';
import { tradeRules } from './efficiency/trade.js';
import { envyRules } from './fairness/ef.js';
import { partRules } from './fairness/feasible-ef.js';
import { groupRules } from './fairness/group-ef.js';
import { maximinRules } from './fairness/maximin.js';
import { mmsRules } from './fairness/mms.js';
import { shareRules } from './fairness/prop.js';
import type { Notion, NotionRules, Objective } from './notion.js';
import { objectiveRules } from './objectives/guides.js';
import type { Asked } from './parameters.js';
import type { NotionTraits, ObjectiveTraits } from './traits.js';

export interface Entry<Traits> {
  readonly form: string;
  readonly meaning: string;
  readonly traits?: Traits;
}

const UP_TO_ANY = { impliedByEf: true } as const;
const UP_TO_ONE = { impliedByEf: true, impliedByEf1: true } as const;
const PARETO_KIND = { rulesOutGifts: true, impliedByPareto: true } as const;

/** By form. */
const NOTION_TRAITS: Readonly<Record<string, NotionTraits>> = {
  ef: { envyFree: true, impliedByEf: true },
  'ef:α': { impliedByEf: true },
  ef1: UP_TO_ONE,
  efx: UP_TO_ANY,
  efx0: UP_TO_ANY,
  'feasible-ef': { impliedByEf: true, feasibleEnvy: true, weaker: ['feasible-ef1'] },
  'feasible-ef1': { ...UP_TO_ONE, feasibleEnvy: true },
  'graph-ef': { impliedByEf: true, weaker: ['graph-ef1', 'graph-efx'] },
  'graph-ef1': UP_TO_ONE,
  'graph-efx': { ...UP_TO_ANY, weaker: ['graph-ef1'] },
  'group-ef:k:h': { impliedByEf: true, weaker: ['group-ef1', 'group-efx'] },
  'group-ef1:k:h': UP_TO_ONE,
  'group-efx:k:h': { ...UP_TO_ANY, weaker: ['group-ef1'] },
  prop: { proportional: true, impliedByEf: true, weaker: ['prop1'] },
  prop1: { impliedByEf: true },
  mms: { impliedByEf: true },
  'mms:α': { impliedByEf: true },
  pareto: { ...PARETO_KIND, rivals: 'all' },
  'pareto:K': { ...PARETO_KIND, rivals: 'few-moves' },
  'pareto-given': { impliedByPareto: true, rivals: 'same-copies' },
  'graph-pareto': { ...PARETO_KIND, rivals: 'along-arcs' },
  'group-pareto:k': { rulesOutGifts: true, rivals: 'all' },
};

const OBJECTIVE_TRAITS: Readonly<Record<string, ObjectiveTraits>> = {
  welfare: { favoursEveryone: true, shape: 'total' },
  nash: { favoursEveryone: true, shape: 'product' },
  leximin: { favoursEveryone: true, shape: 'ranks' },
  'min-envy': { shape: 'envy' },
  'envy-ratio': { shape: 'ratio' },
  margin: { shape: 'envy' },
  'least-paid': { shape: 'payments' },
};

const entriesOf = <Traits>({ meanings }: Kind<unknown>, traits: Readonly<Record<string, Traits>>): Entry<Traits>[] =>
  meanings.map(([form, , meaning]) => ({
    form,
    meaning,
    traits: { ...traits[form], ...(WITH_MONEY.includes(form) && { withMoney: true }) },
  }));

export const FAIRNESS = entriesOf(FAIR, NOTION_TRAITS);
export const EFFICIENCY = entriesOf(EFFICIENT, NOTION_TRAITS);
export const OBJECTIVES = entriesOf(OBJECTIVE, OBJECTIVE_TRAITS);

const traitsIn = <Traits>(entries: readonly Entry<Traits>[], name: string): Traits | undefined =>
  entries.find(({ form }) => shapeOf(form) === shapeOf(name))?.traits;

/** Its rows are in `admissibleModel`. */
const completeRules = (problem: Problem, { clause }: Complete): NotionRules => ({
  initialKeys: () => [],
  allKeys: () => [],
  clause,
  violation(allocation) {
    const witness = firstLeftOver(problem, allocation);
    return witness && { witness, keys: [] };
  },
});

function rulesOf(problem: Problem, definition: AnyDefinition & Asked): NotionRules {
  switch (definition.family) {
    case 'envy':
      return envyRules(problem, definition);
    case 'parts':
      return partRules(problem, definition);
    case 'groups':
      return groupRules(problem, definition);
    case 'share':
      return shareRules(problem, definition);
    case 'mms':
      return mmsRules(problem, definition);
    case 'maximin':
      return maximinRules(problem, definition);
    case 'complete':
      return completeRules(problem, definition);
    case 'trades':
      return tradeRules(problem, definition);
  }
}

const namedAs = ({ name, stem, alpha, k, h, mostCopies, meaning }: Named): Named => ({
  name,
  stem,
  alpha,
  k,
  h,
  mostCopies,
  meaning,
});

export function notionOf(problem: Problem, kind: Kind<AnyDefinition>, name: string): Notion {
  const definition = define(problem, kind, name);
  return {
    ...traitsIn(kind === FAIR ? FAIRNESS : EFFICIENCY, name),
    ...rulesOf(problem, definition),
    ...namedAs(definition),
  };
}

export function objectiveOf(problem: Problem, name: string): Objective {
  const definition = define(problem, OBJECTIVE, name);
  return {
    ...traitsIn(OBJECTIVES, name),
    ...objectiveRules(problem, definition.stem, definition),
    ...namedAs(definition),
  };
}
