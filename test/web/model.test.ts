import assert from 'node:assert/strict';
import { test } from 'node:test';
import { instanceToJson } from '../../src/formats/instance-json.js';
import { seededRandom } from '../../src/numbers/random.js';
import { rational } from '../../src/numbers/rational.js';
import { PILE } from '../../src/problem/allocation.js';
import { readInstance } from '../../src/problem/validate.js';
import { fill } from '../../web/model/cells.js';
import { addItem, addPerson, addRule, removeItem, removePerson, setChoices, setPerson } from '../../web/model/edits.js';
import { mistakesIn } from '../../web/model/mistakes.js';
import { afterMove, heldAt, MONEY, readMoved, readPaid } from '../../web/model/moves.js';
import { cellText, Numbers, pointsSpent } from '../../web/model/numbers.js';
import { isWholeTable } from '../../web/model/pasted.js';
import { emptyStarter } from '../../web/model/starters.js';
import { toDraft } from '../../web/model/to-draft.js';
import { toInstance } from '../../web/model/to-instance.js';
import { withoutFlags } from '../../web/model/without-flags.js';
import { randomQuestion } from '../support/random-questions.js';
import { edited, example, marked, typed } from './drafts.js';

test('an instance comes back from the editor unchanged', () => {
  for (let seed = 0; seed < 200; seed++) {
    const instance = readInstance(randomQuestion(seededRandom(seed)).instance);
    assert.deepEqual(toInstance(toDraft(instanceToJson(instance))), instance);
  }
});

test('every number comes back from its cell unchanged', () => {
  for (const num of [0n, 1n, -7n, 1125n, 1200n, 10n ** 25n + 1n]) {
    for (const den of [1n, 3n, 8n, 100n, 1000n, 10n ** 20n]) {
      assert.deepEqual(new Numbers('point').value(cellText(rational(num, den))), { value: rational(num, den) });
    }
  }
});

test('each mistake is placed at its own field', () => {
  assert.deepEqual(marked(example), []);
  const cases = [
    [typed(1, 3, 'lots'), 'cell_1_3'],
    [typed(1, 3, '1,200'), 'decimal'],
    [typed(1, 3, '1e999999999'), 'cell_1_3'],
    ...['1.5', '-1', ''].map((count) => [typed(2, 1, count), 'cell_2_1']),
    [typed(1, 0, ' Piano '), 'cell_1_0'],
    [typed(-1, 4, 'Ann'), 'cell_-1_4'],
    [addPerson, 'cell_-1_5'],
    [(draft) => typed(-1, 5, 'Dan')(addPerson(draft)), 'cell_0_5'],
    [setPerson(1, { entitlement: '0' }), 'entitlement_1'],
    [setPerson(1, { entitlement: '50%' }), 'entitlement_0'],
    [setPerson(2, { capacity: '1/2' }), 'capacity_2'],
    [setChoices({ timeLimit: '0' }), 'timeLimit'],
    [setChoices({ fair: ['graph-ef1'] }), 'graph'],
    [setChoices({ efficient: ['graph-pareto'] }), 'graph'],
  ];
  for (const [edit, id] of cases) {
    assert.deepEqual(marked(edited(edit)), [id]);
    assert.throws(() => toInstance(edited(edit)), { name: 'InputError' });
  }
});

test('an empty table and a number half typed are only unfinished', () => {
  for (const draft of [emptyStarter('other', 'en').draft, edited(typed(0, 2, '-')), edited(typed(0, 2, '1/'))]) {
    assert.deepEqual([...new Set(mistakesIn(draft).map(({ isUnfinished }) => isUnfinished))], [true]);
  }
});

test('an empty row is left out, and the rules below it keep their items', () => {
  const draft = edited(addItem, addItem, typed(6, 0, 'Clock'));
  const instance = toInstance({ ...draft, rules: [{ person: 1, item: 6, kind: 'never', copies: '' }] });
  assert.deepEqual(instance.items.slice(4), ['Savings bond', 'Clock']);
  assert.deepEqual(instance.atMost[1], [null, null, null, null, null, 0n]);
});

test('of several rules on one person and item, the strictest holds', () => {
  const rules = [
    ['atLeast', '5'],
    ['atLeast', '2'],
    ['atMost', '7'],
    ['atMost', '9'],
  ];
  const instance = toInstance({
    ...example,
    rules: rules.map(([kind, copies]) => ({ person: 0, item: 4, kind, copies })),
  });
  assert.deepEqual([instance.atLeast[0][4], instance.atMost[0][4]], [5n, 7n]);
});

