// Files and pasted text on their way in.

import { signal } from '@preact/signals';
import type { ReadOptions } from '../../src/formats/options.js';
import { formatOf, OPENING_BYTES } from '../../src/round/format.js';
import { type Cell, fill } from '../model/cells.js';
import { toDivision } from '../model/draft.js';
import { inLanguage } from '../model/notation.js';
import { isListOfPeople, isWholeTable } from '../model/pasted.js';
import { inPageWords, withoutFlags } from '../model/without-flags.js';
import { ask } from '../worker/client.js';
import type { Read } from '../worker/reading.js';
import { showDialog } from './dialog.js';
import { messageOf, notify } from './notice.js';
import { openBeside } from './opening.js';
import { isCertificate, verifyFile } from './verifying.js';
import { edit, openId } from './work.js';

interface Attempt {
  readonly source: File | string;
  readonly options: ReadOptions;
}

/** The file or text that the reading dialog is about, and what has come of it. */
export const attempt = signal<Attempt>({ source: '', options: {} });
export const reading = signal<Read & { readonly isStale?: boolean }>({});

const nameOf = ({ source }: Attempt): string => (typeof source === 'string' ? 'Pasted table' : source.name);

export async function read(next: Attempt): Promise<void> {
  attempt.value = next;
  reading.value = next.source === '' ? {} : { ...reading.value, isStale: true };
  if (next.source === '') return;
  const outcome = await ask((engine) => engine.read(next.source, { ...next.options, name: nameOf(next) })).catch(
    (error) => ({ fault: messageOf(error) }),
  );
  if (attempt.value === next) reading.value = outcome;
}

export const readWith = (change: ReadOptions): void =>
  void read({ ...attempt.value, options: { ...attempt.value.options, ...change } });

async function lookOver(next: Attempt): Promise<void> {
  await read(next);
  showDialog('reading');
}

export const showPasteBox = (): Promise<void> => lookOver({ source: '', options: {} });

export function acceptReading(): void {
  const [accepted, { draft, how = '', warnings, currency = '' }] = [attempt.value, reading.value];
  if (!draft) return;
  const name = nameOf(accepted);
  showDialog(null);
  const opened = toDivision(name.replace(/\.\w+$/, ''), inLanguage(draft, navigator.language));
  openBeside(
    { ...opened, currency },
    {
      text: `Opened “${name}”. ${inPageWords(how)}`,
      details: warnings?.map(withoutFlags),
      actions: /\.json$/i.test(name) ? [] : [{ label: 'Read it differently', run: () => lookOver(accepted) }],
    },
  );
}

/** What is no table, such as JSON, leaves nothing to choose and opens at once. */
async function openTable(source: Attempt['source']): Promise<void> {
  const next = { source, options: {} };
  notify({ tone: 'info', text: `Reading “${nameOf(next)}”…` });
  await read(next);
  if (attempt.value !== next) return;
  notify(null);
  if (reading.value.draft && !reading.value.preview) acceptReading();
  else showDialog('reading');
}

const isOfRound = async (file: File): Promise<boolean> =>
  formatOf(new Uint8Array(await file.slice(0, OPENING_BYTES).arrayBuffer())) !== undefined;

/** Replies may come several at a time. Of other files, the first is opened. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const areOfRound = await Promise.all(files.map(isOfRound));
  if (areOfRound.includes(true)) return (await import('./round.js')).receiveFiles(files);
  return (await isCertificate(files[0])) ? verifyFile(files[0]) : openTable(files[0]);
}

export async function pasteInto(cell: Cell, text: string): Promise<void> {
  if (isWholeTable(text, cell)) return openTable(text);
  const id = openId.value;
  const block = await ask((engine) => engine.readBlock(text));
  if (id === openId.value) edit(fill(cell, isListOfPeople(block, cell) ? [block.flat()] : block));
}
