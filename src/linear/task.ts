// Long computations are generators. Each `yield` is a point where the caller may breathe, stop, or switch to another
// task, and carries the work done since the last one. Work is counted, not timed, so that schedules and budgets
// built on it give the same answer on every machine.

/** A unit of work is roughly a microsecond. A task yields at least every few milliseconds. */
export type Task<Result> = Generator<number, Result, void>;

/** The task's result, or `undefined` once it has done `budget` work. A later call resumes it. */
export function* within<Result>(budget: number, task: Task<Result>): Task<Result | undefined> {
  for (let spent = 0; spent < budget; ) {
    const step = task.next();
    if (step.done) return step.value;
    spent += step.value + 1;
    yield step.value;
  }
  return undefined;
}

/** Runs a task to its end, blocking. */
export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** The task, with a result of the caller's choosing. In a race, `undefined` lets the others go on. */
export function* endingWith<Result>(result: Result, task: Task<void>): Task<Result> {
  yield* task;
  return result;
}

interface RunLimits {
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
  readonly signal?: AbortSignal;
  /** Called at each pause. */
  readonly onPause?: () => void;
}

const SLICE_MS = 20;

// Browsers hold back nested timers, which would idle a fifth of the time; a message is delivered at once.
const breathe = (): Promise<void> =>
  new Promise((resolve) => {
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

/** The task's result, or `undefined` at the deadline or on abort. A later call resumes it. */
export async function run<Result>(task: Task<Result>, limits: RunLimits): Promise<Result | undefined> {
  let pauseAt = performance.now() + SLICE_MS;
  for (;;) {
    const now = performance.now();
    if (now >= limits.deadline || limits.signal?.aborted) return undefined;
    if (now >= pauseAt) {
      limits.onPause?.();
      await breathe();
      pauseAt = performance.now() + SLICE_MS;
      continue;
    }
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** A task that may give up (`undefined`), with the work that the others must do before it starts. */
export interface Contender<Result> {
  readonly task: Task<Result | undefined>;
  readonly handicap: number;
  /** Its part of the work, relative to the others'. */
  readonly share: number;
}

/** Interleaves tasks by the work that they do, and returns the first result. */
export function* race<Result>(contenders: readonly Contender<Result>[]): Task<Result | undefined> {
  let running = contenders.map(({ task, handicap, share }) => ({ task, share, clock: handicap }));
  while (running.length > 0) {
    const next = running.reduce((earliest, other) => (other.clock < earliest.clock ? other : earliest));
    const step = next.task.next();
    if (step.done && step.value !== undefined) return step.value;
    if (step.done) running = running.filter((other) => other !== next);
    else {
      next.clock += (step.value + 1) / next.share;
      yield step.value;
    }
  }
  return undefined;
}

/** Runs a task once for several callers, who may take turns at it or give up on it. */
export function shared<Result>(start: () => Task<Result>): () => Task<Result> {
  let task: Task<Result> | undefined;
  let end: { readonly value: Result } | undefined;
  return function* () {
    task ??= start();
    while (!end) {
      const step = task.next();
      if (step.done) end = step;
      else yield step.value;
    }
    return end.value;
  };
}
