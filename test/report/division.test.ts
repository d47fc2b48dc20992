import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { rational, toNumber } from '../../src/numbers/rational.js';
import { readInstance } from '../../src/problem/validate.js';
import { describeDivision } from '../../src/report/division.js';
import { swapWords } from '../../src/report/division-words.js';
import { copies } from './samples.js';

/** Money is in cents, and adds up. */
function randomDivision(random, people) {
  const draw = (low, high) => randomInteger(random, low, high);
  const list = (length, make) => Array.from({ length }, make);
  const types = draw(1, 3);
  const allocation = list(people, () => list(types, () => draw(0, 1)));
  const unheld = list(types, () => draw(0, 2));
  const prices = list(types, () => (draw(0, 1) ? draw(0, 3) : null));
  const cents = list(people, () => 100 * draw(-2, 2) + draw(0, 2));
  const pot = cents.reduce((total, amount) => total + amount);
  const proceeds = prices.reduce((total, price, item) => total + 100 * (price ?? 0) * unheld[item], 0);
  const input = {
    values: list(people, () => list(types, () => draw(-2, 4))),
    counts: unheld.map((rest, item) => allocation.reduce((total, bundle) => total + bundle[item], rest)),
    entitlements: list(people, () => draw(1, 3)),
    money: { cash: `${pot - proceeds}/100`, canPay: 'any', salePrices: prices },
  };
  const money = cents.map((amount) => `${amount}/100`);
  return {
    input,
    allocation,
    cents,
    pot,
    division: describeDivision(readInstance(input), copies(allocation), { money }),
  };
}

test('transfers give everybody their amount to the cent, and nobody both pays and receives', () => {
  const random = seededRandom(1);
  for (let round = 0; round < 400; round++) {
    const { cents, pot, division } = randomDivision(random, 1 + (round % 7));
    const { transfers } = division.settlement;
    const balances = new Map([[null, -pot], ...cents.entries()]);
    const parties = [...balances.values()].filter(Boolean).length;
    for (const { from, to, amount } of transfers) {
      assert.ok(amount.num > 0n && 100n % amount.den === 0n);
      assert.ok(!transfers.some((other) => other.to === from));
      const paid = Number((100n * amount.num) / amount.den);
      balances.set(from, balances.get(from) + paid).set(to, balances.get(to) - paid);
    }
    assert.deepEqual([...balances.values()].filter(Boolean), []);
    assert.ok(transfers.length <= Math.max(0, parties - 1));
  }
});

test('equal amounts are settled directly, and amounts that do not add up are not settled', () => {
  const instance = readInstance({ values: Array(5).fill([1]), money: { canPay: 'any' } });
  const transfersOf = (money) => describeDivision(instance, copies(Array(5).fill([0])), { money }).settlement.transfers;
  assert.equal(transfersOf(['-7', '-5', '5', '4', '3']).length, 3);
  assert.deepEqual(transfersOf(['-7', '-5', '5', '4', '4']), []);
});

test("everybody's most tempting share, and whether they envy, are as the definition has them", () => {
  const random = seededRandom(2);
  const seen = new Set();
  for (let round = 0; round < 200; round++) {
    const { input, allocation, cents, division } = randomDivision(random, [2, 3, 13, 25][round % 4]);
    const { values, entitlements: w, money } = input;
    for (const [a, { comparisons, worth }] of division.people.entries()) {
      const value = (item) => Math.max(values[a][item], money.salePrices[item] ?? -Infinity);
      const v = (b) => allocation[b].reduce((total, held, item) => total + 100 * held * value(item), cents[b]);
      const others = [...w.keys()].filter((b) => b !== a);
      // Six is a multiple of every entitlement.
      const excess = (b) => (6 * v(b)) / w[b] - (6 * v(a)) / w[a];
      const envies = others.some((b) => excess(b) > 6 / Math.min(w[a], w[b]));
      assert.equal(Math.round(100 * toNumber(worth)) + 0, v(a));
      assert.equal(
        division.envies.some(({ agent }) => agent === a),
        envies,
      );
      if (!envies) assert.equal(excess(comparisons[0].other), Math.max(...others.map(excess)));
      seen.add(`${envies} ${comparisons[0].envy.num > 0n}`);
    }
  }
  assert.equal(seen.size, 3, 'envy, no envy, and a cent that cannot be split');
});

test('feasible envy is of the best part that fits, as trying every part shows', () => {
  const random = seededRandom(3);
  const draw = (low, high) => randomInteger(random, low, high);
  const list = (length, make) => Array.from({ length }, make);
  let partial = 0;
  for (let round = 0; round < 60; round++) {
    const people = [3, 14][round % 2];
    const [values, allocation] = [5, 1].map((most) => list(people, () => list(4, () => draw(0, most))));
    const [capacities, sizes] = [list(people, () => draw(1, 3)), list(4, () => draw(1, 3))];
    const instance = readInstance({
      values,
      counts: list(4, () => people),
      capacities,
      limits: [{ sizes, atMost: 4 }],
    });
    const division = describeDivision(instance, copies(allocation), { feasible: true });
    const total = (row, items) => items.reduce((sum, item) => sum + row[item], 0);
    for (const [a, { comparisons, isUnsure }] of division.people.entries()) {
      const worths = list(16, (_, bits) => [0, 1, 2, 3].filter((item) => (bits >> item) & 1))
        .filter((part) => part.length <= capacities[a] && total(sizes, part) <= 4)
        .filter((part) => allocation.some((bundle, b) => b !== a && total(bundle, part) === part.length))
        .map((part) => total(values[a], part));
      assert.deepEqual([toNumber(comparisons[0].worth), isUnsure], [Math.max(...worths), false]);
      if (comparisons[0].part) partial++;
    }
  }
  assert.ok(partial > 50);
});

test('where the best part is hard to find, nobody is said to be content without proof', () => {
  const limits = [{ sizes: [3, 5], atMost: 301, agents: [0] }];
  const instance = readInstance({
    values: [
      [4, 7],
      [1, 1],
    ],
    counts: [1000, 1000],
    limits,
  });
  const markOf = (options) =>
    swapWords(
      describeDivision(
        instance,
        copies([
          [0, 60],
          [500, 500],
        ]),
        options,
      ),
      0,
    ).mark;
  assert.deepEqual([{}, { feasible: true }, { feasible: true, isEnvyFree: true }].map(markOf), [
    'no',
    'unknown',
    'yes',
  ]);
});

test('the most tempting of many shares is found where doubles cannot tell them apart, or hold them', () => {
  for (const base of [10n ** 20n, 10n ** 200n]) {
    const allocation = Array.from({ length: 14 }, (_, agent) => [base + BigInt((5 * agent) % 14)]);
    for (const [value, expected] of [
      [base, 11],
      [-base, 0],
    ]) {
      const instance = { ...readInstance({ values: Array(14).fill([1]) }), values: Array(14).fill([rational(value)]) };
      assert.equal(describeDivision(instance, allocation).people[1].comparisons[0].other, expected);
    }
  }
});
