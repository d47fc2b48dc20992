// The organiser's side of a private round. No value leaves `replies` before everybody's is there.
import { InputError } from '../../src/problem/errors.js';
import { counted } from '../../src/problem/fields.js';
import type { Instance } from '../../src/problem/instance.js';
import type { Fingerprint } from '../../src/report/report.js';
import { NOT_A_REPLY, REPLY, type Reply, readDocument, replyFile, replySchema } from '../../src/round/documents.js';
import { fingerprintOf, newRoundCode } from '../../src/round/fingerprint.js';
import { formatOf } from '../../src/round/format.js';
import { checkReply, fingerprintsIn, type Received } from '../../src/round/replies.js';
import { goTo } from '../editor/focus.js';
import { hasValues, personLabels, type Round, titleOf } from '../model/draft.js';
import { withoutValues } from '../model/edits.js';
import { listOf, withReplies } from '../model/round.js';
import { ANSWER, ASK, replyIn } from '../model/round-links.js';
import { messageOf, type Notice, notify } from './notice.js';
import { openBeside, reopen } from './opening.js';
import { review } from './review.js';
import { readShelf } from './shelf.js';
import { solve } from './solving.js';
import { amend, division, draft, edit, isAtStart, round, showStart, startAfresh } from './work.js';

const amendRound = (change: Partial<Round>): void => amend({ round: { ...(round.value as Round), ...change } });

function turnPage(): void {
  notify(null);
  scrollTo(0, 0);
}

/** A table that has values stays as it is, and the round takes a copy without them. */
export function startRound(): void {
  const blank = { ...division.value, draft: withoutValues(draft.value) };
  const begun: Round = { code: newRoundCode(), stage: 'listing', list: listOf(blank), replies: [] };
  turnPage();
  if (!hasValues(draft.value)) amend({ round: begun });
  else
    openBeside({ ...blank, round: begun }, { text: 'This is a copy without the values: each person gives their own.' });
}

const mayDrop = (replies: number, cause: string): boolean =>
  replies === 0 || confirm(`${cause}, so ${counted(replies, 'reply', 'replies')} will be deleted. Go on?`);

export function leaveRound(): void {
  if (mayDrop(round.value?.replies.length ?? 0, 'This ends the private round')) amend({ round: null });
}

function collect(): void {
  const [{ list: before, replies }, list] = [round.value as Round, listOf(division.value)];
  const isSame = JSON.stringify(list) === JSON.stringify(before);
  const kept = replies.filter(({ person }) => isSame && personLabels(draft.value).includes(person));
  const cause = isSame
    ? 'Not everybody who has answered is still on the list'
    : 'The list has changed and everybody needs a new invitation';
  if (!mayDrop(replies.length - kept.length, cause)) return;
  amendRound({ stage: 'collecting', list, replies: kept });
  turnPage();
}

export function sendOut(): void {
  // A pasted block may have reached into the hidden cells.
  if (hasValues(draft.value)) edit(withoutValues);
  const mistake = review();
  if (mistake) goTo(mistake);
  else collect();
}

export function changeList(): void {
  amendRound({ stage: 'listing' });
  turnPage();
}

export function openReplies(): void {
  const sealed = round.value as Round;
  startAfresh({ draft: withReplies(draft.value, sealed.replies), round: { ...sealed, stage: 'open' } });
  if (!review()) void solve();
}

function put(reply: Reply): void {
  if (round.value?.code !== reply.round || round.value.stage === 'open') return;
  amendRound({ replies: [...round.value.replies.filter(({ person }) => person !== reply.person), reply] });
}

/** A link opens in a tab of its own, where another division may be on show. */
function turnTo({ round: code, person }: Reply): Round {
  const saved = readShelf().saved.filter((each) => each.division.round?.code === code);
  if (saved.length > 0 && round.value?.code !== code) reopen(saved[0]);
  if (round.value?.code === code && isAtStart.value) showStart(false);
  if (round.value && !isAtStart.value) return round.value;
  throw new InputError(
    `This is the reply of ${person} to a list that this browser does not have. The organiser opens it, in the browser in which they made the list.`,
  );
}

