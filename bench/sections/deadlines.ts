import type { CheckOptions } from '../../src/api/result.js';
import { type Case, changed, type Settings, surveyCases } from '../cases.js';
import { printTable, type Row, showStatus, showTime } from '../output.js';
import { product } from '../product.js';
import { sized } from './large.js';

function casesFor(settings: Settings): Case[] {
  return [
    ...sized('household', settings, 1000, 1000),
    ...sized('courses', settings, 5000, 400),
    ...sized('timetable', settings, 1700, 350),
    ...sized('buyout', settings, 50, 1000),
    ...sized('whole-house', settings, 20, 100_000).map((tried) => ({ ...tried, objective: 'leximin' })),
    ...surveyCases().map((tried) => changed({ ...tried, fair: ['ef1'], objective: undefined }, { limits: [] })),
  ];
}

async function overrun<Result>(seconds: number, call: () => Promise<Result>): Promise<[Result, string]> {
  const startedAt = performance.now();
  const result = await call();
  const overMs = performance.now() - startedAt - 1000 * seconds;
  return [result, overMs > 0 ? `${showTime(overMs)} over` : 'in time'];
}

/** With the default options, so the next best is part of the time, and with the reading of the instance. */
export async function deadlines(settings: Settings): Promise<void> {
  const { timeLimit } = settings;
  const rows: Row[] = [];
  for (const { id, instance, fair, efficient, objective } of casesFor(settings)) {
    showStatus(id);
    const solving = (options: CheckOptions) => product.solve(instance, { fair, efficient, objective, ...options });
    const [result, solved] = await overrun(timeLimit, () => solving({ timeLimit }));
    const [, cancelled] = await overrun(timeLimit, () =>
      solving({ timeLimit: Infinity, signal: AbortSignal.timeout(Math.round(1000 * timeLimit)) }),
    );
    const division = result.status === 'found' ? result : result.status !== 'error' && result.alternative;
    const [, checked] = division
      ? await overrun(timeLimit, () => product.check(instance, division, { timeLimit }))
      : [null, '-'];
    rows.push([id, `${instance.values.length} × ${instance.counts.length}`, result.status, solved, cancelled, checked]);
  }
  printTable(['instance', 'agents × types', 'verdict', '`solve`', '`solve`, cancelled', '`check`'], rows);
}
