import { resultToJson } from '../api/result-json.js';
import { solve } from '../api/solve.js';
import { InputError } from '../problem/errors.js';
import { DEFAULT_SECONDS, readTimeLimit } from '../problem/run-options.js';
import type { Answer, Job, Status } from './jobs.js';
import { parseRequest } from './request.js';
import { idOf } from './request-id.js';

function toAnswer(
  { line, text }: Job,
  result: { readonly status: Status; readonly [key: string]: unknown },
  ms: number,
): Answer {
  const rest = JSON.stringify({ ...result, ms: Number(ms.toFixed(3)), line });
  return { status: result.status, json: `{"id":${idOf(text ?? '')},${rest.slice(1)}` };
}

function refusal(job: Job, cause: string): Answer {
  // To the JSON parser, every request is on line 1.
  const message = /^JSON line 1, /.test(cause) ? cause.replace('1', `${job.line}`) : `Line ${job.line}: ${cause}`;
  return toAnswer(job, { status: 'error', allocation: null, message }, 0);
}

/** For a job that was lost through no fault of its own. It is no verdict, and no bad input either. */
export const unanswered = (job: Job, fault: string, ms: number): Answer => ({
  ...toAnswer(job, { status: 'unknown', allocation: null, message: fault }, ms),
  fault,
});

/** Never rejects: whatever goes wrong with one request must not end the run. */
export async function answer(job: Job, signal?: AbortSignal): Promise<Answer> {
  let startedAt = performance.now();
  try {
    const { instance, options } = parseRequest(job.text);
    startedAt = performance.now();
    const result = await solve(instance, { ...options, stats: options.stats ?? job.stats, signal });
    const ms = performance.now() - startedAt;
    if (result.status === 'error') return refusal(job, result.message);
    return { ...toAnswer(job, resultToJson(result), ms), warnings: result.warnings };
  } catch (error) {
    if (error instanceof InputError) return refusal(job, error.message);
    return unanswered(job, `A bug in evenhand stopped it: ${(error as Error).message}.`, performance.now() - startedAt);
  }
}

export function allowedMs({ text }: Job): number {
  try {
    return readTimeLimit(parseRequest(text).options);
  } catch {
    return 1000 * DEFAULT_SECONDS;
  }
}
