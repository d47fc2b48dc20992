import type { FileFormat } from '../../src/report/files.js';
import type { Draft } from '../model/draft.js';
import { ask } from '../worker/client.js';
import type { Answer } from '../worker/worker.js';
import { notify } from './notice.js';
import { withProgress } from './solving.js';
import { division } from './work.js';

/** Long enough for a browser that first asks where to save. */
const KEEP_MS = 600_000;

function save(ending: string, content: string | Uint8Array): void {
  const words = division.value.title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['division'];
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  link.download = `${words.join('-').slice(0, 60)}-${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

export const downloadResult = async (format: FileFormat, answer: Answer): Promise<void> =>
  save(`result.${format}`, await ask<string | Uint8Array>((engine) => engine.resultFile(format, answer)));

export const downloadInstance = async (draft: Draft): Promise<void> =>
  save('instance.json', await ask((engine) => engine.instanceFile(draft)));

export async function downloadCertificate(answer: Answer): Promise<void> {
  const certificate = await withProgress('certifying', (engine, onProgress) => engine.certify(answer, onProgress));
  if (certificate) return save('certificate.json', certificate);
  notify({
    tone: 'problem',
    text: 'The certificate was stopped before it was complete. To allow it longer, raise the time limit under “Advanced” and divide again.',
  });
}
