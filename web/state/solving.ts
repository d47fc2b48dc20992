// The one long job that may be under way, and the latest answer.
import { computed, signal } from '@preact/signals';
import { proxy, type Remote } from 'comlink';
import type { Progress } from '../../src/api/result.js';
import { ask, killEngine } from '../worker/client.js';
import type { Answer, Engine } from '../worker/worker.js';
import { messageOf, notify } from './notice.js';
import { draft, openId } from './work.js';

/** A worker that takes longer than this to wind up is ended. */
const PATIENCE_MS = 4000;

export const progress = signal<Progress | null>(null);
export const isStopping = signal(false);
let killing: ReturnType<typeof setTimeout> | undefined;

type Outcome = Answer | { readonly draft: Answer['draft']; readonly refusal: string };

const latest = signal<{ readonly id: string; readonly outcome: Outcome } | null>(null);
export const outcome = computed(() => (latest.value?.id === openId.value ? latest.value.outcome : null));

export async function withProgress<Result>(
  phase: Progress['phase'],
  job: (engine: Remote<Engine>, onProgress: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
  progress.value = { phase, seconds: 0 };
  const onProgress = proxy((next: Progress) => {
    // Reports come by a channel of their own, and can arrive after the result.
    progress.value &&= next;
  });
  try {
    return await ask((engine) => job(engine, onProgress));
  } finally {
    clearTimeout(killing);
    progress.value = null;
    isStopping.value = false;
  }
}

export async function solve(): Promise<void> {
  const [id, asked] = [openId.value, draft.value];
  notify(null);
  const answer = await withProgress('searching', (engine, onProgress) => engine.solve(asked, onProgress)).catch(
    (error) => ({ refusal: messageOf(error) }),
  );
  latest.value = { id, outcome: { ...answer, draft: asked } };
}

/** Asks the engine to wind up, so that it can still hand over the best that it has found. */
export function cancel(): void {
  if (!progress.peek() || isStopping.peek()) return;
  isStopping.value = true;
  killing = setTimeout(() => killEngine('Cancelled before there was anything to show.'), PATIENCE_MS);
  // If the worker is lost, the job itself says so.
  ask((engine) => engine.cancel()).catch(() => {});
}

openId.subscribe(cancel);
