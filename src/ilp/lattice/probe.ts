// Lenstra's idea (1983): a polytope either holds an integer point near its centre or is thin in some whole direction,
// and a reduced lattice basis finds the one or the other in time that follows the digits of its size. All of this
// only proposes: the search checks the point, and a split along any whole direction is sound.
import type { Form } from '../../linear/model.js';
import { evaluate, formOf, normalise } from '../../linear/rows.js';
import type { Task } from '../../linear/task.js';
import { dot, roundDiv } from '../../numbers/integers.js';
import { reduceLattice } from '../../numbers/lattice-reduction.js';
import { innerProduct, leastSquares, subtractMultiple } from '../../numbers/orthogonalise.js';
import { seededRandom } from '../../numbers/random.js';
import { AffineLattice, addMultiple, combine } from './affine-lattice.js';
import { analyticCentre, type Polytope } from './analytic-centre.js';
import type { Neighbourhood, Slab } from './neighbourhood.js';

/** Directions come thinnest first. */
export type Finding = { readonly point: bigint[] } | { readonly directions: Form[] };

/** Widening every row by less than 1 adds no integer point, and gives the polytope an interior. */
const WIDENING = 0.4;
const ATTEMPTS = 60;
/** A direction is thin if one step along it is at least this long, with the inscribed ellipsoid as the unit ball. */
const THIN = 0.7;

const valueAt = ({ variables, coefficients }: Form, point: Float64Array): number =>
  variables.reduce((total, variable, term) => total + Number(coefficients[term]) * point[variable], 0);

export const steepness = ({ coefficients }: Form): number =>
  coefficients.reduce((most, value) => Math.max(most, Math.abs(Number(value))), 0);

const spreadOut = ({ variables, coefficients }: Form, length: number): bigint[] => {
  const dense = new Array<bigint>(length).fill(0n);
  variables.forEach((variable, term) => {
    dense[variable] = coefficients[term];
  });
  return dense;
};

/** Multiples of the equations do not change a direction, so they are used to make its coefficients small. */
function directionsOf(gauges: bigint[][], equations: readonly Slab[], { variables }: Neighbourhood): Finding {
  const normals = equations.map(({ form }) => spreadOut(form, variables.length));
  const directions = gauges.flatMap((gauge) => {
    for (let pass = 0, changed = gauge.length > 0; changed && pass < 20; pass++) {
      changed = false;
      for (const normal of normals) {
        const factor = roundDiv(dot(gauge, normal), dot(normal, normal));
        addMultiple(gauge, normal, -factor);
        changed ||= factor !== 0n;
      }
    }
    const form = formOf(gauge.map((coefficient, index) => [variables[index], coefficient]));
    return form.variables.length === 0 ? [] : [normalise({ ...form, limit: 0n }).form];
  });
  return { directions };
}

/** Moves the lattice's origin next to `start`, and returns what is left of `start` in the lattice's coordinates. */
function approach(lattice: AffineLattice, steps: readonly Float64Array[], start: Float64Array): Float64Array | null {
  for (let round = 0; round < 6; round++) {
    const target = start.map((value, index) => value - Number(lattice.origin[index]));
    const { solution } = leastSquares(
      steps.map((step) => step.slice()),
      target,
    );
    if (!solution.every(Number.isFinite)) return null;
    if (solution.every((value) => Math.abs(value) < 100)) return solution;
    for (const [axis, { step }] of lattice.axes.entries())
      addMultiple(lattice.origin, step, BigInt(Math.round(solution[axis])));
  }
  return null;
}

function polytopeAround(
  start: Float64Array,
  slabs: readonly Slab[],
  steps: Float64Array[],
  origin: bigint[],
): Polytope {
  const columns = steps.map(() => new Float64Array(slabs.length));
  const below = new Float64Array(slabs.length);
  const above = new Float64Array(slabs.length);
  slabs.forEach(({ form, lower, upper }, row) => {
    let value = 0;
    form.variables.forEach((variable, term) => {
      const coefficient = Number(form.coefficients[term]);
      for (let axis = 0; axis < steps.length; axis++) {
        columns[axis][row] += coefficient * steps[axis][variable];
        value += coefficient * steps[axis][variable] * start[axis];
      }
    });
    const atOrigin = evaluate(form, origin);
    below[row] = Math.max(0, Number(atOrigin - lower) + value) + WIDENING;
    above[row] = Math.max(0, Number(upper - atOrigin) - value) + WIDENING;
  });
  return { columns, below, above };
}

