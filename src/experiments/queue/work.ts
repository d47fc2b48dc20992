// The workers' end of a queue. Jobs are solved in other threads, so that this one is free to renew their leases.
// When a worker dies its leases lapse, and the other workers take over its jobs.
import { once } from 'node:events';
import type { Answer, Job } from '../jobs.js';
import { ThreadPool } from '../thread-pool.js';
import { type Connection, causeOf, QUEUE_NAME } from './connection.js';

const LEASES = { lockDuration: 10_000, lockRenewTime: 2000, stalledInterval: 2000, maxStalledCount: 5 };

interface Shift {
  readonly jobs: number;
  readonly signal: AbortSignal;
  readonly onAnswer: (answer: Answer) => void;
  readonly onTrouble: (message: string) => void;
}

/** Solves the queue's jobs until the signal aborts. The jobs then in hand are left to other workers. */
export async function work({ bullmq, redis }: Connection, { jobs, signal, onAnswer, onTrouble }: Shift): Promise<void> {
  const pool = new ThreadPool(jobs);
  const worker = new bullmq.Worker<Job, Answer>(QUEUE_NAME, ({ data }) => pool.answer(data), {
    connection: redis,
    concurrency: jobs,
    ...LEASES,
  });
  let lastTrouble: string | undefined;
  worker.on('completed', (_, answer) => {
    lastTrouble = undefined;
    onAnswer(answer);
  });
  worker.on('error', (error) => {
    const trouble = causeOf(error);
    if (trouble !== lastTrouble && !signal.aborted) onTrouble(trouble);
    lastTrouble = trouble;
  });
  if (!signal.aborted) await once(signal, 'abort');
  await worker.close(true);
  // Before the threads end: an interrupted job must not be reported as a crash.
  redis.disconnect();
  await pool.close();
}
