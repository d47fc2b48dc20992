import assert from 'node:assert/strict';
import { test } from 'node:test';
import { solve } from '../../src/index.js';
import { readInstance } from '../../src/problem/validate.js';
import { fromExact, showWorth } from '../../src/report/numbers.js';
import { looksLikeMoney } from '../../src/report/offers.js';
import { outline } from '../../src/report/outline.js';
import { witnessWords } from '../../src/report/witness-words.js';
import { assertHas, BUY_OUT, copies, ESTATE_INPUT, found, NEXT_BEST, shown, UNPAID } from './samples.js';

const EACH_THEIR_OWN = [
  [1, 0],
  [0, 1],
];

test('a buy-out says what is sold, who pays whom, and why nobody would swap', () => {
  assertHas(
    shown(BUY_OUT, { currency: '$' }),
    'Sold: car, for $5,000.00. With the cash of $42,000.50, there is $47,000.50 to share.',
    'Charles receives $47,000.50 from the cash and the proceeds.',
    'Ann pays Charles $71,499.75.',
    'Ann pays Ben $118,500.25.',
    'The difference is exactly the $47,000.50',
    "Ann's share is worth $103,300.00 to Ben ($293,300.00 in things, less $190,000.00 to pay): a swap would lose $15,200.25.",
    "Charles' share is worth $118,500.25 to Ben: a swap would change nothing.",
    'Ben put house below its sale price',
    'Everything is handed out or sold.',
  );
  assert.doesNotMatch(shown(BUY_OUT), /Left over|envy remains/);
});

test('rent reads as rent, and one below zero is explained', () => {
  const rooms = {
    agents: ['Ann', 'Ben'],
    items: ['loft', 'cellar'],
    values: [
      [1000, -200],
      [950, -150],
    ],
  };
  const result = { ...found(EACH_THEIR_OWN), money: ['-975', '175'] };
  for (const terms of [{ capacities: [1, 1] }, {}])
    assertHas(
      shown({ instance: readInstance({ ...rooms, ...terms, money: { cash: -800 } }), result }),
      'The rent is 800 in all.',
      'Ann pays 800 of the rent.',
      "Ben's rent is below zero",
      "Ann's room (loft) is worth 950 to Ben and costs 975: a swap would lose 50.",
    );
  const debt = {
    instance: readInstance({ ...rooms, money: { cash: -801 } }),
    result: { ...result, money: ['-976', '175'] },
  };
  assert.doesNotMatch(shown(debt), /\brent|room/);
  assertHas(shown(debt), '801 is owed.', 'Ann pays 801 of what is owed.');
});

test('the division with payments leads, unless the values look like points', () => {
  const kinds = (instance, currency) =>
    outline(instance, UNPAID.result, currency).offers.map(({ offer }) => offer.kind);
  assert.deepEqual(kinds(UNPAID.instance), ['with-payments', 'next-best']);
  assertHas(
    shown(UNPAID),
    'pays Ben 100,500 and Charles 105,000, nobody envies anybody.',
    'takes the values for amounts of money',
  );
  const points = readInstance({
    ...ESTATE_INPUT,
    values: [
      [900, 60, 40],
      [800, 90, 110],
      [850, 100, 50],
    ],
  });
  assert.deepEqual(kinds(points), ['next-best', 'with-payments']);
  assertHas(shown({ ...UNPAID, instance: points }), 'they look like points or ratings');
  assert.deepEqual(kinds(points, '€'), ['with-payments', 'next-best']);
  const guess = (...values) => looksLikeMoney(readInstance({ values }));
  assert.deepEqual(
    [guess([5, '2.5'], [4, 1]), guess([95, 20], [70, 10]), guess([900, 40], [900, 40]), guess(['12.50'], ['13.10'])],
    [false, false, true, true],
  );
});

test('budgets that stand in the way are named, with what more would do', () => {
  const instance = readInstance({
    ...ESTATE_INPUT,
    money: { cash: '42000.50', canPay: [190000, 0, 0], salePrices: [290000, null, 5000] },
  });
  const short = [{ agent: 0, more: '1200' }];
  const budgets = { short, valueLost: '700' };
  assertHas(
    shown({ instance, result: { ...BUY_OUT.result, budgets } }),
    'car is sold',
    'Ann could pay about 1,200 more than the 190,000.00 given',
    'worth 700.00 more',
  );
  const none = { ...NEXT_BEST, alternative: undefined, budgets: { short } };
  assertHas(shown({ instance, result: none }), 'stand in the way. If Ann could pay about 1,200 more');
});

test('with unequal shares, the comparison is the one that was really made', () => {
  const instance = readInstance({
    agents: ['Ann', 'Seniors'],
    values: [
      [90, 40],
      [50, 30],
    ],
    entitlements: [2, 1],
  });
  assertHas(
    shown({ instance, result: found(EACH_THEIR_OWN) }),
    "Seniors' share is worth 40 to Ann. Ann is entitled to 2 times what Seniors is, so it counts as 80: a swap would lose 10.",
    'entitled to 1/2 of what Ann is, so it counts as 25: a swap would lose 5.',
  );
});

