import type { Task } from '../../linear/task.js';
import type { Request } from '../../notions/notion.js';
import type { Problem } from '../../problem/problem.js';
import type { Argument } from './argument.js';
import { clashingBounds } from './clashing-bounds.js';
import { unpayableDebt } from './debts.js';
import { demandsOf } from './demands.js';
import { heavyChores } from './heavy-chores.js';
import { unevenTotal } from './like-minded.js';
import { scarceForEnvy, scarceForShares } from './scarce-goods.js';
import { tightLimit } from './tight-limits.js';

/** A count that shows that nothing is admissible. `null` proves nothing. */
export function* simpleClash(problem: Problem): Task<string | null> {
  return unpayableDebt(problem) ?? tightLimit(problem) ?? (yield* clashingBounds(problem));
}

/** A short argument, checked in exact arithmetic, that no allocation meets the request. `null` proves nothing. */
export function* simpleReason(request: Request): Task<Argument | null> {
  const clash = yield* simpleClash(request.problem);
  if (clash) return { kind: 'bounds', text: clash, needs: [] };
  const demands = demandsOf(request);
  return (
    (yield* scarceForEnvy(demands)) ??
    (yield* scarceForShares(demands)) ??
    (yield* heavyChores(demands)) ??
    unevenTotal(demands)
  );
}
