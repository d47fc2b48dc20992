// Every admissible allocation that given weights and multipliers support is efficient. Those of the market under limits
// support an equilibrium without envy, so this searches the whole points of their face, outwards from it.
import { type Setting, TradeCutLoop } from '../decide/trade-cut-loop.js';
import type { Point } from '../linear/model.js';
import { atLeast } from '../linear/rows.js';
import { type Task, within } from '../linear/task.js';
import { Window } from '../linear/window.js';
import { inLowestTerms, reducedValues, type Support } from '../notions/weights.js';
import { clamp, max, min } from '../numbers/integers.js';
import { seededRandom } from '../numbers/random.js';
import { followPath, pointAt } from '../prices/market/limited/central-path.js';
import { scaleTerms } from '../prices/market/limited/scaled-terms.js';
import { Supports } from '../prices/market/limited/supports.js';
import { offerSupport } from '../prices/support.js';

/** Each path has its own cooling and thrift. Another one may get past a fold, or end on another face. */
const PATHS = [
  [0.3, 1],
  [0.5, 5],
  [0.2, 0.2],
  [0.6, 30],
];
const FACES_PER_PATH = 3;
/** In copies, or in steps of the path's precision if those are larger. In a small window most envy rows drop out. */
const RADII = [4n, 64n, 1n << 15n];
const PRECISION_BITS = 15n;
const BUDGET_PER_CELL = 100;
const LEAST_BUDGET = 50_000;
const NO_GUIDE = { variables: [], coefficients: [] };

function* searchFace(setting: Setting, support: Support, centre: Point, radius: bigint): Task<bigint[][] | null> {
  const { problem, given } = setting;
  const { lower, upper, rows } = problem.terms;
  const reduced = reducedValues(problem, support);
  const anchor = reduced.map((value, cell) =>
    value === 0n ? clamp(centre[cell], lower[cell], upper[cell]) : (value > 0n ? upper : lower)[cell],
  );
  const cells = [...reduced.keys()].filter((cell) => reduced[cell] === 0n && lower[cell] < upper[cell]);
  const reach = (cell: number): bigint => radius * (1n + ((upper[cell] - lower[cell]) >> PRECISION_BITS));
  const window = new Window(anchor, cells, {
    lower: cells.map((cell) => max(lower[cell] - anchor[cell], -reach(cell))),
    upper: cells.map((cell) => min(upper[cell] - anchor[cell], reach(cell))),
  });
  const tight = support.multipliers.map(([position]) => inLowestTerms(rows[position]));
  const onFace = { ...setting, given: [...given, ...tight.map((row) => [atLeast(row, row.limit)])] };
  offerSupport(problem, support);
  yield reduced.length / 2;
  return yield* new TradeCutLoop(onFace, NO_GUIDE, { window, tradeFree: true }).next();
}

export function* searchLimitedMarket(setting: Setting): Task<bigint[][] | undefined> {
  const { problem } = setting;
  const terms = yield* scaleTerms(problem);
  const random = seededRandom(1);
  for (const [attempt, [cooling, thrift]] of PATHS.entries()) {
    const end = yield* followPath(terms, cooling, thrift);
    const supports = end && (yield* Supports.of(problem, terms, end));
    if (!supports) continue;
    const centre = pointAt(problem.terms, terms, end);
    const budget = (LEAST_BUDGET + BUDGET_PER_CELL * centre.length) * (attempt + 1);
    yield* setting.cuts.open();
    for (let face = 0; face < (supports.isUnique ? 1 : FACES_PER_PATH); face++) {
      const support = yield* supports.extreme(random);
      for (const radius of RADII) {
        const found = yield* within(budget, searchFace(setting, support, centre, radius));
        if (found) return found;
      }
    }
  }
  return undefined;
}
