// From the end of the central path to weights and multipliers under which its ties hold exactly.
import type { Form } from '../../../linear/model.js';
import { evaluate, formOf, negated, type Term, variableForm } from '../../../linear/rows.js';
import type { Task } from '../../../linear/task.js';
import type { Support } from '../../../notions/weights.js';
import type { Random } from '../../../numbers/random.js';
import type { Problem } from '../../../problem/problem.js';
import { asMultiplier } from '../../type-prices.js';
import type { PathPoint } from './newton-step.js';
import type { ScaledTerms } from './scaled-terms.js';
import { TieCone } from './tie-cone.js';

/** The supports of one equilibrium. */
export class Supports {
  private constructor(
    private readonly terms: ScaledTerms,
    private readonly cone: TieCone,
    /** In the weights and multipliers: the charges on the bounds that the equilibrium lies on. None is negative. */
    private readonly charges: readonly Form[],
  ) {}

  /** `null` if the floating-point ties cannot all be made exact. */
  static *of(problem: Problem, terms: ScaledTerms, end: PathPoint): Task<Supports | null> {
    const { agentCount, itemCount, values } = problem;
    const { cells, rows, totals } = terms;
    const looseness = (bound: number): number => end.slacks[bound] / end.charges[bound];
    const multipliers = rows.map(({ isEquation }, row) =>
      isEquation || looseness(2 * cells.length + row) < 1 ? end.charges[2 * cells.length + row] : 0,
    );
    const cone = TieCone.near(
      [...end.weights.map((weight) => agentCount * weight), ...multipliers],
      [...totals, ...rows.map(({ unit }) => unit)],
      agentCount,
    );
    const bids: { charge: Form; looseness: number }[] = [];
    for (const [index, { cell, agent, isCapped, rows: charging, wholeSizes }] of cells.entries()) {
      const reduced = formOf([
        [agent, values[agent][cell % itemCount]],
        ...charging.map((row, entry): Term => [agentCount + row, -wholeSizes[entry]]),
      ]);
      const [below, above] = [looseness(index), isCapped ? looseness(cells.length + index) : Infinity];
      bids.push({ charge: above < below ? reduced : negated(reduced), looseness: Math.min(below, above) });
      yield 2;
    }
    const ties = bids.filter((bid) => bid.looseness > 1).sort((left, right) => right.looseness - left.looseness);
    for (const { charge } of ties) yield* cone.tie(charge);
    const charges = [
      ...bids.map(({ charge }) => charge),
      ...rows.flatMap(({ isEquation }, row) => (isEquation ? [] : [variableForm(agentCount + row)])),
    ];
    // A tie on which nothing is held shows only now, as a charge just below 0.
    for (let before = Infinity; ; ) {
      const negative = charges.filter((charge) => evaluate(charge, cone.point) < 0n);
      yield charges.length / 3;
      if (negative.length === 0) return new Supports(terms, cone, charges);
      if (cone.freedom === before) return null;
      before = cone.freedom;
      for (const charge of negative) yield* cone.tie(charge);
    }
  }

  /** Whether `extreme` has only one answer. */
  get isUnique(): boolean {
    return this.cone.freedom === 0;
  }

  /** One with as many ties as can be had together, so that remainders have somewhere to go. */
  *extreme(random: Random): Task<Support> {
    const { budgets, rows } = this.terms;
    const cone = this.cone.copy();
    yield* cone.wander(this.charges, random);
    const multipliers = rows
      .map(({ position }, row) => asMultiplier(position, cone.point[budgets.length + row]))
      .filter(([, price]) => price !== 0n);
    return { weights: cone.point.slice(0, budgets.length), multipliers };
  }
}