test('rules and arcs follow their people and items through a removal', () => {
  const draft = edited(addRule('never'));
  const before = {
    ...draft,
    rules: [...draft.rules, { person: 2, item: 3, kind: 'atLeast', copies: '1' }],
    graph: [
      [0, 1],
      [2, 1],
    ],
  };
  const after = removeItem(1)(removePerson(0)(before));
  assert.deepEqual(after.rules, [{ person: 1, item: 2, kind: 'atLeast', copies: '1' }]);
  assert.deepEqual(after.graph, [[1, 0]]);
  assert.deepEqual(after.items[2], { ...example.items[3], values: example.items[3].values.slice(1) });
});

test('a block of cells makes room for itself', () => {
  const { people, items } = edited(fill({ row: 4, column: 4 }, [['1', '2'], ['3']]));
  assert.equal(people.length, 4);
  assert.deepEqual(
    items.slice(4).map(({ values }) => values.slice(2)),
    [
      ['1', '2'],
      ['3', ''],
    ],
  );
});

test('headings tell a whole table from a block of cells', () => {
  const [itemName, personName] = [
    { row: 0, column: 0 },
    { row: -1, column: 2 },
  ];
  for (const text of ['item\tAnn\tBen\npiano\t9\t4', 'Our estate\n\nitem;Heir 1;Heir 2\r\npiano;9,5;4'])
    assert.ok(isWholeTable(text, itemName) && isWholeTable(text, personName), text);
  for (const text of ['Ann\tBen\n9\t4', 'Ann\tBen\n\t4']) assert.ok(!isWholeTable(text, personName), text);
  for (const text of ['piano\t1\t9\ncar\t1\t4', 'table, oak\nchair, pine', 'piano\ncar', '\t\n'])
    assert.ok(!isWholeTable(text, itemName), text);
});

test('points count every copy, and chores too', () => {
  const draft = toDraft(instanceToJson(readInstance({ counts: [2, 3], values: [['100.5', -200]] })));
  assert.deepEqual(pointsSpent(draft.items, new Numbers('point'), 0), rational(801n));
});

const numbers = new Numbers('point');
const moved = (instance, start, ...moves) =>
  moves.reduce(
    (before, [from, to, item, amount]) => afterMove(instance, before, { from, to, item, amount: rational(amount) }),
    start,
  );

test('a move takes copies from one place to another, the pile included', () => {
  const instance = readInstance({ counts: [10n ** 20n], values: [[1], [1]] });
  const { allocation } = moved(instance, { allocation: [[10n ** 20n], [0n]] }, [0, PILE, 0, 3n], [PILE, 1, 0, 1n]);
  assert.deepEqual(
    [0, 1, PILE].map((place) => heldAt(instance, allocation, place)),
    [[10n ** 20n - 3n], [1n], [2n]],
  );
  assert.deepEqual(
    ['0', '1', '2', '3', 'x'].map((text) => 'value' in readMoved(numbers, text, 2n)),
    [false, true, true, false, false],
  );
});

test('payments and sales keep the amounts adding up', () => {
  const instance = readInstance({ counts: [2], values: [[9], [9]], money: { cash: 10, salePrices: ['7.5'] } });
  const start = { allocation: [[2n], [0n]], money: ['0', '10'] };
  assert.deepEqual(moved(instance, start, [1, 0, MONEY, 4n], [0, 1, 0, 1n]).money, ['4', '6']);
  assert.deepEqual(moved(instance, start, [0, PILE, 0, 2n], [PILE, 1, 0, 1n]), {
    allocation: [[0n], [1n]],
    money: ['15', '5/2'],
  });
  assert.deepEqual(
    ['$1,200.50', '0', '-1', '0.0051'].map((text) => 'value' in readPaid(numbers, text, instance.money.unit)),
    [true, false, false, false],
  );
});

test('a message keeps its cause and loses its flags', () => {
  const cases = [
    [
      '"1,200" is ambiguous: it is 1200 or 1.2. Say which with --decimal point.',
      '"1,200" is ambiguous: it is 1200 or 1.2.',
    ],
    ['It comes after "Total": if it is not one, leave it out with --ignore.', 'It comes after "Total".'],
    ['--scale: "x" is no number.', '--scale: "x" is no number.'],
  ];
  for (const [message, kept] of cases) assert.equal(withoutFlags(message), kept);
  assert.equal(
    withoutFlags('Read "the agent" as an agent: 2 agents and 1 item type. agents[2] is empty.'),
    'Read "the agent" as a person: 2 people and 1 item. agents[2] is empty.',
  );
});
