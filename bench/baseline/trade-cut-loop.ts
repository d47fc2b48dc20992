// The floating-point method to beat: the trade-cut loop of Bredereck, Figiel, Kaczmarczyk, Knop and Niedermeier
// (AAMAS 2021) on HiGHS, extended to limits, money and EF1. It is tuned beyond the paper: candidates maximise
// normalised welfare, so that few are dominated, and the candidate model is kept between rounds.
import type { Highs } from 'highs';
import { total } from '../../src/experiments/statistics.js';
import { type FloatModel, loadModel, worth } from './float-model.js';
import { type Outcome, Program, type Term, times, valueAt } from './program.js';
import { cutter, smallestTrade } from './trades.js';

export interface Wanted {
  /** EF1 in place of envy-freeness. Its rows are many and large, so each comes in when it is broken. */
  readonly isUpToOne: boolean;
  /** Candidates maximise the lowest value. For rent, that is `leximin`'s first and hardest step. */
  readonly isMaximin: boolean;
}

type Pair = readonly [agent: number, other: number];

/** Money makes values comparable. Without it they are normalised, and kept well above the solver's tolerances. */
function welfare(model: FloatModel): Term[] {
  const { counts, values, purses } = model;
  const largest = Math.max(...counts);
  return values.flatMap((row, agent) => {
    const whole = total(row.map((value, item) => Math.abs(value) * counts[item])) || 1;
    return times(worth(model, agent), purses.length > 0 ? 1 : (1000 * largest) / whole);
  });
}

const advantage = (model: FloatModel, [agent, other]: Pair): Term[] => [
  ...times(worth(model, agent), model.entitlements[other]),
  ...times(worth(model, agent, other), -model.entitlements[agent]),
];

/** The cells out of which one copy may be taken, with what that adds to the advantage. */
const reliefs = ({ values, cells, entitlements }: FloatModel, [agent, other]: Pair): Term[] =>
  values[agent].flatMap((value, item): Term[] => {
    if (value > 0) return [[cells[other][item], value * entitlements[agent]]];
    return value < 0 ? [[cells[agent][item], -value * entitlements[other]]] : [];
  });

const enviesBeyondOne = (model: FloatModel, pair: Pair, point: readonly number[]): boolean =>
  valueAt(advantage(model, pair), point) +
    Math.max(0, ...reliefs(model, pair).map(([cell, relief]) => (point[cell] > 0 ? relief : 0))) <
  0;

function forbidEnvy(program: Program, model: FloatModel, pair: Pair, isUpToOne: boolean): void {
  // A choice may be fractional: it can add no more than the best whole one.
  const choices = (isUpToOne ? reliefs(model, pair) : []).map(([cell, relief]): Term => {
    const choice = program.addColumn(0, 0, 1, false);
    program.addRow(0, [
      [cell, 1],
      [choice, -1],
    ]);
    return [choice, relief];
  });
  if (isUpToOne)
    program.addRow(
      0,
      choices.map(([choice]) => [choice, 1]),
      1,
    );
  const allowance = model.purses.length > 0 ? Math.max(...pair.map((agent) => model.entitlements[agent])) : 0;
  program.addRow(-allowance, [...advantage(model, pair), ...choices]);
}

/** A fair and Pareto-efficient point of the model, as far as floating point can tell. */
export function tradeCutLoop(
  highs: Highs,
  model: FloatModel,
  { isUpToOne, isMaximin }: Wanted,
  deadline: number,
): Outcome {
  const agents = [...model.values.keys()];
  const pairs = agents.flatMap((agent) => agents.flatMap((other): Pair[] => (other === agent ? [] : [[agent, other]])));
  const candidates = new Program(highs);
  try {
    loadModel(candidates, model, isMaximin ? [] : welfare(model));
    if (isMaximin) {
      const lowest = candidates.addColumn(-1, -Infinity, Infinity);
      for (const agent of agents) candidates.addRow(0, [...worth(model, agent), [lowest, -1]]);
    }
    if (!isUpToOne) for (const pair of pairs) forbidEnvy(candidates, model, pair, false);
    const cut = cutter(candidates, model);
    for (;;) {
      const point = candidates.minimise(deadline);
      if (!Array.isArray(point)) return point;
      const envious = isUpToOne ? pairs.filter((pair) => enviesBeyondOne(model, pair, point)) : [];
      for (const pair of envious) forbidEnvy(candidates, model, pair, true);
      if (envious.length > 0) continue;
      const trade = smallestTrade(highs, model, point, deadline);
      if (!Array.isArray(trade)) return trade === 'infeasible' ? point : trade;
      cut(trade);
    }
  } finally {
    candidates.dispose();
  }
}
