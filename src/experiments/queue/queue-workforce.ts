// The coordinator's end of a queue. A job's id is made from the request and its line, so a coordinator that is
// started again finds the jobs that it left, finished or not, and adds none of them twice.
import { createHash } from 'node:crypto';
import type { Queue, QueueEvents } from 'bullmq';
import { InputError } from '../../problem/errors.js';
import { unanswered } from '../answer.js';
import type { Answer, Job, Workforce } from '../jobs.js';
import { type Connection, connect, leave, QUEUE_NAME } from './connection.js';
import { watchServer } from './heartbeat.js';

/** News of a finished job can be missed, and the job itself lost, when Redis restarts. */
const LOOK_AGAIN_MS = 5000;
const OUTAGE_SECONDS = 30;
/** For the answers that no coordinator comes back for. */
const KEEP = { age: 7 * 24 * 3600 };

const jobIdOf = ({ line, text, stats }: Job): string =>
  `job-${createHash('sha256').update(`${line}\n${stats}\n${text}`).digest('hex')}`;

export class QueueWorkforce implements Workforce {
  readonly capacity = 1000;
  private readonly queue: Queue<Job, Answer>;
  private readonly events: QueueEvents;
  /** By job id: ends the wait for news of that job. */
  private readonly wakers = new Map<string, () => void>();
  /** Each fails a call that is waiting on Redis. */
  private readonly pending = new Set<(error: Error) => void>();
  private readonly endWatch: () => void;

  /** `tell` gets what the user should know while waiting. */
  static async at(url: string, tell: (message: string) => void): Promise<QueueWorkforce> {
    const connection = await connect(url);
    const workforce = new QueueWorkforce(connection, tell);
    // Hosted servers may refuse to list their clients.
    workforce.queue.getWorkersCount().then(
      (workers) => {
        if (workers === 0) tell(`Waiting for workers. Start them with: evenhand worker --queue ${connection.address}`);
      },
      () => {},
    );
    return workforce;
  }

  private constructor(
    private readonly connection: Connection,
    tell: (message: string) => void,
  ) {
    const { bullmq, redis } = connection;
    this.queue = new bullmq.Queue(QUEUE_NAME, { connection: redis });
    this.events = new bullmq.QueueEvents(QUEUE_NAME, { connection: redis });
    const wake = ({ jobId }: { jobId: string }) => this.wakers.get(jobId)?.();
    this.events.on('completed', wake).on('failed', wake);
    // Both report every failed attempt to reconnect. Only a long outage matters.
    for (const emitter of [this.queue, this.events]) emitter.addListener('error', () => {});
    this.endWatch = watchServer(connection, tell, (seconds) => seconds >= OUTAGE_SECONDS && this.giveUp());
  }

  answer(job: Job): Promise<Answer> {
    return this.guarded(this.collect(job));
  }

  async release(job: Job): Promise<void> {
    await this.guarded(this.queue.remove(jobIdOf(job)));
  }

  async close(): Promise<void> {
    this.endWatch();
    await leave(this.connection, Promise.all([this.queue.close(), this.events.close()]));
  }

  private async collect(job: Job): Promise<Answer> {
    const jobId = jobIdOf(job);
    for (;;) {
      const news = new Promise<void>((resolve) => this.wakers.set(jobId, resolve));
      const timer = setTimeout(() => this.wakers.get(jobId)?.(), LOOK_AGAIN_MS).unref();
      try {
        const stored = await this.queue.getJob(jobId);
        if (stored?.finishedOn)
          return stored.returnvalue ?? unanswered(job, `The workers gave up: ${stored.failedReason}.`, 0);
        if (!stored) await this.queue.add('solve', job, { jobId, removeOnComplete: KEEP, removeOnFail: KEEP });
        await news;
      } finally {
        clearTimeout(timer);
        this.wakers.delete(jobId);
      }
    }
  }

  /** The client waits for ever while Redis is away. This ends the wait, and puts Redis's refusals into words. */
  private guarded<Result>(call: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.pending.add(reject);
      call
        .then(resolve, (error) => reject(this.failure(`refused a job (${error.message})`)))
        .finally(() => this.pending.delete(reject));
    });
  }

  private failure(cause: string): InputError {
    return new InputError(`Redis at ${this.connection.address} ${cause}. Once that is mended, run the command again.`);
  }

  private giveUp(): void {
    for (const reject of this.pending) reject(this.failure(`has not answered for ${OUTAGE_SECONDS} s`));
  }
}