/** Babai's nearest-plane rounding, with some noise on every attempt but the first. */
function nearbyPoint(triangle: readonly Float64Array[], centre: Float64Array, noise: () => number): Float64Array {
  const error = new Float64Array(centre.length);
  const point = new Float64Array(centre.length);
  for (let axis = centre.length - 1; axis >= 0; axis--) {
    point[axis] = Math.round(centre[axis] - error[axis] / triangle[axis][axis] + noise());
    subtractMultiple(error, triangle[axis], centre[axis] - point[axis], axis);
  }
  return point;
}

function isInside({ columns, below, above }: Polytope, coordinates: Float64Array, start: Float64Array): boolean {
  const values = new Float64Array(below.length);
  for (const [axis, column] of columns.entries()) subtractMultiple(values, column, start[axis] - coordinates[axis]);
  return values.every((value, row) => -below[row] <= value && value <= above[row]);
}

export function* probe(neighbourhood: Neighbourhood): Task<Finding> {
  const { anchor, variables, slabs } = neighbourhood;
  const equations = slabs.filter(({ lower, upper }) => lower === upper);
  const inequalities = slabs.filter(({ lower, upper }) => lower !== upper);
  const cutOff = slabs.find(({ form, lower, upper }) => {
    const value = valueAt(form, neighbourhood.start);
    const tolerance = 0.01 + 1e-8 * steepness(form);
    return lower > upper || value < Number(lower) - tolerance || value > Number(upper) + tolerance;
  });
  if (cutOff) return directionsOf([spreadOut(cutOff.form, variables.length)], [], neighbourhood);

  const lattice = new AffineLattice(variables.length);
  for (const { form, lower } of equations.toSorted((left, right) => steepness(left.form) - steepness(right.form))) {
    const fractional = yield* lattice.restrict(form, lower);
    if (fractional) return directionsOf([fractional], equations, neighbourhood);
  }

  const steps = lattice.axes.map(({ step }) => Float64Array.from(step, Number));
  const start = approach(lattice, steps, neighbourhood.start);
  if (!start) return { directions: [] };
  const polytope = polytopeAround(start, inequalities, steps, lattice.origin);
  const ellipsoid = yield* analyticCentre(polytope);
  const reduction = ellipsoid && (yield* reduceLattice(ellipsoid.triangle));
  if (!reduction) return { directions: [] };

  const { triangle } = ellipsoid;
  const unreducedCentre = ellipsoid.centre.map((value, axis) => value + start[axis]);
  const whole = unreducedCentre.map(Math.round);
  const rest = unreducedCentre.map((value, axis) => value - whole[axis]);
  const centre = Float64Array.from(reduction.backward, (line) => innerProduct(line, rest));
  const random = seededRandom(steps.length);
  const exactSteps = lattice.axes.map(({ step }) => step);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const coordinates = whole.slice();
    nearbyPoint(triangle, centre, () => (random() - 0.5) * Math.sqrt(attempt / ATTEMPTS)).forEach((times, axis) => {
      subtractMultiple(coordinates, reduction.forward[axis], -times);
    });
    yield (steps.length * (2 * steps.length + inequalities.length)) / 500;
    if (!isInside(polytope, coordinates, start)) continue;
    const offsets = combine(exactSteps, coordinates, variables.length);
    addMultiple(offsets, lattice.origin, 1n);
    if (slabs.some(({ form, lower, upper }) => evaluate(form, offsets) < lower || evaluate(form, offsets) > upper))
      continue;
    const point = [...anchor];
    variables.forEach((variable, index) => {
      point[variable] += offsets[index];
    });
    return { point };
  }

  const gauges = lattice.axes.map(({ gauge }) => gauge);
  const lastWide = triangle.findLastIndex((vector, axis) => axis < steps.length - 1 && Math.abs(vector[axis]) < THIN);
  const thin = reduction.backward.slice(lastWide + 1).reverse();
  return directionsOf(
    thin.map((line) => combine(gauges, line, variables.length)),
    equations,
    neighbourhood,
  );
}
