import type { Particulars } from '../../src/report/report.js';
import type { Draft } from '../model/draft.js';
import { ask } from '../worker/client.js';
import type { Answer } from '../worker/worker.js';
import { notify } from './notice.js';
import { withProgress } from './solving.js';
import { currency, division } from './work.js';

/** Long enough for a browser that first asks where to save. */
const KEEP_MS = 600_000;

export function saveFile(ending: string, content: string | Uint8Array): void {
  const words = division.value.title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['division'];
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  link.download = `${words.join('-').slice(0, 60)}-${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

const particulars = (): Particulars => ({
  title: division.value.title.trim() || undefined,
  date: new Date().toLocaleDateString('en-GB', { dateStyle: 'long' }),
  currency: currency.value,
});

export const reportOf = (answer: Answer): Promise<string> =>
  ask((engine) => engine.resultFile('html', answer, particulars()) as Promise<string>);

export const workbookOf = (answer: Answer): Promise<Uint8Array> =>
  ask((engine) => engine.resultFile('xlsx', answer, particulars()) as Promise<Uint8Array>);

export const pagesOf = (answer: Answer, agents: number[]): Promise<string> =>
  ask((engine) => engine.personalPages(answer, agents, particulars()));

export const downloadInstance = async (draft: Draft): Promise<void> =>
  saveFile('instance.json', await ask((engine) => engine.instanceFile(draft)));

export async function downloadCertificate(answer: Answer): Promise<void> {
  const certificate = await withProgress('certifying', (engine, onProgress) => engine.certify(answer, onProgress));
  if (certificate) return saveFile('certificate.json', certificate);
  notify({
    tone: 'problem',
    text: 'The certificate was stopped before it was complete. To allow it longer, raise the time limit under “Advanced” and divide again.',
  });
}
