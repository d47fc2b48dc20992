// Section 4.1 of Bredereck, Kaczmarczyk, Knop and Niedermeier (2023). The sentence says "every fair allocation z is
// dominated by some allocation x", so a counterexample is fair and efficient. The numbers are the paper's.
import { formOf, termsOf } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { subsets } from '../notions/fairness/blocks.js';
import { welfareForm, worthForm } from '../notions/forms.js';
import type { Request } from '../notions/notion.js';
import { atLeastAsInZ, type Claim, type Condition, fixedCondition, sentenceOf } from '../pilp/claim.js';
import { findCounterexample } from '../pilp/search.js';
import { allocationAt } from '../problem/allocation.js';
import { InputError } from '../problem/errors.js';
import type { Problem } from '../problem/problem.js';
import { allocationRows, fairnessRows } from './reduction/candidates.js';
import { listed } from './reduction/listing.js';
import { rivalryOf } from './reduction/rivals.js';

/** (3) and (4), negated to fit `A·x ≤ b`. The paper's groups are single agents. The `+ 1` needs whole values. */
function* dominance(problem: Problem, groupSize: number): Generator<Condition> {
  for (const group of subsets(problem.agentCount, groupSize)) {
    yield atLeastAsInZ(formOf(group.flatMap((agent) => termsOf(worthForm(problem, agent)))), 0n);
  }
  yield atLeastAsInZ(welfareForm(problem), 1n);
}

/** Throws an `InputError` if the request is not linear. The first entries of `z` and of `x` are the cells. */
export function* reduce({ problem, fair, efficient, objective }: Request): Task<Claim> {
  if (objective) {
    throw new InputError(
      `The pilp method only decides whether an allocation exists, so it cannot optimise "${objective.name}". ` +
        'Leave the objective out, or use the method auto.',
    );
  }
  const { name, groupSize, restrictions, unknowns } = rivalryOf(problem, efficient);
  const isAllocation = allocationRows(problem);
  const isFair = yield* fairnessRows(problem, fair, unknowns);
  const onX = [
    ...isAllocation.map(fixedCondition), // (1) and (2), with the right-hand sides (5) and (6)
    ...(yield* listed(name, dominance(problem, groupSize))), // (3) and (4), with the right-hand sides (10) and (11)
    ...restrictions,
  ];
  const onZ = [
    ...isAllocation, // (7) and (8)
    ...isFair.rows, // (9)
  ];
  return { integers: isFair.dimension, onZ, unknowns, onX };
}

/** A fair and efficient allocation, or `null` if there is none. */
export function* solveByReduction(request: Request): Task<bigint[][] | null> {
  const sentence = yield* sentenceOf(yield* reduce(request));
  const counterexample = yield* findCounterexample(sentence);
  return counterexample && allocationAt(request.problem, counterexample.z);
}
