import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from '../../src/api/check.js';
import { solve } from '../../src/api/solve.js';
import { generateInstance, generateRequest } from '../../src/experiments/generators/generate.js';
import { seededRandom } from '../../src/numbers/random.js';
import { verify } from '../../src/proof/verify.js';
import { batchLine } from '../support/brute-force.js';
import { MoneyBruteForce } from '../support/brute-force-money.js';
import { answer, loadCases } from '../support/cases.js';
import { randomMoneyQuestion } from '../support/random-questions.js';

const solved = ({ instance, ...request }) => solve(instance, { ...request, timeLimit: Infinity });
const withAnyPayments = (question) => ({
  ...question,
  instance: { ...question.instance, money: { ...question.instance.money, canPay: 'any' } },
});

test('the answers to money.jsonl are the known ones, and pass the plain definitions', async () => {
  for (const known of loadCases('money')) {
    const result = await answer(known);
    assert.deepEqual([result.status, result.objective], [known.expected.status, known.expected.objective], known.id);
    if (result.allocation) new MoneyBruteForce(known).assertQualifies(result);
  }
});

test('verdicts, optima and the widest margin agree with the brute force, and all that is claimed is certified', async () => {
  const random = seededRandom(51);
  const seen = new Set();
  for (let round = 0; round < 400; round++) {
    const question = randomMoneyQuestion(random);
    const result = await solved({ ...question, certificate: true });
    const brute = new MoneyBruteForce(question);
    const context = batchLine(question);
    brute.assertRight(result);
    assert.ok(verify(question.instance, result.certificate).valid, context);
    const { alternative, withPayments } = result;
    if (withPayments) new MoneyBruteForce(withAnyPayments(question)).assertQualifies(withPayments);
    if (alternative) new MoneyBruteForce({ ...question, ...alternative }).assertQualifies(alternative);
    const isAnyAdmissible = () => new MoneyBruteForce({ ...question, fair: [], efficient: [] }).solutions.length > 0;
    if (result.status === 'none' && !alternative) assert.ok(result.reason && !isAnyAdmissible(), context);
    for (const key of ['allocation', 'alternative', 'withPayments', 'budgets', 'reason'])
      if (result[key]) seen.add(key);
  }
  assert.equal(seen.size, 5);
});

test('check agrees with the brute force on every division of small instances', async () => {
  const random = seededRandom(52);
  const verdicts = new Set();
  for (let round = 0; round < 60; round++) {
    const question = randomMoneyQuestion(random);
    const brute = new MoneyBruteForce(question);
    const divisions = new MoneyBruteForce(
      { ...question, fair: [], efficient: question.efficient.filter((name) => name === 'complete') },
      6n,
    ).solutions;
    for (const pair of divisions.filter(() => random() < 12 / divisions.length)) {
      const { holds } = await check(question.instance, { allocation: pair.z, money: pair.p }, question);
      assert.equal(holds, brute.qualifies(pair), batchLine({ ...question, pair }));
      verdicts.add(holds);
    }
  }
  assert.deepEqual(verdicts, new Set([true, false]));
});

test('buy-outs and rents of full size get fair amounts that add up', async () => {
  for (const family of ['buyout', 'rent']) {
    for (let index = 0; index < 6; index++) {
      const question = generateRequest(family, 3, index, family === 'rent' ? { agents: [2, 8] } : {});
      const result = await solved(question);
      const [paid, asked] = result.allocation ? [result, question] : [result.withPayments, withAnyPayments(question)];
      const brute = new MoneyBruteForce({ ...asked, efficient: ['complete'] });
      brute.assertQualifies(paid);
      assert.ok(result.allocation || (result.alternative && result.budgets.short.length > 0), batchLine(question));
    }
  }
});

const HOUSE = {
  agents: ['Ann', 'Ben'],
  items: ['house', 'car'],
  values: [
    [300_000, 9000],
    [280_000, 10_000],
  ],
};

test('where things alone cannot be divided, the payment that would do it is given', async () => {
  const { status, withPayments } = await solved({ instance: HOUSE });
  assert.equal(status, 'none');
  assert.deepEqual(withPayments, {
    allocation: [
      [1n, 0n],
      [0n, 1n],
    ],
    money: ['-140250', '140250'],
  });
  assert.equal((await solved({ instance: HOUSE, alternative: false })).withPayments, undefined);
});

