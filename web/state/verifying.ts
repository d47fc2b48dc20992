import { signal } from '@preact/signals';
import type { Instance } from '../../src/problem/instance.js';
import { FORMAT } from '../../src/proof/certificate.js';
import type { Verification } from '../../src/proof/verify.js';
import { ask } from '../worker/client.js';
import { showDialog } from './dialog.js';
import { messageOf } from './notice.js';
import { review } from './review.js';
import { draft } from './work.js';

type Verdict = { readonly instance: Instance; readonly verification: Verification } | { readonly refusal: string };

export const verdict = signal<Verdict | 'checking' | null>(null);

// A verdict is about one table, and must not greet the next.
draft.subscribe(() => {
  verdict.value = null;
});

export const isCertificate = async (file: File): Promise<boolean> =>
  (await file.slice(0, 100).text()).includes(`"${FORMAT}"`);

export async function verifyFile(file: File): Promise<void> {
  const table = draft.value;
  review();
  showDialog('verify');
  verdict.value = 'checking';
  const reached = await ask((engine) => engine.verify(table, file)).catch((error) => ({ refusal: messageOf(error) }));
  if (table === draft.value) verdict.value = reached;
}
