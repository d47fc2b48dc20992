// Which replies belong to a round, and whether a table still holds what they said.
import { compare, type Rational } from '../numbers/rational.js';
import { InputError } from '../problem/errors.js';
import { quoted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { fromExact } from '../report/numbers.js';
import type { Fingerprint } from '../report/report.js';
import type { List, Reply } from './documents.js';
import { listCode } from './fingerprint.js';

export interface Round {
  readonly code: string;
  readonly list: List;
  readonly people: readonly string[];
}

export interface Received {
  readonly reply: Reply;
  readonly fingerprint: string;
}

export async function refuseStray(to: Pick<Reply, 'round' | 'list' | 'person'>, round: Round): Promise<void> {
  const whose = `The reply of ${quoted(to.person)}`;
  if (to.round !== round.code)
    throw new InputError(`${whose} answers another list. Send them their invitation to this one.`);
  if (to.list !== (await listCode(round.list)))
    throw new InputError(`${whose} answers an older version of this list. Send them their new invitation.`);
  if (!round.people.includes(to.person))
    throw new InputError(`${quoted(to.person)} is not on the list. If the name was changed, send a new invitation.`);
}

export const isEmpty = ({ values }: Reply): boolean => values.every((value) => value === null);

/** Throws an `InputError` unless the reply can be used. */
export async function checkReply(reply: Reply, round: Round): Promise<void> {
  await refuseStray(reply, round);
  const whose = `The reply of ${quoted(reply.person)}`;
  if (reply.values.length !== round.list.things.length)
    throw new InputError(`${whose} does not have one value for each thing. Ask for it to be sent again.`);
  if (isEmpty(reply))
    throw new InputError(`${whose} has no values. Ask them to fill it in, with a 0 if nothing is worth anything.`);
}

const isSame = (given: string | null, held: Rational | null): boolean =>
  given === null || held === null ? given === held : compare(fromExact(given), held) === 0;

function holds({ items, values, atMost, money }: Instance, agent: number, list: List, reply: Reply): boolean {
  const places = new Map(list.things.map(({ name }, at) => [name, at]));
  const isKept = (name: string, item: number): boolean => {
    const given = reply.values[places.get(name) ?? -1];
    if (given === null && list.blankIsBanned) return atMost[agent][item] === 0n;
    return given !== undefined && isSame(given ?? '0', values[agent][item]);
  };
  return items.every(isKept) && (!money || !list.money || isSame(reply.canPay, money.canPay[agent]));
}

/** For the report. A fingerprint vouches for values, so whoever's are no longer those of their reply has none. */
export function fingerprintsIn(instance: Instance, list: List, received: readonly Received[]): Fingerprint[] {
  const byName = new Map(received.map((each) => [each.reply.person, each]));
  return instance.agents.map((name, agent) => {
    const own = byName.get(name);
    return { name, fingerprint: own && holds(instance, agent, list, own.reply) ? own.fingerprint : null };
  });
}
