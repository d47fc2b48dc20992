// Threads cost a tenth of a second to start, which is more than most small batches take. So the work begins in this
// thread, and moves to a pool once it has gone on long enough to be worth one.
import { setImmediate } from 'node:timers/promises';
import { answer } from './answer.js';
import type { Answer, Job, Workforce } from './jobs.js';

const WORTH_A_POOL_MS = 250;

export class LocalWorkforce implements Workforce {
  private readonly leaveThisThread = new AbortController();
  private spentMs = 0;
  private lastInTurn: Promise<unknown> = Promise.resolve();
  private pool?: Promise<Workforce>;
  private isClosed = false;

  constructor(readonly capacity: number) {}

  async answer(job: Job): Promise<Answer> {
    if (this.leaveThisThread.signal.aborted) return this.answerInPool(job);
    const attempt = this.lastInTurn.then(() => this.answerHere(job));
    this.lastInTurn = attempt;
    return (await attempt) ?? this.answerInPool(job);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.leaveThisThread.abort();
    await (await this.pool)?.close();
  }

  /** `null` once this thread has had its share. A job that was cut short then starts afresh in the pool. */
  private async answerHere(job: Job): Promise<Answer | null> {
    const { signal } = this.leaveThisThread;
    if (signal.aborted) return null;
    const startedAt = performance.now();
    const leave = () => this.leaveThisThread.abort();
    const timer = setTimeout(leave, Math.max(0, WORTH_A_POOL_MS - this.spentMs));
    // Quick jobs never pause by themselves, and would keep timers and Ctrl-C waiting.
    await setImmediate();
    const answered = await answer(job, signal);
    clearTimeout(timer);
    this.spentMs += performance.now() - startedAt;
    return signal.aborted ? null : answered;
  }

  private async answerInPool(job: Job): Promise<Answer> {
    if (this.isClosed) throw new Error('The run was stopped');
    this.pool ??= import('./thread-pool.js').then(({ ThreadPool }) => new ThreadPool(this.capacity));
    return (await this.pool).answer(job);
  }
}
