import assert from 'node:assert/strict';
import { test } from 'node:test';
import { instanceToJson } from '../../src/formats/instance-json.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { readInstance } from '../../src/problem/validate.js';
import { fill } from '../../web/model/cells.js';
import {
  addItem,
  addPerson,
  makeBurdens,
  removeItem,
  removePerson,
  setChoices,
  setDecimal,
  setEveryone,
  setMoney,
  setPerson,
  setTerms,
} from '../../web/model/edits.js';
import { JOBS } from '../../web/model/jobs.js';
import { addLimit, removeLimit } from '../../web/model/limit-edits.js';
import { limitWords } from '../../web/model/limit-words.js';
import { moneyRowIn, shareAsMoney } from '../../web/model/money-rows.js';
import { starter } from '../../web/model/starters.js';
import { toDraft } from '../../web/model/to-draft.js';
import { toInstance, toOptions } from '../../web/model/to-instance.js';
import { listOf, pick, shuffled } from '../support/random-questions.js';
import { edited, marked, typed } from './drafts.js';

const written = (draft) => instanceToJson(toInstance(draft));

function randomTerms(random) {
  const [people, items] = [randomInteger(random, 1, 4), randomInteger(random, 1, 5)];
  const some = (count) => shuffled(random, [...Array(count).keys()]).slice(0, randomInteger(random, 1, count));
  const amount = () => pick(random, [null, 0, '0.5', 1200, '310000.25']);
  const limit = (counted) => ({
    name: pick(random, [undefined, 'credits']),
    items: counted,
    agents: pick(random, [undefined, some(people)]),
    sizes: pick(random, [undefined, counted.map(() => pick(random, [0, 1, 2, '1.125', '1/3']))]),
    atLeast: pick(random, [null, 0, '1/2']),
    atMost: pick(random, [1, '7.5']),
    together: random() < 0.3,
  });
  const matrix = (entries) => listOf(people, () => listOf(items, () => pick(random, entries)));
  return {
    values: matrix(
      pick(random, [
        [0, 0, 3, '-2.125'],
        [-1, -2, 0],
      ]),
    ),
    atMost: matrix(pick(random, [[null], [1], [0, 1], [0, null], [0, 1, 2, null]])),
    limits: listOf(randomInteger(random, 0, 4), () => limit(some(items))),
    money: pick(random, [
      undefined,
      { cash: pick(random, [0, '-2400', '0.75']), unit: pick(random, ['0.01', '0.125']) },
      { canPay: listOf(people, amount), salePrices: listOf(items, amount) },
    ]),
  };
}

test('money and limits come back from the editor unchanged', () => {
  for (let seed = 0; seed < 300; seed++) {
    const instance = readInstance(randomTerms(seededRandom(seed)));
    assert.deepEqual(toInstance(toDraft(instanceToJson(instance))), instance, `seed ${seed}`);
  }
});

test('a matrix of bounds opens as two ticks, and lorries share one column of weights', () => {
  const lorry = (agent) => ({ agents: [agent], sizes: [3, 4], atMost: 10 + agent });
  const input = {
    values: [
      [0, 2],
      [0, 1],
    ],
    atMost: [
      [0, 1],
      [1, 1],
    ],
    limits: [lorry(0), lorry(1)],
  };
  const { oneOfEach, blankIsBanned, rules, items, measures } = toDraft(instanceToJson(readInstance(input)));
  assert.deepEqual([oneOfEach, blankIsBanned, rules, items[0].values, measures.length], [true, true, [], ['', '0'], 1]);
});

test('a chore that someone cannot take counts as their worst, and a good as nothing', () => {
  const barred = (...edits) => written(edited(setTerms({ blankIsBanned: true }), typed(0, 2, ''), ...edits));
  assert.deepEqual(
    [barred().values[0][0], barred(makeBurdens).values[0][0], barred().atMost[0][0]],
    ['0', '-4000', '0'],
  );
});

