import { counters } from '../linear/counters.js';
import type { Task } from '../linear/task.js';

/** What one step of a search did. A unit of `work` is roughly a microsecond, and is the same on every machine. */
export interface StepStats {
  readonly step: string;
  work: number;
  nodes: number;
  cuts: number;
  ms: number;
}

export interface Stats {
  /** The step that gave the verdict, or `null` if none did. */
  readonly decidedBy: string | null;
  readonly steps: StepStats[];
}

const MEASURES = ['work', 'nodes', 'cuts', 'ms'] as const;

/** Keeps count of the steps of one call. What a step does within another is put down to the inner one alone. */
export class Steps {
  /** The step that last gave an answer or a refutation. */
  latest: string | null = null;
  private readonly byName = new Map<string, StepStats>();
  private readonly counted = { work: 0, nodes: 0, cuts: 0, ms: 0 };

  /** `without` names steps to leave out, so that the benchmark can measure their worth. */
  constructor(
    private readonly isCounting = false,
    private readonly without: readonly string[] = [],
  ) {}

  isOn(step: string): boolean {
    return !this.without.includes(step);
  }

  track<Result>(step: string, task: Task<Result>): Task<Result> {
    return this.isCounting ? this.counting(step, task) : task;
  }

  /** As `track`, for a task whose result is a verdict unless it is `undefined`. */
  *attempt<Result>(step: string, task: Task<Result | undefined>): Task<Result | undefined> {
    const result = yield* this.track(step, task);
    if (result !== undefined) this.latest = step;
    return result;
  }

  get all(): StepStats[] {
    return [...this.byName.values()].map((stats) => ({
      ...stats,
      work: Math.round(stats.work),
      ms: Math.round(100 * stats.ms) / 100,
    }));
  }

  private *counting<Result>(step: string, task: Task<Result>): Task<Result> {
    const own = this.byName.get(step) ?? { step, work: 0, nodes: 0, cuts: 0, ms: 0 };
    this.byName.set(step, own);
    for (;;) {
      const before = { ...this.counted };
      const [{ nodes, cuts }, start] = [counters, performance.now()];
      const next = task.next();
      const spent = {
        work: next.done ? 0 : next.value,
        nodes: counters.nodes - nodes,
        cuts: counters.cuts - cuts,
        ms: performance.now() - start,
      };
      for (const measure of MEASURES) {
        const total = before[measure] + spent[measure];
        own[measure] += total - this.counted[measure];
        this.counted[measure] = total;
      }
      if (next.done) return next.value;
      yield next.value;
    }
  }
}
