// The workers' end of a queue. Jobs are solved in other threads, so that this one is free to renew their leases.
// When a worker dies its leases lapse, and the other workers take over its jobs.
import { once } from 'node:events';
import type { Answer, Job } from '../jobs.js';
import { ThreadPool } from '../thread-pool.js';
import { type Connection, causeOf, leave, QUEUE_NAME } from './connection.js';
import { watchServer } from './heartbeat.js';

const LEASES = { lockDuration: 10_000, lockRenewTime: 2000, stalledInterval: 2000, maxStalledCount: 5 };

interface Shift {
  readonly jobs: number;
  readonly signal: AbortSignal;
  readonly onAnswer: (answer: Answer) => void;
  /** Gets what the user should know of the server. */
  readonly tell: (message: string) => void;
}

/** Solves the queue's jobs until the signal aborts. The jobs then in hand are left to other workers. */
export async function work(connection: Connection, { jobs, signal, onAnswer, tell }: Shift): Promise<void> {
  const { bullmq, redis, address } = connection;
  const endWatch = watchServer(connection, tell);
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
    if (trouble !== lastTrouble && !signal.aborted)
      tell(`warning: trouble with Redis at ${address} (${trouble}). Trying again.`);
    lastTrouble = trouble;
  });
  if (!signal.aborted) await once(signal, 'abort');
  endWatch();
  // Before the threads end: an interrupted job must not be reported as a crash.
  await leave(connection, worker.close(true));
  await pool.close();
}
