// The open terms, parted into what binds one agent and what agents share. All numbers are whole, and exact in doubles.
import type { Task } from '../../linear/task.js';
import { abs } from '../../numbers/integers.js';
import { FEW_COPIES } from '../../problem/copies.js';
import type { Problem } from '../../problem/problem.js';
import { openTerms } from '../open-terms.js';

/** `Σ sizes[k]·copies[places[k]] ≤ limit`, or `≥` for a need. Sizes are positive. */
export interface OwnRow {
  readonly places: readonly number[];
  readonly sizes: readonly number[];
  readonly limit: number;
  readonly isNeed: boolean;
}

/** A place is one of the agent's open cells. Copies count from its lower bound. */
export interface Place {
  readonly item: number;
  readonly value: number;
  readonly range: number;
  /** The shared rows that count it, and at what size. */
  readonly rows: number[];
  readonly sizes: number[];
}

export interface OwnTerms {
  readonly places: Place[];
  readonly rows: OwnRow[];
}

export interface SharedRow {
  /** Among the terms' rows. For an equation, the next one is its other half. */
  readonly position: number;
  readonly limit: number;
  isEquation: boolean;
}

export interface SplitTerms {
  readonly agents: readonly OwnTerms[];
  readonly shared: readonly SharedRow[];
}

/** With few copies of each type, sums of numbers up to here stay exact. */
const LARGEST = 1n << 30n;

/** The prices of the shared rows are kept in a dense square matrix. */
const MOST_SHARED_ROWS = 1500;

/** `null` where bundles are not a matter of few copies, or the lower bounds alone break a term. */
export function* splitTerms(problem: Problem): Task<SplitTerms | null> {
  const { terms, values, itemCount, money } = problem;
  if (money || terms.lower.some((least, cell) => least > terms.upper[cell])) return null;
  const { cells, rows } = yield* openTerms(problem);
  const agents = values.map((): OwnTerms => ({ places: [], rows: [] }));
  const agentOf = (cell: number): number => Math.floor(cell / itemCount);
  const placeOf = new Int32Array(terms.lower.length);
  for (const cell of cells) {
    const item = cell % itemCount;
    const [value, range] = [values[agentOf(cell)][item], terms.upper[cell] - terms.lower[cell]];
    if (range > FEW_COPIES || abs(value) > LARGEST) return null;
    const place = { item, value: Number(value), range: Number(range), rows: [], sizes: [] };
    placeOf[cell] = agents[agentOf(cell)].places.push(place) - 1;
    if (placeOf[cell] % 256 === 0) yield 30;
  }
  const shared: SharedRow[] = [];
  for (const { row, cells: counted, sizes: whole, limit } of rows) {
    if (counted.length === 0 || abs(limit) > LARGEST || whole.some((size) => abs(size) > LARGEST)) return null;
    const sizes = whole.map(Number);
    // By the whole row and not its open cells, since a certificate bounds each agent's gain from their own rows alone.
    const { variables } = terms.rows[row];
    const [owner, last] = [agentOf(variables[0]), shared.at(-1)];
    if (owner === agentOf(variables[variables.length - 1])) {
      const isNeed = sizes[0] < 0;
      const places = counted.map((cell) => placeOf[cell]);
      agents[owner].rows.push({ places, sizes: sizes.map(Math.abs), limit: Number(isNeed ? -limit : limit), isNeed });
    } else if (terms.rows[row].origin.rule === 'complete' && last?.position === row - 1) last.isEquation = true;
    else {
      for (const [term, cell] of counted.entries()) {
        const place = agents[agentOf(cell)].places[placeOf[cell]];
        place.rows.push(shared.length);
        place.sizes.push(sizes[term]);
      }
      if (shared.push({ position: row, limit: Number(limit), isEquation: false }) > MOST_SHARED_ROWS) return null;
    }
    yield counted.length >> 3;
  }
  return { agents, shared };
}
