// From the files of a round, in any order, to the one instance that they make.
import { decodeText } from '../formats/decode.js';
import type { ReadOptions } from '../formats/options.js';
import { readInput } from '../formats/read-input.js';
import type { Reading } from '../formats/reading.js';
import { accountFor, openSource, withNameInErrors } from '../formats/source.js';
import type { Sheet } from '../formats/table/cell.js';
import { InputError } from '../problem/errors.js';
import { counted, quoted } from '../problem/fields.js';
import { readInstance } from '../problem/validate.js';
import { INVITATION, NOT_A_REPLY, REPLY, readDocument, replySchema } from './documents.js';
import { fileFingerprint, fingerprintOf } from './fingerprint.js';
import { formatOf } from './format.js';
import { budgetsOf, LIST_FILE, listFileSchema, listOf, withReplies } from './list-file.js';
import { checkReply, fingerprintsIn, isEmpty, type Received, type Round } from './replies.js';
import { markIn, readSheet } from './sheet.js';

interface NamedFile {
  readonly name: string;
  readonly source: Uint8Array;
}

type Options = Omit<ReadOptions, 'name'>;
type Filed = Received & { readonly name: string; readonly warnings?: string[] };

const MOST_NAMED = 20;

const kindOf = ({ source }: NamedFile): string | undefined => formatOf(source);
const textOf = ({ source }: NamedFile): string => decodeText(source).text;

/** Has `read` look at the file's sheet, if it is one that a round sent out. */
async function onSheet<Value>(
  file: NamedFile,
  { decimal, encoding }: Options,
  read: (sheet: Sheet, reading: Reading) => Promise<Value>,
): Promise<{ value?: Value; warnings: string[] }> {
  const { name, source } = file;
  if (kindOf(file) || !/\.(xlsx|ods|csv|tsv|txt)$|^standard input$/i.test(name)) return { warnings: [] };
  return accountFor({ name, decimal, encoding }, async (reading) => {
    const content = await openSource(source, reading);
    const sheet = content.format === 'table' ? content.tabs.map((tab) => tab.read()).find(markIn) : undefined;
    return [{ value: sheet && (await read(sheet, reading)) }, '', ''];
  });
}

/** `undefined` for a file that is no reply. */
async function replyIn(
  file: NamedFile,
  round: Round,
  budgets: readonly (string | null)[],
  options: Options,
): Promise<Filed | undefined> {
  const { name, source } = file;
  if (kindOf(file) === REPLY) {
    const reply = await withNameInErrors(name, async () => readDocument(replySchema, 'reply', textOf(file)));
    return { name, reply, fingerprint: await fingerprintOf(reply) };
  }
  const { value: reply, warnings } = await onSheet(file, options, (sheet, reading) =>
    readSheet(sheet, round, budgets, reading),
  );
  const placed = warnings.map((warning) => `${name}: ${warning}`);
  return reply && { name, reply, fingerprint: await fileFingerprint(source), warnings: placed };
}

/** One for each person, in their order. An empty sheet counts only if nothing else came from its owner. */
async function oneEach(all: readonly Filed[], round: Round): Promise<Filed[]> {
  const byPerson = new Map<string, Filed>();
  for (const filed of all.filter(({ reply }) => !isEmpty(reply))) {
    const { name, reply, fingerprint } = filed;
    await withNameInErrors(name, () => checkReply(reply, round));
    const first = byPerson.get(reply.person) ?? filed;
    if (first.fingerprint !== fingerprint) {
      const both = [first, filed].map((each) => `${each.name} (${each.fingerprint})`).join(' and ');
      throw new InputError(
        `There are two replies from ${quoted(reply.person)}: ${both}. Keep the one whose fingerprint they announced.`,
      );
    }
    byPerson.set(reply.person, first);
  }
  const missing = round.people.filter((person) => !byPerson.has(person));
  if (missing.length === 0) return round.people.flatMap((person) => byPerson.get(person) ?? []);
  const names = missing.slice(0, MOST_NAMED).map((person) => {
    const empty = all.find(({ reply }) => reply.person === person);
    return quoted(person) + (empty ? ` (${empty.name} has no values)` : '');
  });
  throw new InputError(
    `${byPerson.size} of ${round.people.length} have answered. Still to come: ${names.join(', ')}${missing.length > MOST_NAMED ? ' and more' : ''}. No value is shown until all are in.`,
  );
}

/** `undefined` if the files have nothing to do with a round. */
export async function gather(files: readonly NamedFile[], options: Options) {
  const [home, second] = files.filter((file) => kindOf(file) === LIST_FILE);
  if (second) throw new InputError(`${home.name} and ${second.name} are both lists. Give the one that was sent last.`);
  if (!home) {
    for (const file of files) {
      if (kindOf(file) === INVITATION) throw new InputError(`${file.name}: ${NOT_A_REPLY}`);
      if (kindOf(file) || (await onSheet(file, options, async () => true)).value)
        throw new InputError(`${file.name} is a reply. Give the list.json that it answers too, or their folder.`);
    }
    return undefined;
  }
  const { listFile, blank } = await withNameInErrors(home.name, async () => {
    const read = readDocument(listFileSchema, 'list', textOf(home));
    return { listFile: read, blank: readInstance(read.instance) };
  });
  const round = { code: listFile.round, list: listOf(blank, listFile), people: blank.agents };
  const [filed, leftOut]: [Filed[], string[]] = [[], []];
  for (const file of files) {
    const found = await replyIn(file, round, budgetsOf(blank), options);
    if (found) filed.push(found);
    else if (!kindOf(file)) leftOut.push(file.name);
  }
  const received = await oneEach(filed, round);
  const replies = received.map(({ reply }) => reply);
  const json = JSON.stringify(withReplies(blank, round.list, replies));
  const { instance, defaults } = await readInput(json, { ...options, format: 'json', name: 'the replies' });
  return {
    instance,
    how: `Read ${home.name}, with ${counted(instance.items.length, 'thing')}, and ${counted(replies.length, 'reply', 'replies')} to it.`,
    leftOut,
    warnings: [
      ...leftOut.map((name) => `${name} is left out: it is no reply.`),
      ...received.flatMap((each) => each.warnings ?? []),
    ],
    defaults: { ...listFile.defaults, ...defaults },
    currency: listFile.currency || undefined,
    title: listFile.title || undefined,
    fingerprints: fingerprintsIn(instance, round.list, received),
  };
}
