import assert from 'node:assert/strict';
import { test } from 'node:test';
import { solve } from '../../src/api/solve.js';
import { seededRandom } from '../../src/numbers/random.js';
import { readInstance } from '../../src/problem/validate.js';
import { toVipr } from '../../src/vipr/export.js';
import { certifiedUpTo } from '../proof/support.js';
import { batchLine } from '../support/brute-force.js';
import { loadCases, readCases } from '../support/cases.js';
import { pick, randomInstance, randomMoneyQuestion, randomQuestion, withLimits } from '../support/random-questions.js';
import { checkVipr } from './checker.js';
import { acceptedVipr } from './support.js';

/** `EVERY_CASE=1` takes them all. */
const STRIDE = process.env.EVERY_CASE ? 1 : 12;

const UNWORDED = /undefined|NaN|\[object|^ +$/m;

function assertSameDivision(claimed, { allocation, money }, context) {
  assert.deepEqual([claimed?.allocation, claimed?.money], [allocation, money], context);
}

/** The certificate must prove all that the result says, in files that the checker accepts. */
async function exported(question, options = {}) {
  const { instance, fair, efficient, objective } = question;
  const result = await solve(instance, { fair, efficient, objective, certificate: true, ...options });
  const context = batchLine({ ...question, ...options });
  assert.ok(result.certificate, context);
  const files = acceptedVipr(instance, JSON.stringify(result.certificate));
  const { claim } = files;
  assertSameDivision(claim, result, context);
  assert.deepEqual(claim.objective?.value, result.objective, context);
  if (result.objective) assert.equal(claim.objective.optimal, result.optimal ?? true, context);
  if (result.optimal === false) assert.deepEqual(claim.objective.bound, result.bound, context);
  if (result.withPayments) assertSameDivision(claim.withPayments, result.withPayments, context);
  if (result.alternative) {
    const { fair, efficient, optimised } = result.alternative;
    assertSameDivision(claim.alternative, result.alternative, context);
    assert.deepEqual([claim.alternative.fair, claim.alternative.efficient], [fair, efficient], context);
    assert.equal(claim.alternative.objective?.optimal, optimised?.optimal, context);
  }
  assert.doesNotMatch(files.index, UNWORDED, context);
  return { result, ...files };
}

for (const name of ['core', 'limits', 'money'] as const) {
  test(`the ${name} cases, with their next best, give files that the checker accepts`, async () => {
    for (const question of loadCases(name).filter((_, index) => index % STRIDE === 0)) {
      assert.equal((await exported(question)).claim.status, question.expected.status, question.id);
    }
  });
}

test('so do the stored certificates, which have a premise of every source', () => {
  for (const status of ['found', 'none']) {
    for (const { instance, certificate } of readCases(new URL(`../proof/version-2/${status}.jsonl`, import.meta.url)))
      assert.doesNotMatch(acceptedVipr(instance, certificate).index, UNWORDED);
  }
});

const withTwinType = ({ counts, values, graph }) => ({
  counts: [...counts, 1],
  values: values.map((row) => [...row, row[0]]),
  graph,
});

const QUESTIONS = {
  'every notion and objective': (random) => randomQuestion(random, 200),
  limits: (random) => randomQuestion(random, 200, withLimits(random, randomInstance(random, 200))),
  money: randomMoneyQuestion,
  'identical types': (random) => randomQuestion(random, 200, withTwinType(randomInstance(random, 50))),
};

for (const [name, make] of Object.entries(QUESTIONS)) {
  test(`so do random requests, with and without a gap: ${name}`, async () => {
    const random = seededRandom(5);
    for (let round = 0; round < 360 / STRIDE; round++) {
      const question = make(random);
      const gap = question.objective && pick(random, [undefined, '1%', '1/2']);
      await exported(question, { gap, alternative: round % 5 === 0 });
    }
  });
}

const SHARES = {
  agents: ['Ann', 'Ben', 'Cy'],
  items: ['coin', 'share'],
  counts: [40, '1000000000000000000001'],
  values: [
    [50, 1],
    [40, 2],
    [9, 3],
  ],
};

test('a bound is proved in place of optimality, and its file names it', async () => {
  const bounds = { nash: ['3', `${10n ** 63n}`], leximin: [`${10n ** 21n}`], welfare: [`${4n * 10n ** 21n}`] };
  for (const [objective, bound] of Object.entries(bounds)) {
    const certificate = await certifiedUpTo({ instance: SHARES, fair: [], objective }, bound);
    const { claim, index } = acceptedVipr(SHARES, certificate);
    assert.deepEqual([claim.objective.optimal, claim.objective.bound], [false, bound]);
    assert.match(index, new RegExp(`No allocation that is .* (above|than) ${bound.at(-1)}\\b`));
  }
});

const HOUSE = {
  agents: ['Ann', 'Ben'],
  items: ['house', 'old car'],
  values: [
    [9, 1],
    [8, 2],
  ],
};

test('variables and constraints are named after the instance, and the index explains each', async () => {
  const { index, proofs } = await exported({ instance: HOUSE });
  const { variables, constraints } = checkVipr(proofs['1-none.vipr']);
  assert.deepEqual(variables, ['gets_Ann_house', 'gets_Ann_old_car', 'gets_Ben_house', 'gets_Ben_old_car']);
  assert.ok(constraints.includes('ef_Ben_Ann'));
  assert.match(index, /ef_Ben_Ann: Ben does not envy Ann\n/);
  assert.match(Object.keys(proofs).join(), /next-best-allocation.*with-payments-allocation/);
});

test('the index says what is taken as one type, and why a payment without a limit has a range', async () => {
  const chairs = {
    items: ['chair', 'stool'],
    values: [
      [2, 2],
      [1, 1],
    ],
  };
  assert.match((await exported({ instance: chairs })).index, /chair and stool differ in nothing/);
  const paying = (canPay) => exported({ instance: { ...HOUSE, money: { canPay } }, objective: 'least-paid' });
  assert.match((await paying('any')).index, /A payment without a limit is given a range/);
  assert.doesNotMatch((await paying(50)).index, /without a limit/);
});

test('names that would break the format do not', async () => {
  const names = { agents: ['a b\nVER 1.0', 'a-b VER 1 0'], items: ['% { OBJ }', '\u001b[2J家'] };
  const { index, proofs } = await exported({ instance: { ...HOUSE, ...names } });
  assert.doesNotMatch([index, ...Object.values(proofs)].join(''), /[^\n\P{C}]/u);
});

test('a proof by weights is one step', async () => {
  const { proofs } = await exported({ instance: SHARES, fair: [] });
  assert.match(proofs['2-pareto-weights.vipr'], /\nDER 1\n/);
});

test('a certificate that is refused gives no file', async () => {
  const { certificate } = await solve(HOUSE, { certificate: true });
  const { verification, files } = toVipr(readInstance(HOUSE), { ...certificate, fair: ['ef1'] });
  assert.deepEqual([verification.valid, [...files]], [false, []]);
});

/** Each makes what a file claims false, or leaves it unproved. */
const TAMPERINGS = {
  'every condition loosened': (text) => text.replace(/^((?!least:|most:)[^#\s]+ L) -?\d+/gm, '$1 1000000'),
  'the last step assumed': (text) => text.replace(/\{[^}]*\} -1\n$/, '{ asm } -1\n'),
  'the last step cut off': (text) => text.replace(/.*\n$/, ''),
  'a lower optimum': (text) => text.replace(/RTP range (\S+) \S+/, (_, best) => `RTP range -inf ${BigInt(best) - 1n}`),
  'a higher optimum': (text) => text.replace(/RTP range (\S+) \S+/, (_, best) => `RTP range ${BigInt(best) + 1n} inf`),
  'a solution taken for none': (text) => text.replace(/RTP range .*/, 'RTP infeas'),
};

test('the checker refuses files that have been tampered with', async () => {
  const texts = [];
  for (const question of [{ instance: HOUSE }, { instance: SHARES, fair: [] }]) {
    const { proofs } = await exported(question, { alternative: false });
    texts.push(...Object.entries(proofs).flatMap(([name, text]) => (name.includes('allocation') ? [] : [text])));
  }
  for (const [name, tamper] of Object.entries(TAMPERINGS)) {
    const changed = texts.map(tamper).filter((text) => !texts.includes(text));
    assert.ok(changed.length > 0, name);
    for (const text of changed) assert.ok(checkVipr(text).refused, name);
  }
});
