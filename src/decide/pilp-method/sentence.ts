// Section 4.1 of Bredereck, Kaczmarczyk, Knop and Niedermeier (2023). The sentence says "every fair allocation z is
// dominated by some allocation x", so a counterexample is fair and efficient. The numbers are the paper's.
import type { Clause } from '../../linear/model.js';
import { formOf, termsOf } from '../../linear/rows.js';
import type { Task } from '../../linear/task.js';
import { subsets } from '../../notions/definitions/fairness/blocks.js';
import { welfareForm, worthForm } from '../../notions/forms.js';
import type { Request } from '../../notions/notion.js';
import { atLeastAsInZ, type Claim, type Condition, fixedCondition, sentenceOf } from '../../pilp/claim.js';
import { findCounterexample } from '../../pilp/search.js';
import { allocationAt } from '../../problem/allocation.js';
import { InputError } from '../../problem/errors.js';
import type { Problem } from '../../problem/problem.js';
import { Cuts } from '../cuts.js';
import { cellRows, fairnessRows } from './candidates.js';
import { listed } from './listing.js';
import { rivalryOf } from './rivals.js';

/** In the paper, the groups are the single agents. */
function* noGroupLoses(problem: Problem, groupSize: number): Generator<Condition> {
  for (const group of subsets(problem.agentCount, groupSize)) {
    yield atLeastAsInZ(formOf(group.flatMap((agent) => termsOf(worthForm(problem, agent)))), 0n);
  }
}

/**
 * Throws an `InputError` if the request is not linear. The first entries of `z` and of `x` are the cells, and `z` must
 * also satisfy the `further` clauses.
 */
export function* reduce(request: Request, further: readonly Clause[] = []): Task<Claim> {
  const { problem, fair, efficient, objective } = request;
  if (objective) {
    throw new InputError(
      `The pilp method only decides whether an allocation exists, so it cannot optimise "${objective.name}". ` +
        'Leave the objective out, or use the method auto.',
    );
  }
  const { name, groupSize, restrictions, unknowns } = rivalryOf(problem, efficient);
  const fairness = yield* fairnessRows(problem, fair, further, unknowns);
  const onCounts = problem.terms.rows;
  const onCells = cellRows(problem);
  const onX = [
    ...onCounts.map(fixedCondition), // (1), with the right-hand side (5)
    ...onCells.map(fixedCondition), // (2), with (6)
    ...(yield* listed(name, noGroupLoses(problem, groupSize))), // (3), with (10)
    atLeastAsInZ(welfareForm(problem), 1n), // (4), with (11) and the 1 that it leaves out; the values are whole
    ...restrictions,
  ];
  const onZ = [
    ...onCounts, // (7)
    ...onCells, // (8)
    ...fairness.rows, // (9)
  ];
  return { integers: fairness.dimension, onZ, unknowns, onX };
}

/** Envy of what one could take has a clause for every part of every bundle, so a sentence has only those met so far. */
export const listedPart = (request: Request): Request => ({
  ...request,
  fair: request.fair.filter(({ feasibleEnvy }) => !feasibleEnvy),
});

/** A fair and efficient allocation, or `null` if there is none. */
export function* solveByPilp(request: Request): Task<bigint[][] | null> {
  const stated = listedPart(request);
  const unstated = request.fair.filter((notion) => !stated.fair.includes(notion));
  const cuts = new Cuts({ ...request, fair: unstated, efficient: [] });
  for (;;) {
    const sentence = yield* sentenceOf(yield* reduce(stated, cuts.clauses));
    const counterexample = yield* findCounterexample(sentence);
    const allocation = counterexample && allocationAt(request.problem, counterexample.z);
    if (!allocation || !(yield* cuts.reject(allocation))) return allocation;
  }
}
