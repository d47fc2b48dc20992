import { type Counts, noCounts, STATUSES, type Status, totalOf } from './jobs.js';

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 100 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export class Progress {
  readonly counts: Counts;
  private readonly startedAt = performance.now();
  private doneNow = 0;

  /** `toDo` is unknown for a stream. `earlier` results count as done, but say nothing about the pace. */
  constructor(
    private readonly toDo: number | undefined,
    earlier = noCounts(),
  ) {
    this.counts = { ...earlier };
  }

  get done(): number {
    return totalOf(this.counts);
  }

  get seconds(): number {
    return (performance.now() - this.startedAt) / 1000;
  }

  count(status: Status): void {
    this.counts[status]++;
    this.doneNow++;
  }

  /** As in "40 of 100 done (31 found, 9 none)". */
  describe(): string {
    const { toDo, done, doneNow, counts } = this;
    const tally = STATUSES.filter((status) => counts[status] > 0).map((status) => `${counts[status]} ${status}`);
    const outOf = toDo === undefined ? '' : ` of ${done - doneNow + toDo}`;
    return `${done}${outOf} done${done > 0 ? ` (${tally.join(', ')})` : ''}`;
  }

  /** With the time left at the pace so far, where that can be told. */
  forecast(seconds = this.seconds): string {
    const { toDo = 0, doneNow } = this;
    if (doneNow === 0 || doneNow >= toDo) return this.describe();
    return `${this.describe()}, about ${duration(((toDo - doneNow) * seconds) / doneNow)} left`;
  }
}
