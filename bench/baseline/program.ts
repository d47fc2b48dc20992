import type { Highs, Model } from 'highs';

export type Term = readonly [column: number, coefficient: number];
export type Outcome = number[] | 'infeasible' | 'unknown';

// The fastest of the settings tried. The default gap lets dominated candidates through, and the feasibility jump
// costs more than most of these models take to solve.
const OPTIONS = { output_flag: false, mip_rel_gap: 1e-6, mip_heuristic_run_feasibility_jump: false };

export const times = (terms: readonly Term[], factor: number): Term[] =>
  terms.map(([column, coefficient]) => [column, factor * coefficient]);

export const valueAt = (terms: readonly Term[], point: readonly number[]): number =>
  terms.reduce((sum, [column, coefficient]) => sum + coefficient * point[column], 0);

/** A program to be minimised by a deadline. */
export class Program {
  private readonly model: Model;
  private columns = 0;

  constructor(private readonly highs: Highs) {
    this.model = highs.createModel();
    this.model.options.set(OPTIONS);
  }

  addColumn(cost: number, least: number, most: number, isWhole = true): number {
    this.model.addCol(cost, least, most, { indices: [], values: [] });
    if (isWhole) this.model.changeColIntegrality(this.columns, this.highs.constants.variableType.integer);
    return this.columns++;
  }

  addRow(least: number, terms: readonly Term[], most = Infinity): void {
    const used = terms.filter(([, coefficient]) => coefficient !== 0);
    this.model.addRow(least, most, { indices: used.map(([column]) => column), values: used.map(([, value]) => value) });
  }

  /** Values that are within HiGHS's tolerance of a whole number are rounded to it. */
  minimise(deadline: number): Outcome {
    const seconds = (deadline - performance.now()) / 1000;
    if (seconds <= 0) return 'unknown';
    this.model.zeroAllClocks();
    this.model.options.set('time_limit', seconds);
    this.model.run();
    const { optimal, infeasible } = this.highs.constants.modelStatus;
    const status = this.model.getModelStatus();
    const tidy = (value: number): number => (Math.abs(value - Math.round(value)) < 1e-4 ? Math.round(value) : value);
    if (status === optimal) return Array.from(this.model.getSolution().colValue, tidy);
    return status === infeasible ? 'infeasible' : 'unknown';
  }

  dispose(): void {
    this.model.dispose();
  }
}
