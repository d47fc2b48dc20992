import type { Row } from '../linear/model.js';
import { floorDiv, gcdOf } from '../numbers/integers.js';
import { type Affine, notAbove, notBelow, type Quotient, variableOf, weightedSum } from './affine.js';

/** The same floor at every integer point, with the smallest denominator. */
export function lowestTerms({ numerator, denominator }: Quotient): Quotient {
  const divisor = gcdOf([denominator, ...numerator.coefficients]);
  return {
    numerator: {
      variables: numerator.variables,
      coefficients: numerator.coefficients.map((coefficient) => coefficient / divisor),
      constant: floorDiv(numerator.constant, divisor),
    },
    denominator: denominator / divisor,
  };
}

/** Integer variables under rows, to which floors can be added as further variables. */
export class Space {
  readonly rows: Row[] = [];

  constructor(public dimension: number) {}

  newVariable(): Affine {
    return variableOf(this.dimension++);
  }

  floor(quotient: Quotient): Affine {
    const { numerator, denominator } = lowestTerms(quotient);
    if (denominator === 1n) return numerator;
    const floor = this.newVariable();
    const remainder = weightedSum([
      [1n, numerator],
      [-denominator, floor],
    ]);
    this.rows.push(notBelow(remainder, 0n), notAbove(remainder, denominator - 1n));
    return floor;
  }
}
