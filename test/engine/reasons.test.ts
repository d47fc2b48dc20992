import assert from 'node:assert/strict';
import { test } from 'node:test';
import { simpleReason } from '../../src/decide/reasons/simple-reason.js';
import { solve } from '../../src/index.js';
import { finish } from '../../src/linear/task.js';
import { toRequest } from '../../src/notions/request.js';
import { seededRandom } from '../../src/numbers/random.js';
import { readInstance } from '../../src/problem/validate.js';
import { BruteForce, batchLine } from '../support/brute-force.js';
import { pick, randomQuestion } from '../support/random-questions.js';

const reasonFor = ({ instance, ...names }) => finish(simpleReason(toRequest(readInstance(instance), names)));
const textFor = (instance, names = {}) => reasonFor({ instance, ...names })?.text;
const agents = ['Ann', 'Ben'];

test('a reason is given only where there is no solution, and always where the bounds clash', () => {
  const random = seededRandom(4);
  const seen = new Map();
  for (let round = 0; round < 3000; round++) {
    const { instance, fair, efficient } = randomQuestion(random, 200);
    const question = { instance, fair: [...fair.slice(1), pick(random, ['ef', 'ef', 'prop', 'ef1'])], efficient };
    const reason = reasonFor(question);
    const bruteForce = new BruteForce(question);
    assert.equal(reason?.kind === 'bounds', bruteForce.world.admissible.length === 0, batchLine(question));
    if (!reason) continue;
    assert.equal(bruteForce.solutions.length, 0, `${reason.text} ${batchLine(question)}`);
    seen.set(reason.kind, (seen.get(reason.kind) ?? 0) + 1);
  }
  for (const kind of ['bounds', 'scarce-goods', 'heavy-chores', 'like-minded']) assert.ok(seen.get(kind) > 20, kind);
});

test('one thing that outweighs the rest is named, with those who want it', () => {
  const instance = {
    agents,
    items: ['the house', 'the car'],
    values: [
      [90, 10],
      [70, 30],
    ],
  };
  assert.match(textFor(instance), /^Ann and Ben each value the house above all the rest together/);
  assert.equal(textFor(instance, { efficient: [] }), undefined, 'the house could be left over');
  assert.equal(textFor(instance, { fair: ['ef1'] }), undefined);
  assert.equal(textFor({ ...instance, entitlements: [9, 1] }), undefined);
});

test('a chore that outweighs the rest is named', () => {
  const instance = {
    agents,
    items: ['the drains', 'dusting'],
    values: [
      [-9, -1],
      [-7, -3],
    ],
  };
  assert.match(textFor(instance), /^Everyone minds the drains more than all the rest together/);
});

test('a total that like-minded agents cannot halve is shown at any count', () => {
  const instance = {
    agents,
    counts: [10n ** 30n + 1n, 10n ** 30n],
    values: [
      [2, 4],
      [2, 4],
    ],
  };
  assert.match(textFor(instance), /exactly 3000000000000000000000000000001 .* whole multiple of 2\.$/);
});

test('clashing bounds are named, and no others', () => {
  const base = {
    agents,
    items: ['chair', 'lamp', 'rug'],
    counts: [4, 1, 1],
    values: [
      [1, 1, 1],
      [1, 2, 3],
    ],
  };
  const open = [null, null, null];
  const texts = [
    [
      { atLeast: [[3, 0, 0], open], atMost: [[2, 1, 1], open] },
      'Ann must get at least 3 of chair, but may get at most 2.',
    ],
    [
      {
        atLeast: [
          [1, 1, 0],
          [1, 1, 0],
        ],
      },
      'Of lamp there is only 1 copy, but Ann must get at least 1 and Ben must get at least 1.',
    ],
    [
      { atLeast: [open, [2, 0, 1]], capacities: [null, 2] },
      'Ben has a capacity of 2 copies, but must get at least 2 of chair and 1 of rug.',
    ],
    [
      {
        atMost: [
          [1, 1, 1],
          [2, 1, 1],
        ],
      },
      'chair (4 copies) must be handed out, but there is room for only 3: Ann may get at most 1 and Ben may get at most 2.',
    ],
    [
      { capacities: [2, 3] },
      'chair, lamp and rug (6 copies) must be handed out, but there is room for only 5: Ann has a capacity of 2 and Ben has a capacity of 3.',
    ],
  ];
  for (const [bounds, text] of texts) assert.equal(textFor({ ...base, ...bounds }), text);
});

test('spare copies are not blamed where the terms clash without handing them out', async () => {
  const spare = {
    agents,
    items: ['algebra', 'drama'],
    counts: [5, 5],
    values: [
      [1, 2],
      [2, 1],
    ],
  };
  const slot = { name: 'slot', items: ['algebra'], atMost: 1 };
  const credits = { name: 'credits', sizes: [4, 3], agents: ['Ben'], atMost: 5 };
  const textOf = async (terms) => {
    const result = await solve({ ...spare, ...terms });
    return result.status === 'none' ? result.reason?.text : result.status;
  };
  assert.equal(
    await textOf({ limits: [slot, credits, { name: 'load', atLeast: 2 }] }),
    'These cannot all be met: the limit "credits" and the limit "load".',
  );
  const atLeast = [
    [0, 6],
    [0, 0],
  ];
  assert.equal(
    await textOf({ limits: [slot], atLeast }),
    'Of drama there are only 5 copies, but Ann must get at least 6.',
  );
  assert.match(`${await textOf({ limits: [slot, credits, { atLeast: 1 }] })}`, /"slot" leaves room for 2/);
});

test('a shortage of room among more things than can be named is given in full', () => {
  const counts = Array(20).fill(3);
  const text = textFor({ agents, counts, values: [counts, counts], capacities: [20, 20] });
  assert.match(`${text}`, /\(60 copies\) must be handed out, but there is room for only 40/);
});

test('terms that cannot be met are named before anything is said of envy', async () => {
  const result = await solve({
    agents,
    values: [
      [7, 9],
      [7, 9],
    ],
    capacities: [1, null],
    limits: [{ name: 'van', sizes: [2, 3], agents: ['Ben'], atMost: 1 }],
  });
  assert.equal(result.status === 'none' && result.reason?.kind, 'bounds');
});
