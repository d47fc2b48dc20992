// Where nothing is admissible and no simple count shows why: a few terms that cannot all be met, and of which none can
// be spared. Each round drops half of the suspects if the rest still clash, and otherwise tries smaller parts.
import { solveModel } from '../../ilp/solve.js';
import type { Model } from '../../linear/model.js';
import { type Task, within } from '../../linear/task.js';
import { limitName } from '../../problem/limit-name.js';
import type { Problem } from '../../problem/problem.js';
import type { Origin } from '../../problem/terms/terms.js';
import { listed } from './words.js';

/** For one question. Where it is not enough, the terms asked about stay among the suspects. */
const QUESTION_BUDGET = 200_000;
const MOST_QUESTIONS = 60;

const LEAST = 'the least that people must get of each thing';
const MOST = 'the most that people may get of each thing';
const BUDGETS = 'what people can pay';

/** What people call the term; `null` for a row that always stands. */
function termOf({ instance }: Problem, origin: Origin): string | null {
  if (origin.rule === 'limit') return `the limit "${limitName(instance, instance.limits[origin.index])}"`;
  if (origin.rule === 'capacity') return `the capacity of ${instance.agents[origin.agent]}`;
  if (origin.rule === 'complete') return `handing out all of ${instance.items[origin.item]}`;
  return origin.rule === 'money-total' ? BUDGETS : null;
}

function modelOf(problem: Problem, names: readonly (string | null)[], kept: ReadonlySet<string | null>): Model {
  const { terms, counts, itemCount, money } = problem;
  const isThing = (cell: number): boolean => cell % itemCount !== money?.item;
  return {
    lower: terms.lower.map((least, cell) => (isThing(cell) && !kept.has(LEAST) ? 0n : least)),
    upper: terms.upper.map((most, cell) =>
      isThing(cell) ? ((kept.has(MOST) ? terms.most[cell] : null) ?? counts[cell % itemCount]) : most,
    ),
    clauses: terms.rows.filter((_, row) => names[row] === null || kept.has(names[row])).map((row) => [row]),
  };
}

/** `null` if some allocation is admissible, or if that is not soon settled. */
export function* clashingTerms(problem: Problem): Task<string | null> {
  const names = problem.terms.rows.map(({ origin }) => termOf(problem, origin));
  function* clash(terms: readonly string[]): Task<boolean> {
    return (yield* within(QUESTION_BUDGET, solveModel(modelOf(problem, names, new Set(terms))))) === null;
  }
  let suspects = [...new Set([...names.filter((name) => name !== null), LEAST, MOST])];
  if (!(yield* clash(suspects))) return null;
  let questions = MOST_QUESTIONS;
  for (let size = suspects.length; size > 1; ) {
    size = Math.ceil(size / 2);
    for (let start = 0; start < suspects.length && questions-- > 0; ) {
      const rest = suspects.toSpliced(start, size);
      if (yield* clash(rest)) suspects = rest;
      else start += size;
    }
  }
  return suspects.length > 1
    ? `These cannot all be met: ${listed(suspects)}.`
    : `With the copies that there are, this cannot be met: ${suspects[0]}.`;
}