async function secondReply(reply: Reply, first: Reply, { stage }: Round): Promise<Notice> {
  const [earlier, later] = await Promise.all([first, reply].map(fingerprintOf));
  const text = `This is a second reply from ${reply.person}, with the fingerprint ${later}. The first, ${earlier}, stays.`;
  if (stage === 'open')
    return { tone: 'problem', text: `${text} The values have been seen, so it cannot be replaced.` };
  const replace = () => {
    put(reply);
    notify({ tone: 'info', text: `The second reply of ${reply.person} has replaced the first.` });
  };
  return {
    tone: 'problem',
    text: `${text} Replace it only if they have told everybody the new fingerprint.`,
    actions: [{ label: `Use the second reply of ${reply.person}`, run: replace }],
  };
}

async function admit(reply: Reply): Promise<Notice> {
  await checkReply(reply, { ...turnTo(reply), people: personLabels(draft.value) });
  const current = turnTo(reply);
  const first = current.replies.find(({ person }) => person === reply.person);
  if (first && replyFile(first) !== replyFile(reply)) return secondReply(reply, first, current);
  put(reply);
  const where = `“${titleOf(division.value)}”`;
  return {
    tone: 'info',
    text: `The reply of ${reply.person} to ${where} ${first ? 'was in already' : 'is in'}.`,
  };
}

/** Each is taken or refused by itself, and one message tells of all. */
export async function receive(sources: readonly (() => Promise<Reply>)[]): Promise<void> {
  const notices: Notice[] = [];
  for (const read of sources) {
    notices.push(
      await read()
        .then(admit)
        .catch((error): Notice => ({ tone: 'problem', text: messageOf(error) })),
    );
  }
  const refused = notices.filter(({ tone }) => tone === 'problem');
  if (notices.length === 1) return notify(notices[0]);
  notify({
    tone: refused.length > 0 ? 'problem' : 'info',
    text: `Took ${notices.length - refused.length} of ${notices.length} replies.`,
    details: refused.map(({ text }) => text),
    actions: refused.flatMap(({ actions = [] }) => actions),
  });
}

const LONGEST_REPLY = 2 ** 22;

async function replyInFile(file: File): Promise<Reply> {
  const bytes = new Uint8Array(await file.slice(0, LONGEST_REPLY).arrayBuffer());
  const format = formatOf(bytes);
  try {
    if (format === REPLY) return readDocument(replySchema, 'reply', new TextDecoder().decode(bytes));
    throw new InputError(format === 'evenhand-invitation' ? NOT_A_REPLY : 'This is not a reply.');
  } catch (error) {
    throw new InputError(`${file.name}: ${messageOf(error)}`);
  }
}

export const receiveFiles = (files: readonly File[]): Promise<void> =>
  receive(files.map((file) => () => replyInFile(file)));

/** Any text with links in it, such as a whole message. */
export async function receiveLinks(text: string): Promise<void> {
  const payloads = text
    .split(ANSWER)
    .slice(1)
    .map((rest) => /^[\w-]*/.exec(rest)?.[0] ?? '');
  if (payloads.length > 0) return receive(payloads.map((payload) => () => replyIn(payload)));
  notify({
    tone: 'problem',
    text: text.includes(ASK) ? NOT_A_REPLY : `This is not a reply: its link has “${ANSWER}” in it.`,
  });
}

export const withFingerprints = (replies: readonly Reply[]): Promise<Received[]> =>
  Promise.all(replies.map(async (reply) => ({ reply, fingerprint: await fingerprintOf(reply) })));

export const fingerprintsFor = async (instance: Instance, { list, replies }: Round): Promise<Fingerprint[]> =>
  fingerprintsIn(instance, list, await withFingerprints(replies));