test('a tie is owned up to, and envy is never shown as success', () => {
  const result = {
    ...found([], ['ef1']),
    ...UNPAID.result.alternative,
    ties: [{ item: 0, holder: 0, others: [1, 2] }],
  };
  const { mark, headline, explanation, offers } = outline(UNPAID.instance, result);
  assert.notEqual(mark, 'yes');
  assert.match(`${headline} ${explanation}`, /envy remains.*Charles envies Ann by 289,800: 98\.2%/);
  assert.match(offers[0].notes[0], /has house, which Ben or Charles might as well have had/);
  assert.equal(outline(BUY_OUT.instance, BUY_OUT.result).mark, 'yes');
});

test('a currency stands where it usually does', () => {
  const amounts = ['$', 'US$', 'EUR', 'kr', ''].map((currency) =>
    showWorth(fromExact('-2401/2'), { places: 2, currency }),
  );
  assert.deepEqual(amounts, ['-$1,200.50', '-US$1,200.50', 'EUR -1,200.50', '-1,200.50 kr', '-1,200.50']);
});

test('witnesses speak of money and of limits', () => {
  const limits = [
    { name: 'van', sizes: [0, '1.5', 2], atMost: 3 },
    { items: ['car'], agents: [0, 1], together: true, atLeast: 1 },
  ];
  const instance = readInstance({ ...ESTATE_INPUT, limits, money: { salePrices: [null, null, 5000] } });
  const bound = (rule, rest) => ({ kind: 'bound', rule, ...rest });
  const moves = [{ from: 0, to: null, item: 2, copies: '1' }];
  for (const [witness, expected] of [
    [
      bound('limit', { index: 0, name: 'van', agent: 1, actual: '7/2', limit: '3' }),
      /"van" allows at most 3, and Ben has 3\.5\./,
    ],
    [bound('limit', { index: 1, actual: '0', limit: '1' }), /asks for at least 1, and Ann and Ben together have 0\./],
    [bound('canPay', { agent: 0, actual: '1200', limit: '0' }), /Ann pays \$1,200, and can pay at most \$0\./],
    [bound('money-total', { actual: '5', limit: '7' }), /add up to \$5, but the cash and the sales come to \$7\./],
    [
      bound('unit', { agent: 2, actual: '1/1000', limit: '1/100' }),
      /Charles' amount of \$0\.001 is no multiple of \$0\.01/,
    ],
    [
      { kind: 'envy', agent: 1, envies: 0, amount: '3', part: ['0', '1', '0'] },
      /could really take is counted: 1 × piano\./,
    ],
    [
      { kind: 'trade', moves, gains: ['1', '0', '0'], money: ['5001', '-1', '0'] },
      /to be sold\|Ann ends with \$5,001 more in money\|Ben ends with \$1 less/,
    ],
  ]) {
    const { text, details } = witnessWords(instance, witness, { places: 0, currency: '$' });
    assert.match([text, ...details].join('|'), expected);
  }
});

test('what more would do is rounded up, and the ties of one swap are one note', () => {
  const budgets = { short: [{ agent: 1, more: '12304316/100' }], valueLost: '500' };
  const ties = [
    { item: 0, holder: 0, others: [1] },
    { item: 1, holder: 0, others: [1, 2] },
  ];
  assertHas(
    shown({ ...BUY_OUT, result: { ...BUY_OUT.result, budgets, ties } }),
    'Ben could pay about 124,000 ',
    'who gets house and piano. Ann has house, which Ben might as well have had. Ann has piano, which Ben or Charles might',
  );
});

test('where budgets stand in the way of a rent split, envy is a part of the rent', () => {
  const instance = readInstance({
    agents: ['Pri', 'Tom'],
    items: ['big', 'box'],
    values: [
      [700, 300],
      [700, 300],
    ],
    capacities: [1, 1],
    money: { cash: -1000, canPay: 600 },
  });
  const allocation = copies([
    [1, 0],
    [0, 1],
  ]);
  const result = {
    ...NEXT_BEST,
    alternative: { fair: [], efficient: ['complete'], allocation, money: ['-600', '-400'] },
    withPayments: { allocation, money: ['-700', '-300'] },
  };
  assertHas(
    shown({ instance, result }),
    'If people could pay more: who gets what',
    'If the rent is split as below, nobody envies anybody.',
    'Tom envies Pri by 200: 20.0% of the whole rent.',
  );
});

test('an answer with envy mentions payments, unless the values are ratings', () => {
  const result = found(EACH_THEIR_OWN, ['ef1']);
  const mentionsPayments = (values) => shown({ instance: readInstance({ values }), result }).includes('payments');
  assert.ok(
    mentionsPayments([
      [3100, 90],
      [2900, 120],
    ]),
  );
  assert.ok(
    !mentionsPayments([
      [9, 1],
      [8, 2],
    ]),
  );
  assert.ok(
    !mentionsPayments([
      [3100, 90],
      [120, 2900],
    ]),
  );
});

test('a rent below zero is called unavoidable only where it is', async () => {
  const report = async (cash, objective) => {
    const values = [
      [1000, 0],
      [700, 0],
    ];
    const flat = { values, capacities: [1, 1], money: { cash } };
    const result = { ...(await solve(flat, { objective })), objectiveName: objective };
    return shown({ instance: readInstance(flat), result });
  };
  assertHas(await report(-800, 'leximin'), 'below zero: the others pay', 'choose the objective least-paid');
  assert.doesNotMatch(await report(-800, 'least-paid'), /below zero/);
  assertHas(await report(-600, 'least-paid'), 'no split with these guarantees avoids it');
});
