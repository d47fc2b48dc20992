/** One request of a batch or a sweep. It stays text until it is solved, so that no digit is lost on the way. */
export interface Job {
  /** Its place in the input, from 1. Ids are the user's and need not be unique; this is. */
  readonly line: number;
  /** `null` for a line too long to read. */
  readonly text: string | null;
  /** Whether to give `stats` where the request does not say. */
  readonly stats?: boolean;
  /** Fields that a journal adds to the result. */
  readonly labels?: object;
}

export const STATUSES = ['found', 'none', 'unknown', 'error'] as const;
export type Status = (typeof STATUSES)[number];

export type Counts = Record<Status, number>;

export const noCounts = (): Counts => ({ found: 0, none: 0, unknown: 0, error: 0 });
export const totalOf = (counts: Counts): number => STATUSES.reduce((total, status) => total + counts[status], 0);

export interface Answer {
  readonly status: Status;
  /** The result: a JSON object on one line, which starts with the id. */
  readonly json: string;
  /** Why the job was not solved, when neither the request nor its time limit is the cause. */
  readonly fault?: string;
  /** As the result has them. */
  readonly warnings?: readonly string[];
}

/** Somewhere to solve jobs: this machine, or the workers behind a queue. */
export interface Workforce {
  /** How many jobs it takes at a time. */
  readonly capacity: number;
  /** A job that crashes or overruns is answered `unknown`. Rejects only if no job can be done any more. */
  answer(job: Job): Promise<Answer>;
  /** Called once the answer has been recorded, and need not be kept any longer. */
  release?(job: Job): Promise<void>;
  /** Abandons the jobs in hand, whose answers then mean nothing. */
  close(): Promise<void>;
}

/** Adds fields to the text of a JSON object that has some already. */
export const withFields = (json: string, fields: object): string =>
  `${json.slice(0, -1)},${JSON.stringify(fields).slice(1)}`;

/**
 * Has every job answered, reading only as far ahead as the workforce can take, and closes the workforce. After an
 * abort or a failure it returns at once, and nothing more is recorded.
 */
export async function runJobs(
  jobs: AsyncIterator<Job>,
  workforce: Workforce,
  record: (job: Job, answer: Answer) => void | Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  let isOver = signal.aborted;
  const lane = async (): Promise<void> => {
    for (let next = await jobs.next(); !next.done && !isOver; next = await jobs.next()) {
      const answer = await workforce.answer(next.value);
      if (isOver) return;
      await record(next.value, answer);
      await workforce.release?.(next.value);
    }
  };
  const aborted = new Promise((resolve) => signal.addEventListener('abort', resolve, { once: true }));
  try {
    await Promise.race([aborted, Promise.all(Array.from({ length: workforce.capacity }, lane))]);
  } finally {
    isOver = true;
    await workforce.close();
  }
}
