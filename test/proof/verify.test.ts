import assert from 'node:assert/strict';
import { test } from 'node:test';
import { solve } from '../../src/api/solve.js';
import { omissionsOf } from '../../src/certify/omissions.js';
import { verify } from '../../src/proof/verify.js';
import { assertProved, assertRefused, certified, HEAD } from './support.js';

const HOUSE = {
  values: [
    [9, 1],
    [8, 2],
  ],
};
const SHARES = {
  counts: [3, '1000000000000000000001'],
  values: [
    [5, 1],
    [4, 2],
  ],
};
const found = (allocation, { fair = [], efficient = [], proofs = {}, ...rest }) => ({
  ...HEAD,
  status: 'found',
  fair,
  efficient,
  allocation,
  proofs,
  ...rest,
});

test('says what none means, with the whole request', async () => {
  const { certificate } = await certified({ instance: HOUSE });
  const { message, notProved } = assertProved(HOUSE, certificate);
  assert.match(message, /2 agents and 2 item types/);
  assert.match(message, /no allocation .*nobody envies.*\(ef\).*every copy.*\(complete\).*better off.*\(pareto\)/);
  assert.deepEqual(notProved, []);
});

test('says which properties a found allocation has, and no others', async () => {
  const { certificate } = await certified({ instance: SHARES, fair: ['ef:2/3'], efficient: ['pareto'] });
  const { proved, message } = assertProved(SHARES, certificate);
  assert.equal(proved.length, 3);
  assert.match(message, /ef:2\/3: .* 2\/3 /);
  assert.doesNotMatch(message, /complete/);
});

test('an objective is proved optimal, or else both certificate and words disclaim it', async () => {
  for (const objective of ['welfare', 'nash', 'leximin']) {
    const { certificate } = await certified({ instance: SHARES, objective });
    const optimal = assertProved(SHARES, certificate);
    assert.match(optimal.proved.at(-1), new RegExp(`optimal for ${objective}`));
    assert.deepEqual(optimal.notProved, []);
    const restated = (changes) => ({ ...certificate, objective: { ...certificate.objective, ...changes } });
    const disclaimed = assertProved(SHARES, restated({ optimality: 'not certified' }));
    assert.match(disclaimed.message, /Optimality is not certified/);
    assert.doesNotMatch(disclaimed.proved.join(), /optimal/);
    assertRefused(SHARES, restated({ value: certificate.objective.value.with(-1, '1') }), /stated value/);
  }
});

test('there is no certificate unless one is asked for', async () => {
  assert.ok(!('certificate' in (await solve(HOUSE))));
  assert.ok(!('certificate' in (await solve(SHARES))));
});

test('weights must be positive, support the allocation, and suit the notion', () => {
  const instance = { values: [[1], [2], [1]] };
  const weighted = (notion, weights, allocation = [[1], [0], [0]]) =>
    found(allocation, { efficient: [notion], proofs: { [notion]: { weights } } });
  assertProved(instance, weighted('pareto', [2, 1, 1]));
  assertRefused(instance, weighted('pareto', [1, 1, 1]), /do not support/);
  assertRefused(instance, weighted('pareto', [0, 0, 0], [[0], [0], [0]]), /do not support/);
  assertRefused(instance, weighted('pareto', [2, 1]), /do not support/);
  assertRefused(instance, weighted('group-pareto:3', [2, 1, 1]), /weights like these/);
  assertRefused(instance, weighted('group-pareto:2', [2, 1, 1]), /weights like these/);
  const maximin = found([[1], [0], [0]], { fair: ['maximin'], proofs: { maximin: { weights: [2, 1, 1] } } });
  assertRefused(instance, maximin, /weights like these/);
});

test('a notion that compares with rivals is not accepted without its proof', () => {
  const instance = {
    values: [
      [3, 3, 2, 2, 2],
      [3, 3, 2, 2, 2],
    ],
  };
  const fiveAndSeven = [
    [1, 0, 1, 0, 0],
    [0, 1, 0, 1, 1],
  ];
  for (const request of [{ fair: ['mms'] }, { fair: ['maximin'] }, { efficient: ['pareto'] }]) {
    assertRefused(instance, found(fiveAndSeven, request), /number of refutations is 0/);
  }
});

test('an allocation must be admissible', () => {
  assertProved(
    HOUSE,
    found(
      [
        [1, 0],
        [0, 0],
      ],
      {},
    ),
  );
  assertRefused(
    HOUSE,
    found(
      [
        [1, 0],
        [0, 0],
      ],
      { efficient: ['complete'] },
    ),
    /leaves copies over/,
  );
  assertRefused(
    HOUSE,
    found(
      [
        [1, 0],
        [1, 0],
      ],
      {},
    ),
    /breaks a count/,
  );
  assertRefused(
    HOUSE,
    found(
      [
        [2, 0],
        [-1, 0],
      ],
      {},
    ),
    /breaks a count/,
  );
  assertRefused(
    { ...HOUSE, capacities: [1, 1] },
    found(
      [
        [1, 1],
        [0, 0],
      ],
      {},
    ),
    /a capacity/,
  );
});

test('a refutation cannot lean on a notion that was not asked for', async () => {
  const { certificate } = await certified({ instance: HOUSE });
  assertRefused(HOUSE, { ...certificate, fair: ['ef1'] }, /nothing may be assumed about "ef"/);
});

test("a request that does not suit the instance is the certificate's fault, and a bad instance is its own", async () => {
  const { certificate } = await certified({ instance: HOUSE });
  assertRefused(HOUSE, { ...certificate, fair: ['ef', 'graph-ef'] }, /needs a graph/);
  assertRefused(HOUSE, { ...certificate, fair: ['envy'] }, /not a fairness notion/);
  assert.equal(verify({ values: [[1, 2], [3]] }, certificate).fault, 'instance');
});

test('what a certificate leaves unproved is named', async () => {
  const instance = { values: [[9], [8]] };
  const none = await solve(instance, { certificate: true });
  const { alternative, withPayments, ...bare } = none.certificate;
  const unproved = (division) => ({ ...division, objective: { ...division.objective, optimality: 'not certified' } });
  assert.deepEqual(omissionsOf(none.certificate, none), []);
  assert.deepEqual(omissionsOf(bare, none), ['the next best', 'the division with payments']);
  assert.deepEqual(omissionsOf({ ...bare, withPayments, alternative: unproved(alternative) }, none), [
    'that the next best is optimal',
  ]);
  const { certificate } = await certified({ instance, fair: [], objective: 'nash' });
  assert.deepEqual(
    [certificate, unproved(certificate)].map((one) => omissionsOf(one, {}).length),
    [0, 1],
  );
});
