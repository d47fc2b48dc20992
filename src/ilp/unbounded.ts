// Integer programming without a box. Branching need not end on an unbounded set, but a system that has a whole
// solution has a small one (von zur Gathen and Sieveking, 1978), so a box of that size loses nothing. Smaller boxes
// come first: they are quicker, and their points are easier to read.
import type { Box, Clause, Form, Row } from '../linear/model.js';
import type { Task } from '../linear/task.js';
import { abs, floorDiv, max, min } from '../numbers/integers.js';
import { Solver } from './solver.js';

/** `null` where nothing is known. */
interface OpenBox {
  readonly lower: (bigint | null)[];
  readonly upper: (bigint | null)[];
}

const FIRST_RADIUS = 8n;

/** Tightens the box by one row. Says whether an open side was closed. */
function propagate({ variables, coefficients, limit }: Row, { lower, upper }: OpenBox): boolean {
  const least = variables.map((variable, term) => {
    const bound = (coefficients[term] > 0n ? lower : upper)[variable];
    return bound === null ? null : bound * coefficients[term];
  });
  const openTerms = least.filter((value) => value === null).length;
  const room = least.reduce((left: bigint, value) => left - (value ?? 0n), limit);
  let closed = false;
  variables.forEach((variable, term) => {
    if (openTerms > (least[term] === null ? 1 : 0)) return;
    const reach = floorDiv(room + (least[term] ?? 0n), abs(coefficients[term]));
    closed ||= (coefficients[term] > 0n ? upper : lower)[variable] === null;
    if (coefficients[term] > 0n) upper[variable] = min(upper[variable] ?? reach, reach);
    else lower[variable] = max(lower[variable] ?? -reach, -reach);
  });
  return closed;
}

function* impliedBox(dimension: number, clauses: readonly Clause[]): Task<OpenBox> {
  const box: OpenBox = { lower: new Array(dimension).fill(null), upper: new Array(dimension).fill(null) };
  for (let closed = true; closed; ) {
    closed = false;
    for (const clause of clauses) {
      if (clause.length !== 1) continue;
      closed = propagate(clause[0], box) || closed;
      yield clause[0].variables.length / 4;
    }
  }
  return box;
}

const closeAt = ({ lower, upper }: OpenBox, radius: bigint): Box => ({
  lower: lower.map((bound, variable) => bound ?? min(upper[variable] ?? 0n, 0n) - radius),
  upper: upper.map((bound, variable) => bound ?? max(lower[variable] ?? 0n, 0n) + radius),
});

/**
 * A radius that is likely to do, and one that is enough for any choice of one row from each clause: `dimension + 1`
 * times the largest minor of the rows with their limits, which Hadamard's inequality bounds column by column.
 */
function radii(dimension: number, clauses: readonly Clause[]): { likely: bigint; enough: bigint } {
  const largest = new Array<bigint>(dimension).fill(1n);
  let largestLimit = 1n;
  for (const { variables, coefficients, limit } of clauses.flat()) {
    largestLimit = max(largestLimit, abs(limit));
    variables.forEach((variable, term) => {
      largest[variable] = max(largest[variable], abs(coefficients[term]));
    });
  }
  const root = BigInt(Math.ceil(Math.sqrt(dimension + 1)));
  const minor = largest.reduce((product, entry) => product * root * entry, root * largestLimit);
  return { likely: 256n * largestLimit, enough: BigInt(dimension + 1) * minor };
}

/** Like `Solver`, for variables that range over all the integers. */
export class UnboundedSolver {
  private readonly clauses: Clause[] = [];
  private radius = FIRST_RADIUS;
  private solver: Solver | null = null;
  private isBoxImplied = false;

  constructor(
    private readonly dimension: number,
    clauses: readonly Clause[],
    private readonly guide?: Form,
  ) {
    for (const clause of clauses) this.add(clause);
  }

  add(clause: Clause): void {
    if (clause.some(({ variables, limit }) => variables.length === 0 && limit >= 0n)) return;
    const possible = clause.filter(({ variables }) => variables.length > 0);
    this.clauses.push(possible);
    this.solver?.add(possible);
  }

  /** A point that satisfies all the clauses so far, or `null` if there is none of any size. */
  *next(): Task<bigint[] | null> {
    if (this.clauses.some((clause) => clause.length === 0)) return null;
    if (this.dimension === 0) return [];
    for (;;) {
      this.solver ??= yield* this.boxedSolver();
      const point = this.solver && (yield* this.solver.next());
      if (point || this.isBoxImplied) return point;
      const { likely, enough } = radii(this.dimension, this.clauses);
      if (this.radius >= enough) return null;
      this.radius = this.radius === FIRST_RADIUS ? min(likely, enough) : enough;
      this.solver = null;
    }
  }

  private *boxedSolver(): Task<Solver | null> {
    const implied = yield* impliedBox(this.dimension, this.clauses);
    const box = closeAt(implied, this.radius);
    const isEmpty = box.lower.some((bound, variable) => bound > box.upper[variable]);
    this.isBoxImplied = isEmpty || !(implied.lower.includes(null) || implied.upper.includes(null));
    return isEmpty ? null : new Solver({ ...box, clauses: [...this.clauses] }, { guide: this.guide });
  }
}
