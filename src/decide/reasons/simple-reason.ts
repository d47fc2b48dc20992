import type { Task } from '../../linear/task.js';
import type { Request } from '../../notions/notion.js';
import type { Argument } from './argument.js';
import { clashingBounds } from './clashing-bounds.js';
import { unpayableDebt } from './debts.js';
import { demandsOf } from './demands.js';
import { heavyChores } from './heavy-chores.js';
import { unevenTotal } from './like-minded.js';
import { scarceForEnvy, scarceForShares } from './scarce-goods.js';
import { tightLimit } from './tight-limits.js';

/** A short argument, checked in exact arithmetic, that no allocation meets the request. `null` proves nothing. */
export function* simpleReason(request: Request): Task<Argument | null> {
  const { problem } = request;
  const clash = unpayableDebt(problem) ?? tightLimit(problem) ?? (yield* clashingBounds(problem));
  if (clash) return { kind: 'bounds', text: clash, needs: [] };
  const demands = demandsOf(request);
  return (
    (yield* scarceForEnvy(demands)) ??
    (yield* scarceForShares(demands)) ??
    (yield* heavyChores(demands)) ??
    unevenTotal(demands)
  );
}
