import { Piscina } from 'piscina';
import { allowedMs, unanswered } from './answer.js';
import type { Answer, Job, Workforce } from './jobs.js';

const WORKER = new URL('../../dist/experiments/answer.worker.js', import.meta.url);
/** Beyond a job's time limit. It includes starting the thread, on a busy machine. */
const GRACE_SECONDS = 5;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Threads that start as they are needed. One that crashes or overruns is replaced, and costs only its own job. */
export class ThreadPool implements Workforce {
  private readonly pool: Piscina<Job, Answer>;

  constructor(
    readonly capacity: number,
    worker = WORKER,
    private readonly graceSeconds = GRACE_SECONDS,
  ) {
    this.pool = new Piscina({
      filename: worker.href,
      minThreads: 0,
      maxThreads: capacity,
      idleTimeout: Infinity,
      recordTiming: false,
    });
    // A thread that dies between jobs has lost nothing.
    this.pool.on('error', () => {});
  }

  async answer(job: Job): Promise<Answer> {
    const startedAt = performance.now();
    const overrun = new AbortController();
    // The grace comes first, so that this thread reads the time limit of only the few jobs that outlast it.
    let timer = setTimeout(() => {
      timer = setTimeout(() => overrun.abort(), Math.min(allowedMs(job), LONGEST_TIMER_MS));
    }, 1000 * this.graceSeconds);
    try {
      return await this.pool.run(job, { signal: overrun.signal });
    } catch (error) {
      const cause = overrun.signal.aborted ? 'overran its time limit' : `crashed (${(error as Error).message})`;
      return unanswered(job, `The worker ${cause}.`, performance.now() - startedAt);
    } finally {
      clearTimeout(timer);
    }
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
