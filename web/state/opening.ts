// Bringing work in. Whatever is opened takes a place of its own on the shelf, and the user is told where the rest went.
import { signal } from '@preact/signals';
import type { ReadOptions } from '../../src/formats/options.js';
import { FORMAT } from '../../src/proof/certificate.js';
import { type Division, titleOf, toDivision } from '../model/draft.js';
import { type Cell, fill } from '../model/edits.js';
import { isWholeTable } from '../model/pasted.js';
import { BLANK, EXAMPLE } from '../model/starters.js';
import { ask } from '../worker/client.js';
import { showDialog } from './dialog.js';
import { messageOf, type Notice, notify, reportProblem } from './notice.js';
import { fromFragment, isShareFragment } from './share-link.js';
import { load, type Saved } from './shelf.js';
import { verifyFile } from './verifying.js';
import { edit, open, openId } from './work.js';

export interface Attempt {
  readonly source: File | string;
  readonly options: ReadOptions;
  readonly fault?: string;
}

/** The file or text that the reading dialog is about. */
export const lastAttempt = signal<Attempt>({ source: '', options: {} });

function openBeside(next: Division, { text, details, actions = [] }: Omit<Notice, 'tone'>): void {
  const before = load(openId.value);
  if (!open(next)) return;
  scrollTo(0, 0);
  const isLeft = before !== null && before.id !== openId.value;
  const kept = isLeft ? ` Your earlier work, “${titleOf(before.division)}”, is kept under Saved.` : '';
  const wayBack = isLeft ? [{ label: 'Go back to it', run: () => reopen(before) }] : [];
  notify({ tone: 'info', text: text + kept, details, actions: [...actions, ...wayBack] });
}

/** As it is now on the shelf, where another tab may have changed it. */
export function reopen({ id, division }: Saved): void {
  if (!open(load(id)?.division ?? division, id)) return;
  notify(null);
  showDialog(null);
}

export function openExample(): void {
  showDialog(null);
  openBeside(EXAMPLE, { text: 'Here is the example.' });
}

export const openBlank = (): void => openBeside(BLANK, { text: 'Here is an empty table.' });

export function showAttempt(attempt: Attempt): void {
  lastAttempt.value = attempt;
  showDialog('reading');
}

export async function openTable({ source, options }: Attempt): Promise<void> {
  const name = typeof source === 'string' ? 'Pasted table' : source.name;
  notify({ tone: 'info', text: `Reading “${name}”…` });
  try {
    const { draft, how, warnings } = await ask((engine) => engine.read(source, { ...options, name }));
    const actions = [{ label: 'Read it differently', run: () => showAttempt({ source, options }) }];
    notify(null);
    showDialog(null);
    openBeside(toDivision(name.replace(/\.\w+$/, ''), draft), {
      text: `Opened “${name}”. ${how}`,
      details: warnings,
      actions,
    });
  } catch (error) {
    notify(null);
    showAttempt({ source, options, fault: messageOf(error) });
  }
}

export async function openFile(file: File): Promise<void> {
  const isCertificate = (await file.slice(0, 100).text()).includes(`"${FORMAT}"`);
  return isCertificate ? verifyFile(file) : openTable({ source: file, options: {} });
}

export async function pasteInto(cell: Cell, text: string): Promise<void> {
  if (isWholeTable(text, cell)) return openTable({ source: text, options: {} });
  const id = openId.value;
  const block = await ask((engine) => engine.readBlock(text));
  if (id === openId.value) edit(fill(cell, block));
}

export async function openLink(): Promise<void> {
  const fragment = location.hash;
  if (!isShareFragment(fragment)) return;
  // Left in the address, the link would take the place of later edits at every reload.
  history.replaceState(null, '', location.pathname + location.search);
  const shared = await fromFragment(fragment).catch(reportProblem);
  if (shared) openBeside(shared, { text: `Opened “${titleOf(shared)}” from a link.` });
}
