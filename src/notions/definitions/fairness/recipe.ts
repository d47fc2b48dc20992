// A recipe makes a part out of whatever another agent holds, so that one clause covers all counts. It has three entries
// for each type that it takes: the type, `WHOLE`, `FIXED` or `FILLS`, and a number.

import type { Row } from '../../../linear/model.js';
import { atLeast, atMost, formOf, negated, type Term } from '../../../linear/rows.js';
import { cellOf } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import type { Load } from '../../../problem/terms/terms.js';
import { highest } from '../../forms.js';
import { isIndex } from '../../keys.js';
import type { Pair } from '../../requirements.js';
import type { Key } from '../definition.js';
import { sizeIn } from './fitting-part.js';

/** All that the other holds; that number of copies; or as many as fill the agent's load of that number. */
export const [WHOLE, FIXED, FILLS] = [0n, 1n, 2n];

/** A number of copies that depends on the other's cells. */
interface Amount {
  readonly terms: readonly Term[];
  readonly constant: bigint;
}

type Part = ReadonlyMap<number, Amount>;

export function measured(part: Part, sizeOf: (item: number) => bigint): Amount {
  const terms: Term[] = [];
  let constant = 0n;
  for (const [item, amount] of part) {
    const size = sizeOf(item);
    for (const [cell, factor] of size === 0n ? [] : amount.terms) terms.push([cell, size * factor]);
    constant += size * amount.constant;
  }
  return { terms, constant };
}

export function readRecipe(problem: Problem, [agent, other]: Pair, recipe: Key): Part | null {
  const part = new Map<number, Amount>();
  for (let start = 0; start < recipe.length; start += 3) {
    const [type, how, number] = recipe.slice(start, start + 3);
    const item = Number(type);
    if (!isIndex(type, problem.itemCount) || part.has(item)) return null;
    const load: Load | undefined = problem.terms.loads[agent][Number(number)];
    if (how === WHOLE) part.set(item, { terms: [[cellOf(problem, other, item), 1n]], constant: 0n });
    else if (how === FIXED) part.set(item, { terms: [], constant: number });
    else if (how === FILLS && load) {
      const { terms, constant } = measured(part, (earlier) => -sizeIn(load, earlier));
      part.set(item, { terms, constant: load.most + constant });
    } else return null;
  }
  return part;
}

/** The ways in which it can fail to be a part of the other's bundle that fits the agent. */
export function escapes(problem: Problem, [agent, other]: Pair, part: Part): Row[] {
  const { terms } = problem;
  const exceeds = (amount: Amount, most: bigint): Row => atLeast(formOf(amount.terms), most + 1n - amount.constant);
  const loadOf = (load: Load): Amount => measured(part, (item) => sizeIn(load, item));
  const rows = terms.loads[agent].map((load) => exceeds(loadOf(load), load.most));
  for (const [item, amount] of part) {
    const most = terms.most[cellOf(problem, agent, item)];
    if (most !== null) rows.push(exceeds(amount, most));
    rows.push(exceeds({ ...amount, terms: [...amount.terms, [cellOf(problem, other, item), -1n]] }, 0n));
    rows.push(atMost(formOf(amount.terms), -1n - amount.constant));
  }
  return rows.filter((row) => -highest(terms, negated(row)) <= row.limit);
}
