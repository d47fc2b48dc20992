// Eisenbrand and Shmonin (2008) split `Q` into regions, each with a fixed map from `b` to a solution. This builds
// only the regions that a search for a counterexample runs into. It ends because there are finitely many pieces, and
// within one the slacks are bounded below while none is at least an earlier one in every row (Dickson's lemma).
import { UnboundedSolver } from '../ilp/unbounded.js';
import type { Clause, Point } from '../linear/model.js';
import { complement } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import type { Rational } from '../numbers/rational.js';
import { weightedSum } from './affine.js';
import { chamberAt } from './chamber.js';
import { type Piece, pieceAroundZ } from './piece.js';
import { RightHandSides } from './right-hand-sides.js';
import type { Counterexample, Sentence } from './sentence.js';
import { coverAround } from './shift.js';

interface Candidate {
  readonly point: Point;
  readonly b: Rational[];
}

class Search {
  /** What every counterexample satisfies. */
  private readonly known: Clause[];

  constructor(private readonly sides: RightHandSides) {
    this.known = sides.space.rows.map((row) => [row]);
  }

  *counterexample(): Task<Candidate | null> {
    const { sides } = this;
    for (;;) {
      const candidate = yield* this.nextCandidate(this.solverFor(sides.space.dimension, []));
      if (!candidate) return null;
      const piece = pieceAroundZ(sides, candidate.point) ?? (yield* chamberAt(sides, candidate.point));
      if (!piece) return candidate;
      const uncovered = yield* this.counterexampleIn(piece);
      if (uncovered) return uncovered;
      this.known.push(piece.border.map(complement));
    }
  }

  private *counterexampleIn(piece: Piece): Task<Candidate | null> {
    const within = [...piece.border, ...piece.space.rows].map((row) => [row]);
    const solver = this.solverFor(piece.space.dimension, within);
    for (;;) {
      const candidate = yield* this.nextCandidate(solver);
      const cover = candidate && (yield* coverAround(piece, candidate.point));
      if (!cover) return candidate;
      solver.add(cover);
    }
  }

  /** Tight right-hand sides come first: they are the likeliest to fail, and their solutions serve the looser ones. */
  private solverFor(dimension: number, clauses: readonly Clause[]): UnboundedSolver {
    const looseness = weightedSum(this.sides.floors.map((floor) => [1n, floor]));
    return new UnboundedSolver(dimension, [...this.known, ...clauses], looseness);
  }

  private *nextCandidate(solver: UnboundedSolver): Task<Candidate | null> {
    for (;;) {
      const point = yield* solver.next();
      if (!point) return null;
      const outcome = yield* this.sides.realise(point);
      if ('b' in outcome) return { point, b: outcome.b };
      this.known.push([outcome.cut]);
      solver.add([outcome.cut]);
    }
  }
}

/** `null` if the sentence is valid. */
export function* findCounterexample(sentence: Sentence): Task<Counterexample | null> {
  const found = yield* new Search(yield* RightHandSides.of(sentence)).counterexample();
  return found && { b: found.b, z: found.point.slice(0, sentence.integers) };
}
