import type { Particulars } from '../../src/report/report.js';
import type { Draft } from '../model/draft.js';
import { saveAs } from '../ui/save-file.js';
import { ask } from '../worker/client.js';
import type { Answer } from '../worker/worker.js';
import { notify } from './notice.js';
import { withProgress } from './solving.js';
import { currency, division, round } from './work.js';

export const saveFile = (ending: string, content: string | Uint8Array): void =>
  saveAs(division.value.title, ending, content);

async function particularsOf({ instance }: Answer): Promise<Particulars> {
  const held = round.value;
  return {
    title: division.value.title.trim() || undefined,
    date: new Date().toLocaleDateString('en-GB', { dateStyle: 'long' }),
    currency: currency.value,
    fingerprints: held ? await (await import('./round.js')).fingerprintsFor(instance, held) : undefined,
  };
}

export const reportOf = (answer: Answer): Promise<string> =>
  ask(async (engine) => engine.resultFile('html', answer, await particularsOf(answer)) as Promise<string>);

export const workbookOf = (answer: Answer): Promise<Uint8Array> =>
  ask(async (engine) => engine.resultFile('xlsx', answer, await particularsOf(answer)) as Promise<Uint8Array>);

export const pagesOf = (answer: Answer, agents: number[]): Promise<string> =>
  ask(async (engine) => engine.personalPages(answer, agents, await particularsOf(answer)));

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
