// The floating-point method to beat: the trade-cut loop of Bredereck, Figiel, Kaczmarczyk, Knop and Niedermeier
// (AAMAS 2021) on HiGHS. It is tuned beyond the paper: candidates maximise normalised welfare, so that few are
// dominated; trades are the smallest, so that each cut excludes much; the candidate model is kept between rounds; cuts
// share their indicators, and need none for a type with one copy.
import type { Highs, Model } from 'highs';

export interface FloatInstance {
  readonly counts: readonly number[];
  readonly values: readonly (readonly number[])[];
}

export type FloatVerdict = { status: 'found'; allocation: number[][] } | { status: 'none' | 'unknown' };

type Term = readonly [column: number, coefficient: number];
type Outcome = number[] | 'infeasible' | 'unknown';

// The fastest of the settings tried. The default gap lets dominated candidates through, and the feasibility jump
// costs more than most of these models take to solve.
const OPTIONS = { output_flag: false, mip_rel_gap: 1e-6, mip_heuristic_run_feasibility_jump: false };

/** An integer program to be minimised by a deadline. */
class Program {
  private readonly model: Model;
  private columns = 0;

  constructor(private readonly highs: Highs) {
    this.model = highs.createModel();
    this.model.options.set(OPTIONS);
  }

  addInteger(cost: number, most: number): number {
    this.model.addCol(cost, 0, most, { indices: [], values: [] });
    this.model.changeColIntegrality(this.columns, this.highs.constants.variableType.integer);
    return this.columns++;
  }

  addRow(least: number, terms: readonly Term[], most = Infinity): void {
    const used = terms.filter(([, coefficient]) => coefficient !== 0);
    this.model.addRow(least, most, { indices: used.map(([column]) => column), values: used.map(([, value]) => value) });
  }

  minimise(deadline: number): Outcome {
    const seconds = (deadline - performance.now()) / 1000;
    if (seconds <= 0) return 'unknown';
    this.model.zeroAllClocks();
    this.model.options.set('time_limit', seconds);
    this.model.run();
    const { optimal, infeasible } = this.highs.constants.modelStatus;
    const status = this.model.getModelStatus();
    if (status === optimal) return Array.from(this.model.getSolution().colValue, Math.round);
    return status === infeasible ? 'infeasible' : 'unknown';
  }

  dispose(): void {
    this.model.dispose();
  }
}

/** Envy-free and complete. Its first columns are the cells, agent by agent. */
function candidateProgram(highs: Highs, { counts, values }: FloatInstance): Program {
  const program = new Program(highs);
  const largest = Math.max(...counts);
  const cells = values.map((row) => {
    const whole = row.reduce((total, value, item) => total + Math.abs(value) * counts[item], 0) || 1;
    // Scaled so that the costs stay well above the solver's tolerances at any count.
    return row.map((value, item) => program.addInteger((-1000 * largest * value) / whole, counts[item]));
  });
  counts.forEach((count, item) => {
    program.addRow(
      count,
      cells.map((bundle) => [bundle[item], 1]),
      count,
    );
  });
  values.forEach((row, agent) => {
    const worth = (holder: number, sign: number) => row.map((value, item): Term => [cells[holder][item], sign * value]);
    for (const other of values.keys())
      if (other !== agent) program.addRow(0, [...worth(agent, 1), ...worth(other, -1)]);
  });
  return program;
}

/** The copies that the smallest improving trade takes from each cell. */
function smallestTrade(highs: Highs, { counts, values }: FloatInstance, held: number[][], deadline: number): Outcome {
  const program = new Program(highs);
  const given = held.map((bundle) => bundle.map((copies) => program.addInteger(1, copies)));
  const taken = held.map((bundle) => bundle.map((copies, item) => program.addInteger(0, counts[item] - copies)));
  const change = (agent: number, item: number, weight: number): Term[] => [
    [taken[agent][item], weight],
    [given[agent][item], -weight],
  ];
  for (const item of counts.keys())
    program.addRow(
      0,
      values.flatMap((_, agent) => change(agent, item, 1)),
      0,
    );
  const gains = values.map((row, agent) => row.flatMap((value, item) => change(agent, item, value)));
  for (const gain of gains) program.addRow(0, gain);
  program.addRow(1, gains.flat());
  const outcome = program.minimise(deadline);
  program.dispose();
  return Array.isArray(outcome) ? outcome.slice(0, values.length * counts.length) : outcome;
}

/** Excludes every allocation that holds what the trade takes away. */
function addCut(program: Program, counts: readonly number[], trade: number[], indicators: Map<string, number>): void {
  const shortfalls: Term[] = [];
  let least = 1;
  trade.forEach((copies, cell) => {
    if (copies === 0) return;
    const count = counts[cell % counts.length];
    if (count === 1) {
      shortfalls.push([cell, -1]);
      least--;
      return;
    }
    let indicator = indicators.get(`${cell}<${copies}`);
    if (indicator === undefined) {
      indicator = program.addInteger(0, 1);
      program.addRow(
        -Infinity,
        [
          [cell, 1],
          [indicator, count - copies + 1],
        ],
        count,
      );
      indicators.set(`${cell}<${copies}`, indicator);
    }
    shortfalls.push([indicator, 1]);
  });
  program.addRow(least, shortfalls);
}

/** Envy-free, complete and Pareto-efficient, as far as floating point can tell. Values must be whole. */
export function tradeCutLoop(highs: Highs, instance: FloatInstance, deadline: number): FloatVerdict {
  const { counts, values } = instance;
  const candidates = candidateProgram(highs, instance);
  const indicators = new Map<string, number>();
  try {
    for (;;) {
      const point = candidates.minimise(deadline);
      if (!Array.isArray(point)) return { status: point === 'infeasible' ? 'none' : 'unknown' };
      const allocation = values.map((_, agent) => point.slice(agent * counts.length, (agent + 1) * counts.length));
      const trade = smallestTrade(highs, instance, allocation, deadline);
      if (trade === 'infeasible') return { status: 'found', allocation };
      if (trade === 'unknown') return { status: 'unknown' };
      addCut(candidates, counts, trade, indicators);
    }
  } finally {
    candidates.dispose();
  }
}
