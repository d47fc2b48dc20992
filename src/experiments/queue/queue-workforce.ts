// The coordinator's end of a queue. A job's id is made from the request and its line, so a coordinator that is
// started again finds the jobs that it left, finished or not, and adds none of them twice.
import { createHash } from 'node:crypto';
import type { Queue, QueueEvents } from 'bullmq';
import { InputError } from '../../problem/errors.js';
import { unanswered } from '../answer.js';
import type { Answer, Job, Workforce } from '../jobs.js';
import { type Connection, connect, QUEUE_NAME } from './connection.js';

/** News of a finished job can be missed, and the job itself lost, when Redis restarts. */
const LOOK_AGAIN_MS = 5000;
const OUTAGE_SECONDS = 30;
/** For the answers that no coordinator comes back for. */
const KEEP = { age: 7 * 24 * 3600 };

export class QueueWorkforce implements Workforce {
  readonly capacity = 1000;
  private readonly queue: Queue<Job, Answer>;
  private readonly events: QueueEvents;
  private readonly waiting = new Set<(error: Error) => void>();
  private outage?: NodeJS.Timeout;
  private isClosed = false;

  /** `tell` gets what the user should know while waiting. */
  static async at(url: string, tell: (message: string) => void): Promise<QueueWorkforce> {
    const workforce = new QueueWorkforce(await connect(url));
    // Hosted servers may refuse to list their clients.
    const workers = await workforce.queue.getWorkersCount().catch(() => null);
    if (workers === 0)
      tell(`Waiting for workers. Start them with: evenhand worker --queue ${workforce.connection.address}`);
    return workforce;
  }

  private constructor(private readonly connection: Connection) {
    const { bullmq, redis } = connection;
    this.queue = new bullmq.Queue(QUEUE_NAME, { connection: redis });
    this.events = new bullmq.QueueEvents(QUEUE_NAME, { connection: redis });
    // Both report every failed attempt to reconnect. Only a long outage matters.
    for (const emitter of [this.queue, this.events]) emitter.setMaxListeners(0).addListener('error', () => {});
    redis.on('ready', () => {
      clearTimeout(this.outage);
      this.outage = undefined;
    });
    redis.on('reconnecting', () => {
      this.outage ??= setTimeout(() => this.giveUp(), 1000 * OUTAGE_SECONDS).unref();
    });
  }

  answer(job: Job): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      this.collect(job)
        .then(resolve, (error) => reject(this.failure(`refused a job (${error.message})`)))
        .finally(() => this.waiting.delete(reject));
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([this.queue.close(), this.events.close()]);
    this.connection.redis.disconnect();
  }

  private async collect(job: Job): Promise<Answer> {
    const jobId = `job-${createHash('sha256').update(`${job.line}\n${job.text}`).digest('hex')}`;
    while (!this.isClosed) {
      const queued = await this.queue.add(
        'solve',
        { line: job.line, text: job.text },
        { jobId, removeOnComplete: KEEP, removeOnFail: KEEP },
      );
      const answer = await queued.waitUntilFinished(this.events, LOOK_AGAIN_MS).catch(async () => {
        const failed = !this.isClosed && (await queued.isFailed()) && (await this.queue.getJob(jobId));
        return failed && unanswered(job, `The workers gave up: ${failed.failedReason}.`, 0);
      });
      if (!answer) continue;
      await this.queue.remove(jobId);
      return answer;
    }
    throw new Error('the run was stopped');
  }

  private failure(cause: string): InputError {
    return new InputError(`Redis at ${this.connection.address} ${cause}. Once that is mended, run the command again.`);
  }

  private giveUp(): void {
    for (const reject of this.waiting) reject(this.failure(`has been out of reach for ${OUTAGE_SECONDS} s`));
  }
}
