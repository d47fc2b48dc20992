import assert from 'node:assert/strict';
import { test } from 'node:test';
import { improvements, solveModel } from '../../src/ilp/solve.js';
import { Solver } from '../../src/ilp/solver.js';
import { atLeast, atMost, equalTo, evaluate, formOf, satisfies } from '../../src/linear/rows.js';
import { finish, within } from '../../src/linear/task.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { checkRefutation } from '../../src/proof/refutation-check.js';

const dense = (coefficients) => formOf(coefficients.map((value, variable) => [variable, BigInt(value)]));

/** `scale` blows the coefficients up until doubles cannot tell them apart; `shift` moves the box far from 0. */
function randomModel(random, { scale = 1n, shift = 0n } = {}) {
  const pick = (low, high) => BigInt(randomInteger(random, low, high));
  const size = randomInteger(random, 1, 5);
  const lower = Array.from({ length: size }, () => shift + pick(-3, 1));
  const upper = lower.map((value) => value + pick(0, 4));
  const row = () => {
    const form = dense(lower.map(() => (random() < 0.3 ? 0n : scale * pick(-6, 6) + (scale > 1n ? pick(-1, 1) : 0n))));
    const inside = lower.map((value) => value + pick(0, 3));
    return atMost(form, evaluate(form, inside) + pick(-2, 2));
  };
  const clauses = Array.from({ length: randomInteger(random, 0, 9) }, () =>
    Array.from({ length: randomInteger(random, 1, 3) }, row),
  );
  if (random() < 0.3) clauses.push(...((equation) => equalTo(equation, equation.limit))(row()));
  return { lower, upper, clauses };
}

function solutionsOf({ lower, upper, clauses }) {
  let points = [[]];
  lower.forEach((low, variable) => {
    const values = Array.from({ length: Number(upper[variable] - low) + 1 }, (_, step) => low + BigInt(step));
    points = points.flatMap((point) => values.map((value) => [...point, value]));
  });
  return points.filter((point) => clauses.every((clause) => satisfies(point, clause)));
}

/** Solves within a budget of work, and checks the point or the refutation. */
function decide(model, budget = 3e6) {
  const solver = new Solver(model, { record: true });
  const point = finish(within(budget, solver.next()));
  assert.notEqual(point, undefined, 'not decided within its budget of work');
  if (!point) {
    const refutation = finish(solver.refutation());
    assert.ok(refutation.premises.every((premise) => model.clauses.includes(premise)));
    checkRefutation(model, refutation);
    return false;
  }
  assert.ok(point.every((value, variable) => model.lower[variable] <= value && value <= model.upper[variable]));
  assert.ok(model.clauses.every((clause) => satisfies(point, clause)));
  return true;
}

const KINDS = {
  small: {},
  'with 21-digit coefficients': { scale: 10n ** 20n },
  'far from the origin': { shift: 10n ** 40n },
  'beyond the range of a double': { shift: 10n ** 400n },
};

for (const [name, kind] of Object.entries(KINDS)) {
  test(`agrees with enumeration on models ${name}`, () => {
    const random = seededRandom(1);
    const verdicts = new Set();
    for (let round = 0; round < 300; round++) {
      const model = randomModel(random, kind);
      const solvable = decide(model);
      assert.equal(solvable, solutionsOf(model).length > 0, `round ${round}`);
      verdicts.add(solvable);
    }
    assert.equal(verdicts.size, 2);
  });
}

test('lists every solution when each is excluded in turn', () => {
  const random = seededRandom(2);
  for (let round = 0; round < 60; round++) {
    const model = randomModel(random);
    const solver = new Solver(model);
    let count = 0;
    for (let point = finish(solver.next()); point; point = finish(solver.next())) {
      count++;
      const forms = point.map((_, variable) => formOf([[variable, 1n]]));
      solver.add(
        forms.flatMap((form, variable) => [atMost(form, point[variable] - 1n), atLeast(form, point[variable] + 1n)]),
      );
    }
    assert.equal(count, solutionsOf(model).length, `round ${round}`);
  }
});

test('minimises exactly', () => {
  const random = seededRandom(3);
  for (let round = 0; round < 150; round++) {
    const model = randomModel(random);
    const form = dense(model.lower.map(() => randomInteger(random, -50, 50)));
    const values = solutionsOf(model).map((point) => Number(evaluate(form, point)));
    const best = { point: finish(solveModel(model)) };
    if (best.point) finish(improvements(model, form, best));
    assert.equal(best.point ? Number(evaluate(form, best.point)) : Infinity, Math.min(...values), `round ${round}`);
  }
});

test('an empty box has no solution', () => {
  assert.equal(decide({ lower: [0n, 2n], upper: [5n, 1n], clauses: [] }), false);
});

test('a model without variables is decided by its constant rows', () => {
  assert.deepEqual(finish(solveModel({ lower: [], upper: [], clauses: [[atMost(dense([]), 0n)]] })), []);
  assert.equal(decide({ lower: [], upper: [], clauses: [[atMost(dense([]), -1n)]] }), false);
});

test('an implied row is proved in the refutation, and a false one is noticed', () => {
  const model = {
    lower: [0n, 0n],
    upper: [9n, 9n],
    clauses: [[atMost(dense([2, 3]), 7n)], [atMost(dense([3, 2]), 7n)]],
  };
  const refute = (limit) => {
    const solver = new Solver(model, { record: true });
    solver.addImplied({ row: atMost(dense([1, 1]), limit), because: () => model.clauses });
    solver.add([atLeast(dense([1, 1]), limit + 1n)]);
    assert.equal(finish(solver.next()), null);
    return finish(solver.refutation());
  };
  checkRefutation(model, refute(2n));
  assert.throws(() => refute(1n), /implied/);
});

for (const digits of [9, 30, 60, 400]) {
  test(`thin polytopes with ${digits}-digit ranges take no more than a fixed budget of work`, () => {
    const random = seededRandom(digits);
    const reach = 10n ** BigInt(digits);
    const verdicts = new Set();
    for (let round = 0; round < 40; round++) {
      const size = randomInteger(random, 2, 5);
      const clauses = Array.from({ length: randomInteger(random, 1, size) }, () => {
        const form = dense(Array.from({ length: size }, () => randomInteger(random, -40, 40)));
        const value = reach / 1000n + BigInt(randomInteger(random, 0, 1000));
        return [[atLeast(form, value)], [atMost(form, value + BigInt(randomInteger(random, 0, 2)))]];
      }).flat();
      verdicts.add(decide({ lower: Array(size).fill(-reach), upper: Array(size).fill(reach), clauses }));
    }
    assert.equal(verdicts.size, 2);
  });
}
