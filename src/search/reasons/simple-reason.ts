import type { Task } from '../../linear/task.js';
import type { Request } from '../../notions/notion.js';
import type { Reason } from '../result.js';
import { clashingBounds } from './clashing-bounds.js';
import { demandsOf } from './demands.js';
import { heavyChores } from './heavy-chores.js';
import { unevenTotal } from './like-minded.js';
import { scarceForEnvy, scarceForShares } from './scarce-goods.js';

/** A short argument, checked in exact arithmetic, that no allocation meets the request. `null` proves nothing. */
export function* simpleReason(request: Request): Task<Reason | null> {
  const demands = demandsOf(request);
  const as = (kind: string, text: string | null): Reason | null => (text === null ? null : { kind, text });
  return (
    as('bounds', yield* clashingBounds(request.problem)) ??
    as('scarce-goods', (yield* scarceForEnvy(demands)) ?? (yield* scarceForShares(demands))) ??
    as('heavy-chores', yield* heavyChores(demands)) ??
    as('like-minded', unevenTotal(demands))
  );
}