test('a budget that forces a sale is named, with what more would do and what is lost', async () => {
  const result = await solved({
    instance: { ...HOUSE, money: { unit: 1, canPay: [100_000, 0], salePrices: [250_000, null] } },
  });
  assert.deepEqual(
    result.allocation.map(([house]) => house),
    [0n, 0n],
  );
  assert.deepEqual(result.budgets, { short: [{ agent: 0, more: '35000' }], valueLost: '50000' });
});

test('nobody is handed what they would only sell', async () => {
  const instance = { counts: [5], values: [[10], [7]], money: { canPay: 'any', salePrices: [10] } };
  const { allocation, money } = await solved({ instance });
  assert.deepEqual(
    [allocation, money],
    [
      [[0n], [0n]],
      ['25', '25'],
    ],
  );
});

test('two who think alike do not leave a third indifferent', async () => {
  const values = [
    [60, 30, 0],
    [60, 30, 0],
    [0, 0, 60],
  ];
  const question = { instance: { values, capacities: [1, 1, 1], money: { unit: 1, cash: -90 } } };
  const brute = new MoneyBruteForce(question);
  const margins = brute.margins(brute.pairOf(await solved(question)), [
    [0, 2],
    [1, 2],
    [2, 0],
    [2, 1],
  ]);
  assert.ok(
    margins.every(({ num }) => num > 30n),
    batchLine({ margins }),
  );
});

test('a debt that nobody can pay is none, with that reason', async () => {
  const money = { cash: -1000.5, canPay: [100, 200], salePrices: [400, null] };
  const { status, reason } = await solved({ instance: { ...HOUSE, money } });
  assert.equal(status, 'none');
  assert.match(reason.text, /^1,000\.50 must be paid, .* only 300, .* only 400\. That leaves 300\.50 unpaid\.$/);
});

test('bad money, and what does not go with it, is refused with the cause and the mend', async () => {
  const messageFor = async (money, request = {}) =>
    (await solved({ instance: { ...HOUSE, money }, ...request })).message;
  assert.match(await messageFor({ cash: '0.005' }), /cash.*not a multiple of the unit.*Round it/);
  assert.match(await messageFor({ canPay: [5, -1] }), /canPay.*cannot be negative.*0 or more/);
  assert.match(await messageFor({ unit: 0 }), /unit must be above 0/);
  assert.match(await messageFor({ canpay: 5 }), /Did you mean "canPay"/);
  assert.match(await messageFor({}, { fair: ['ef1'] }), /does not go with money.*ef, graph-ef, prop/);
  assert.match(await messageFor({}, { objective: 'nash' }), /welfare, leximin, min-envy, margin, least-paid/);
  assert.match(await messageFor(undefined, { objective: 'least-paid' }), /needs money/);
});

test('check names an amount beyond a budget, off the unit, or not adding up', async () => {
  const instance = { ...HOUSE, money: { cash: 100, canPay: 50 } };
  const allocation = [
    [1, 0],
    [0, 1],
  ];
  const ruleFor = async (money) => (await check(instance, { allocation, money })).checks[0].witness;
  assert.deepEqual(await ruleFor([-60, 160]), { kind: 'bound', rule: 'canPay', agent: 0, actual: '60', limit: '50' });
  assert.deepEqual(await ruleFor([0, 90]), { kind: 'bound', rule: 'money-total', actual: '90', limit: '100' });
  assert.equal((await ruleFor(['0.001', '99.999'])).rule, 'unit');
  assert.match((await check(instance, allocation)).message, /has money, but the division has none/);
});

test('a buy-out with a sale takes about as much work in cents on a billion as in whole units on a million', async () => {
  const workOf = async (instance) => {
    const { status, stats } = await solve(instance, { alternative: false, polish: false, stats: true });
    assert.notEqual(status, 'unknown');
    return stats.steps.reduce((all, { work }) => all + work, 0);
  };
  const totals = [0, 0];
  for (let index = 0; index < 12; index++) {
    const instance = generateInstance('buyout', 77, index, { agents: [4, 5], items: [11, 14] });
    const { cash, canPay } = instance.money;
    for (const [place, [factor, unit]] of [
      [1, '1'],
      [1000, '0.01'],
    ].entries()) {
      const scaled = (amount) => (typeof amount === 'number' ? amount * factor + (amount % 997) : amount);
      const salePrices = instance.counts.map((_, item) =>
        item === 0 ? Math.round(0.8 * scaled(instance.values[0][0])) : null,
      );
      const money = { unit, cash: scaled(cash), canPay: canPay.map(scaled), salePrices };
      totals[place] += await workOf({ ...instance, values: instance.values.map((row) => row.map(scaled)), money });
    }
  }
  assert.ok(totals[1] < 3 * totals[0], `${totals}`);
});
