import assert from 'node:assert/strict';
import { test } from 'node:test';
import { solve } from '../../src/api/solve.js';
import { BruteForce } from '../support/brute-force.js';
import { loadCases } from '../support/cases.js';

const TWINS = [
  [300_000, 9000, 4000],
  [300_000, 9000, 4000],
  [250_000, 2000, 8000],
];

function assertHouseIsTied({ ties, allocation }, among) {
  assert.equal(ties.length, 1);
  const [{ item, holder, others }] = ties;
  assert.deepEqual([item, allocation[holder][item], [holder, ...others].sort()], [0, 1n, among]);
}

test('a house that two heirs value alike is named as a tie, wherever it is offered', async () => {
  assertHouseIsTied(await solve({ values: TWINS }, { fair: ['ef1'] }), [0, 1]);
  assertHouseIsTied(await solve({ values: TWINS }, { fair: [], objective: 'welfare' }), [0, 1]);
  const { alternative, withPayments } = await solve({ values: TWINS });
  assertHouseIsTied(alternative, [0, 1]);
  assertHouseIsTied(withPayments, [0, 1]);
  assert.equal((await solve({ values: TWINS }, { fair: ['ef1'], polish: false })).ties, undefined);
});

test('with money, equal bids tie only between those who can pay', async () => {
  const values = TWINS.with(1, [300_000, 1000, 12_000]);
  assertHouseIsTied(await solve({ values, money: { canPay: 'any' } }), [0, 1]);
  const result = await solve({ values, money: { canPay: [null, 0, null] } });
  assert.deepEqual([result.status, result.ties], ['found', undefined]);
});

test('rooms that two tenants value alike are tied under leximin', async () => {
  const values = [
    [600, 400],
    [600, 400],
  ];
  const { ties } = await solve({ values, capacities: [1, 1], money: { cash: -1000 } }, { objective: 'leximin' });
  assert.deepEqual(ties.map(({ item }) => item).sort(), [0, 1]);
});

test('nothing is tied where the values decide, or where the thing is small', async () => {
  const values = [
    [900, 10, 5],
    [10, 900, 5],
  ];
  assert.equal((await solve({ values })).ties, undefined);
});

test('every tie that is named has an answer with no more envy behind it', async () => {
  let named = 0;
  for (const { instance, efficient } of loadCases('core').slice(0, 120)) {
    const { ties = [], allocation } = await solve(instance, { fair: ['ef1'], efficient });
    const brute = new BruteForce({ instance, fair: ['ef1'], efficient });
    for (const { item, holder, others } of ties) {
      for (const other of others) {
        const passesOn = (z) => z[other][item] > allocation[other][item] && z[holder][item] < allocation[holder][item];
        assert.ok(brute.solutions.some((z) => passesOn(z) && brute.compare('min-envy', z, allocation) >= 0));
        named++;
      }
    }
  }
  assert.ok(named > 10, `${named}`);
});
