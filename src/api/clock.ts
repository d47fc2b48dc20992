import { run, type Task } from '../linear/task.js';
import { readTimeLimit } from '../problem/run-options.js';
import type { CheckOptions, Progress } from './result.js';

const PROGRESS_INTERVAL_MS = 100;

/** The time limit, the signal and the progress reports of one call. */
export class Clock {
  private readonly start = performance.now();
  private readonly limitMs: number;
  private reportedAt = this.start;

  constructor(private readonly options: CheckOptions) {
    this.limitMs = readTimeLimit(options);
  }

  get cancelled(): boolean {
    return this.options.signal?.aborted ?? false;
  }

  /** The task's result, or `undefined` once this part of the time limit has passed. A later call resumes it. */
  run<Result>(phase: Progress['phase'], task: Task<Result>, part = 1): Promise<Result | undefined> {
    const deadline = this.start + part * this.limitMs;
    return run(task, { deadline, signal: this.options.signal, onPause: () => this.report(phase) });
  }

  private report(phase: Progress['phase']): void {
    const now = performance.now();
    if (now - this.reportedAt < PROGRESS_INTERVAL_MS) return;
    this.reportedAt = now;
    this.options.onProgress?.({ phase, seconds: (now - this.start) / 1000 });
  }
}
