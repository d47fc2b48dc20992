import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Solver } from '../../src/ilp/solver.js';
import { atLeast, atMost, formOf, satisfies } from '../../src/linear/rows.js';
import { finish } from '../../src/linear/task.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { checkRefutation } from '../../src/proof/refutation-check.js';
import { Rejection } from '../../src/proof/rejection.js';

const dense = (...coefficients) => formOf(coefficients.map((value, variable) => [variable, BigInt(value)]));
const sum = (...terms) => ({ sum: terms.map(([form, multiplier]) => [form, BigInt(multiplier)]) });
const lemma = (assume, leaf, branches = []) => ({ assume, branches, leaf });
const BOX = { lower: [0n, 0n], upper: [3n, 3n] };
const [X, Y, TOTAL, GAP] = [0, 1, 2, 3];
const FORMS = [dense(1, 1), dense(1, -1)];

function accepts(premises, lemmas, box = BOX, forms = FORMS) {
  try {
    checkRefutation(box, { forms, premises, lemmas });
    return true;
  } catch (error) {
    if (error instanceof Rejection) return false;
    throw error;
  }
}

// x + y = 3 and x = y: satisfiable in fractions only.
const ODD = [[atMost(FORMS[0], 3n)], [atLeast(FORMS[0], 3n)], [atMost(FORMS[1], 0n)], [atLeast(FORMS[1], 0n)]];
const TOO_HIGH = sum([TOTAL, 1], [GAP, 1]);
const TOO_LOW = sum([TOTAL, -1], [GAP, -1]);

test('a split needs both of its sides closed', () => {
  assert.ok(accepts(ODD, [lemma([], TOO_LOW, [{ bound: [X, 1, 1n], leaf: TOO_HIGH }])]));
  assert.ok(!accepts(ODD, [lemma([], TOO_LOW)]));
  assert.ok(!accepts(ODD, [lemma([], TOO_LOW, [{ bound: [X, 1, 0n], leaf: TOO_HIGH }])]));
  assert.ok(!accepts(ODD, [lemma([], TOO_LOW, [{ bound: [X, 1, 2n], leaf: TOO_HIGH }])]));
});

test('a sum must miss by more than nothing', () => {
  assert.ok(accepts([[atLeast(FORMS[0], 7n)]], [lemma([], sum([TOTAL, -1]))]));
  assert.ok(!accepts([[atLeast(FORMS[0], 6n)]], [lemma([], sum([TOTAL, -1]))]));
  assert.ok(!accepts([], [lemma([], sum())]));
  assert.ok(!accepts([], [lemma([], sum([TOTAL, 0]))]));
});

test('rows are divided by their gcd and rounded', () => {
  const between = (least, most) => [[atLeast(dense(4, 4), least)], [atMost(dense(6, 6), most)]];
  const crossed = [lemma([], sum([TOTAL, 1], [TOTAL, -1]))];
  assert.ok(accepts(between(5n, 11n), crossed));
  assert.ok(!accepts(between(5n, 12n), crossed));
});

test('a premise closes a leaf only when every row of it has failed', () => {
  const either = [atLeast(dense(1), 2n), atLeast(dense(0, 1), 2n)];
  const low = (variable) => [atMost(formOf([[variable, 1n]]), 1n)];
  assert.ok(accepts([either, low(X), low(Y)], [lemma([], { premise: 0 })]));
  assert.ok(!accepts([either, low(X)], [lemma([], { premise: 0 })]));
  assert.ok(!accepts([either, low(X), low(Y)], [lemma([], { premise: 3 })]));
});

test('a row without variables is simply true or false', () => {
  const closed = [lemma([], { premise: 0 })];
  assert.ok(accepts([[]], closed));
  assert.ok(accepts([[atMost(dense(), -1n)]], closed));
  assert.ok(!accepts([[atMost(dense(), 0n)]], closed));
  assert.ok(!accepts([[atMost(dense(), 0n), atLeast(dense(1), 9n)]], [lemma([], sum([X, -1]))]));
});

test('no lemma rests on itself or on a later one, and the last assumes nothing', () => {
  assert.ok(!accepts([], []));
  assert.ok(!accepts([], [lemma([], { lemma: 0 })]));
  assert.ok(!accepts([], [lemma([], { lemma: 1 }), lemma([], { lemma: 0 })]));
  assert.ok(!accepts([], [lemma([[X, 1, -1n]], sum([X, 1]))]));
});

test('assumptions are forgotten, and only a lone one leaves its complement behind', () => {
  const high = [X, -1, -2n];
  assert.ok(accepts(ODD, [lemma([high], TOO_HIGH), lemma([], TOO_LOW)]));
  assert.ok(!accepts(ODD, [lemma([high], TOO_HIGH), lemma([], TOO_HIGH)]));
  assert.ok(!accepts(ODD, [lemma([high, [Y, 1, 2n]], TOO_HIGH), lemma([], TOO_LOW)]));
  assert.ok(!accepts(ODD, [lemma([high, [Y, 1, 2n]], TOO_HIGH), lemma([], { lemma: 0 })]));
});

test("a branch's closed side is forgotten", () => {
  assert.ok(!accepts(ODD, [lemma([], TOO_HIGH, [{ bound: [X, 1, 1n], leaf: TOO_HIGH }])]));
});

test('forms and variables that do not exist are refused', () => {
  assert.ok(!accepts([[]], [lemma([], { premise: 0 })], BOX, [dense(1, 1, 1)]));
  assert.ok(!accepts([[]], [lemma([[9, 1, 0n]], { premise: 0 }), lemma([], { premise: 0 })]));
  assert.ok(!accepts([], [lemma([], sum([9, 1]))]));
});

test('a chain of 100,000 lemmas needs no stack', () => {
  const high = [[X, -1, -2n]];
  const chain = Array.from({ length: 100_000 }, (_, step) => lemma(high, step === 0 ? TOO_HIGH : { lemma: step - 1 }));
  assert.ok(accepts(ODD, [...chain, lemma([], TOO_LOW)]));
});

test("a solver's refutation fails once its box or premises are loosened enough to have a solution", () => {
  const random = seededRandom(1);
  const pick = (low, high) => randomInteger(random, low, high);
  const row = () => atMost(dense(pick(-5, 5), pick(-5, 5), pick(-5, 5)), BigInt(pick(-6, 6)));
  const points = Array.from({ length: 125 }, (_, index) => [...index.toString(5).padStart(3, '0')].map(BigInt));
  let traps = 0;
  for (let round = 0; round < 400; round++) {
    const clauses = Array.from({ length: 12 }, () => Array.from({ length: pick(1, 3) }, row));
    const model = { lower: [0n, 0n, 0n], upper: [3n, 3n, 3n], clauses };
    const solver = new Solver(model, { record: true });
    if (finish(solver.next())) continue;
    const { forms, premises, lemmas } = finish(solver.refutation());
    assert.ok(accepts(premises, lemmas, model, forms));
    for (const target of premises) {
      const loosen = (clause) => clause.map((entry) => atMost(entry, entry.limit + BigInt(pick(0, 3))));
      const looser = premises.map((clause) => (clause === target ? loosen(clause) : clause));
      const upper = model.upper.map((most) => (random() < 0.1 ? most + 1n : most));
      const fits = (point) => point.every((value, variable) => value <= upper[variable]);
      if (!points.some((point) => fits(point) && looser.every((clause) => satisfies(point, clause)))) continue;
      traps++;
      assert.ok(!accepts(looser, lemmas, { ...model, upper }, forms), `round ${round}`);
    }
  }
  assert.ok(traps > 100, `only ${traps} false claims were tried`);
});