test('each mistake in money or a limit is placed at its own field', () => {
  const cases = [
    [[setMoney({ cash: '10.005' }), typed(0, 2, '0.50')], 'cash'],
    [[setMoney({ cash: '-5' })], 'cash'],
    [[setMoney({ unit: '0' })], 'unit'],
    [[setMoney({}), setPerson(1, { canPay: '-1' })], 'canPay_1'],
    [[setMoney({ unit: '100' }), typed(1, 5, '250')], 'cell_1_5'],
    [[addLimit({})], 'limit_0_atMost'],
    [[addLimit({ atLeast: '3', atMost: '2' })], 'limit_0_atMost'],
    [[addLimit({ atLeast: 'few' })], 'limit_0_atLeast'],
    [[addLimit({ items: [0], atMost: '1' }), removeItem(0)], 'limit_0_items'],
    [[addLimit({ people: [], atMost: '1' })], 'limit_0_people'],
    [[addLimit({ measure: 0, atMost: '1' }), typed(2, 5, '-1')], 'cell_2_5'],
    [[setChoices({ objective: 'nash', gap: '-1%' })], 'gap'],
  ];
  for (const [edits, id] of cases) assert.deepEqual(marked(edited(...edits)), [id]);
});

test('limits follow their people, items and sizes through removals and empty rows', () => {
  const draft = edited(
    addItem,
    addLimit({ measure: 0, atMost: '9' }),
    addLimit({ measure: 1, items: [1, 3, 5], people: [0, 2], atMost: '1' }),
    fill({ row: 1, column: 5 }, [['7', '2'], [], ['7', '4']]),
    removeLimit(0),
    removeItem(0),
    removePerson(0),
  );
  assert.deepEqual(written(draft).limits, [
    { items: ['Car', 'Watercolour'], sizes: ['2', '4'], agents: ['Cleo'], atMost: '1' },
  ]);
  assert.equal(draft.measures.length, 1);
  assert.match(limitWords(draft, draft.limits[0]), /^Cleo takes at most 1 of Car, Watercolour .*, by Size\.$/);
});

test('a block of values adds people, and leaves the sale prices alone', () => {
  const { people, items } = edited(setMoney({}), typed(0, 5, '800'), fill({ row: 0, column: 4 }, [['1', '2']]));
  assert.deepEqual([people.length, items[0].values.slice(2), items[0].salePrice], [4, ['1', '2'], '800']);
});

test('a newcomer is bound by what binds everyone', () => {
  assert.equal(edited(setEveryone({ capacity: '1' }), addPerson).people[3].capacity, '1');
  assert.equal(edited(setPerson(0, { capacity: '1' }), addPerson).people[3].capacity, '');
});

test('money that is switched off plays no part, and a gap none without an objective', () => {
  assert.deepEqual(written(edited(setMoney({}), typed(0, 5, 'oops'), setTerms({ money: null }))), written(edited()));
  const gapOf = (choices) => toOptions(edited(setChoices({ gap: '0.1%', ...choices })).choices).gap;
  assert.deepEqual([gapOf({}), gapOf({ objective: 'nash' })], [undefined, '1/1000']);
});

test('every example means the same in every language', () => {
  for (const job of Object.keys(JOBS).filter((name) => name !== 'other'))
    assert.deepEqual(written(starter(job, 'de-DE').draft), written(starter(job, 'en-US').draft), job);
});

test('an account or a debt among the things becomes money, unless people disagree on its worth', () => {
  const withRow = (...cells) => fill({ row: 5, column: 0 }, [cells]);
  const cashAfter = (...edits) => {
    const draft = edited(...edits);
    const { items, money } = written(shareAsMoney(moneyRowIn(draft))(draft));
    assert.equal(items.length, 5);
    return money.cash;
  };
  assert.equal(cashAfter(withRow('Bank account', '1', '$4,200.50', '', '4200.5')), '8401/2');
  assert.equal(cashAfter(setMoney({ cash: '100' }), withRow('Mortgage', '1', '900')), '-800');
  assert.equal(cashAfter(setDecimal('comma'), withRow('Sparkonto', '1', '1.200,5')), '2401/2');
  for (const cells of [
    ['Cash', '1', '5', '6'],
    ['Cash', '2', '5'],
    ['Cash', '1', 'lots'],
    ['Cash register', '1', '5'],
  ])
    assert.equal(moneyRowIn(edited(withRow(...cells))), undefined, `${cells}`);
});
