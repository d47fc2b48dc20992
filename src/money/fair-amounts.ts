import type { Cuts } from '../decide/cuts.js';
import type { Task } from '../linear/task.js';
import { inadmissibility } from '../notions/admissible.js';
import type { Request } from '../notions/notion.js';
import type { Allocation } from '../problem/allocation.js';
import { Amounts } from './amounts.js';
import { guessAmounts } from './guess-amounts.js';

/** An answer with the things placed like this, which must keep to their terms; `null` if no amounts make one. */
export function* withFairAmounts(request: Request, cuts: Cuts, placing: Allocation): Task<bigint[][] | null> {
  const amounts = new Amounts(request, placing);
  const guess = yield* guessAmounts(amounts);
  if (guess) {
    const guessed = amounts.allocationWith(guess);
    if (!inadmissibility(request.problem, guessed) && !(yield* cuts.reject(guessed))) return guessed;
    yield* amounts.expectNear(guess);
  }
  for (let point = yield* amounts.find({}); point; point = yield* amounts.find({})) {
    const allocation = amounts.allocationWith(point);
    if (!(yield* cuts.reject(allocation))) return allocation;
    yield* amounts.exclude(allocation, cuts.clauses);
  }
  return null;
}
