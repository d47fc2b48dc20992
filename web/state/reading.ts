// Files and pasted text on their way in.
import { signal } from '@preact/signals';
import type { ReadOptions } from '../../src/formats/options.js';
import { FORMAT } from '../../src/proof/certificate.js';
import { type Cell, fill } from '../model/cells.js';
import { toDivision } from '../model/draft.js';
import { inLanguage } from '../model/notation.js';
import { isWholeTable } from '../model/pasted.js';
import { ask } from '../worker/client.js';
import { showDialog } from './dialog.js';
import { messageOf, notify } from './notice.js';
import { openBeside } from './opening.js';
import { verifyFile } from './verifying.js';
import { edit, openId } from './work.js';

export interface Attempt {
  readonly source: File | string;
  readonly options: ReadOptions;
  readonly fault?: string;
}

/** The file or text that the reading dialog is about. */
export const lastAttempt = signal<Attempt>({ source: '', options: {} });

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
    openBeside(toDivision(name.replace(/\.\w+$/, ''), inLanguage(draft, navigator.language)), {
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

export const showPasteBox = (): void => showAttempt({ source: '', options: {} });
