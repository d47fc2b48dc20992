// What helps a search with an objective, beyond its definition.

import { negated } from '../../linear/rows.js';
import { compare, type Rational } from '../../numbers/rational.js';
import type { Allocation } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import type { Key, ObjectiveDefinition } from '../definitions/definition.js';
import { largestEnvy } from '../definitions/objectives/margin.js';
import { Views } from '../fairness/envy.js';
import { allCellsForm, welfareForm } from '../forms.js';
import type { ObjectiveRules } from '../notion.js';
import type { Pair } from '../requirements.js';

/** Looks only at the pairs that a quick screen finds envious. */
function quickMinEnvy(problem: Problem, allocation: Allocation): Rational[] {
  const views = new Views(problem, allocation);
  function* envious(): Generator<Pair> {
    for (const agent of problem.values.keys()) for (const other of views.envied(agent, 'ef')) yield [agent, other];
  }
  return [largestEnvy(problem, views, envious())];
}

const MINIMISED = ['min-welfare', 'fewest-left', 'min-envy', 'least-paid'];

const entryByEntry: ObjectiveRules['compare'] = (left, right) =>
  left.reduce((order, value, rank) => order || compare(value, right[rank]), 0);

export function objectiveRules(problem: Problem, stem: string, definition: ObjectiveDefinition): ObjectiveRules {
  const { further, ...plain } = definition;
  const reversed: ObjectiveRules['compare'] = (left, right) => entryByEntry(right, left);
  const rules = { ...plain, compare: MINIMISED.includes(stem) ? reversed : entryByEntry };
  switch (stem) {
    case 'welfare':
      return { ...rules, guide: negated(welfareForm(problem)) };
    case 'min-welfare':
      return { ...rules, guide: welfareForm(problem) };
    case 'fewest-left':
      return { ...rules, guide: negated(allCellsForm(problem)) };
    case 'envy-ratio':
      return { ...rules, perfectWith: 'ef' };
    case 'min-envy':
      // With money, `ef` lets a unit of envy pass.
      return {
        ...rules,
        value: (allocation) => quickMinEnvy(problem, allocation),
        ...(!problem.money && { perfectWith: 'ef' }),
      };
    default: {
      const payers = (allocation: Allocation): Key =>
        allocation.flatMap((bundle, agent) => (bundle[problem.itemCount - 1] < 0n ? [BigInt(agent)] : []));
      return { ...rules, ...(further && { further: { ...further, keyAgainst: payers } }) };
    }
  }
}
