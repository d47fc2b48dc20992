import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exampleOf } from '../../src/notions/parameters.js';
import { EFFICIENCY, FAIRNESS } from '../../src/notions/table.js';
import { ONE, ZERO } from '../../src/numbers/rational.js';
import { readInstance } from '../../src/problem/validate.js';
import { describeDivision } from '../../src/report/division.js';
import { envyWords, worthWords } from '../../src/report/division-words.js';
import { notionWords } from '../../src/report/notion-words.js';
import { objectiveWords } from '../../src/report/objective-words.js';
import { termEntries } from '../../src/report/term-words.js';
import { verdictWords } from '../../src/report/verdict-words.js';
import { witnessWords } from '../../src/report/witness-words.js';
import { copies, FAMILY, found, NEXT_BEST } from './samples.js';

function described(input, allocation) {
  const division = describeDivision(readInstance({ agents: ['Ann', 'Ben'], ...input }), copies(allocation));
  return {
    worths: division.people.map((person) => worthWords(person, division)),
    envies: division.envies.map((envy) => envyWords(division, envy)),
    leftOver: division.leftOver,
  };
}

test('envy is measured per unit of entitlement, the largest first', () => {
  const input = { values: [[3], [1]], counts: [12], entitlements: [2, 1] };
  assert.deepEqual(described(input, [[8], [4]]).envies, []);
  assert.deepEqual(described(input, [[6], [4]]), {
    worths: [
      'Worth 18 to Ann: 50.0% of the whole (entitlement: 66.7%).',
      'Worth 4 to Ben: 33.3% of the whole (entitlement: 33.3%).',
    ],
    envies: ["Ann envies Ben by 6, allowing for their entitlements: 25.0% of what Ben's share is then worth to Ann."],
    leftOver: [{ item: 'item 1', copies: 2n }],
  });
  const swapped = described(
    {
      values: [
        [1, 2],
        [5, 1],
      ],
    },
    [
      [1, 0],
      [0, 1],
    ],
  );
  assert.deepEqual(swapped.envies, [
    "Ben envies Ann by 4: 80.0% of what Ann's share is worth to Ben.",
    "Ann envies Ben by 1: 50.0% of what Ben's share is worth to Ann.",
  ]);
});

test('the least envy among huge bundles is still reported', () => {
  const half = 10n ** 40n;
  const { envies } = described({ values: [['1e-20'], [1]], counts: [2n * half + 1n] }, [[half], [half + 1n]]);
  assert.deepEqual(envies, [
    "Ann envies Ben by 0.00000000000000000001: under 0.1% of what Ben's share is worth to Ann.",
  ]);
});

test('chores are a burden, and goods mixed with chores get no percentage', () => {
  assert.deepEqual(
    described(
      {
        values: [
          [-1, -3],
          [6, -2],
        ],
      },
      [
        [0, 1],
        [1, 0],
      ],
    ).worths,
    [
      'Worth -3 to Ann: 75.0% of the whole burden.',
      'Worth 6 to Ben, where a proportional share of everything would be worth 2.',
    ],
  );
});

test('every notion has a meaning of its own, with its parameters filled in', () => {
  const meanings = [...FAIRNESS, ...EFFICIENCY].map(({ form }) => notionWords(exampleOf(form), FAMILY).meaning);
  assert.equal(new Set([...meanings, notionWords('admissible', FAMILY).meaning]).size, meanings.length + 1);
  assert.doesNotMatch(meanings.join(' '), /[{}]|undefined/);
  assert.match(notionWords('group-ef:2:3', FAMILY).meaning, /group of 2 .* group of 3/);
});

test('an objective is called the best only when that is proved', () => {
  assert.match(
    objectiveWords({ name: 'nash', value: ['2', '1500'], optimal: true }),
    /1,500, over the 2 people .*largest possible/,
  );
  assert.match(objectiveWords({ name: 'welfare', value: ['5/2'], optimal: true }, { places: 2 }), /is 2\.50:/);
  assert.match(objectiveWords({ name: 'min-envy', value: ['1/3'], optimal: false }), /1\/3 .*not proved/);
});

test('a bound says how far from the best an objective can be', () => {
  const words = (name, value, bound) => objectiveWords({ name, value, bound, optimal: false });
  assert.match(words('welfare', ['1000'], ['1020']), /cannot pass 1,020, so the best is at most 20 \(2\.0%\) away/);
  assert.match(words('least-paid', ['50'], ['40']), /at most 10 \(20\.0%\) away/);
  assert.match(words('margin', ['0'], ['3']), /at most 3 away/);
  assert.match(
    words('leximin', ['-10', '7'], ['-9']),
    /the worst off cannot pass -9, so the best is at most 1 \(10\.0%\)/,
  );
  assert.match(words('nash', ['2', '100'], ['2', '121']), /10\.0% higher on average/);
  assert.match(words('nash', ['2', '100'], ['3', '5']), /Up to 3 people/);
  assert.match(words('nash', ['700', `${10n ** 700n}`], ['700', `${11n ** 700n}`]), /701 digits.*10\.0% higher/);
});

test('a headline claims no more than the result does', () => {
  const headline = (changes) => verdictWords({ ...found([]), ...changes }).headline;
  assert.match(headline({}), /envy-free, efficient/);
  assert.doesNotMatch(headline({ efficient: ['pareto:1'] }), /efficient/);
  assert.doesNotMatch(headline({ fair: ['ef1'] }), /envy-free/);
  assert.doesNotMatch(headline({ ...NEXT_BEST, fair: ['ef', 'maximin'] }), /envy-free/);
  assert.match(headline({ ...NEXT_BEST, status: 'unknown' }), /^Unknown/);
});

test('out of time, a fallback is not passed off as having all that was asked for', () => {
  const optimised = { name: 'min-envy', value: ['5'], optimal: false };
  const openWith = (fair) =>
    verdictWords({ ...NEXT_BEST, status: 'unknown', alternative: { ...NEXT_BEST.alternative, fair, optimised } })
      .explanation[0];
  assert.match(openWith(['efx']), /may or may not exist/);
  assert.match(openWith(['ef']), /better division/);
});

test('the terms are stated, once where they hold for everybody', () => {
  const terms = {
    limits: [
      { name: 'lorry', items: [0, 1], sizes: [ONE, ONE], agents: [0, 1], atLeast: null, atMost: ONE, together: false },
    ],
    money: { cash: ZERO, unit: ONE, canPay: [ONE, ZERO], salePrices: [null, null] },
    capacities: [null, 700n],
    atLeast: [
      [1n, 0n],
      [0n, 0n],
    ],
    atMost: [
      [null, 900n],
      [null, 900n],
    ],
  };
  assert.deepEqual(termEntries(FAMILY), []);
  assert.deepEqual(termEntries({ ...FAMILY, ...terms })[0].details, [
    'Ann pays at most 1.',
    'Ben pays nothing out of their own pocket.',
    'Ben gets at most 700 things in all.',
    'lorry: Each person takes at most 1 in all.',
    'Ann gets at least 1 × house.',
    'Everybody gets at most 900 × share.',
  ]);
});

test('witnesses name people, items and amounts', () => {
  const moves = [
    { from: 0, to: 1, item: 1, copies: '1000' },
    { from: null, to: 0, item: 0, copies: '1' },
    { from: 1, to: null, item: 1, copies: '2' },
  ];
  for (const [witness, expected] of [
    [{ kind: 'envy', agent: 1, envies: 0, amount: '5/2' }, 'Ben envies Ann by 2.5.'],
    [
      { kind: 'envy', agent: 1, envies: 0, amount: '7', without: { holder: 0, item: 0 } },
      "Ben envies Ann by 7, even with 1 × house taken out of Ann's share.",
    ],
    [
      { kind: 'group-envy', group: [0, 1], envies: [0], amount: '3' },
      'The group of Ann and Ben envies the group of Ann by 3.',
    ],
    [
      {
        kind: 'share',
        agent: 0,
        has: '1',
        due: '3',
        rival: [
          ['1', '0'],
          ['0', '0'],
        ],
      },
      'Ann has 1 and is due 3, which is 2 more. This split shows what can be reached:|Share 1: 1 × house|Share 2: nothing',
    ],
    [
      { kind: 'trade', moves, gains: ['4', '0'] },
      'By this trade Ann gains 4, and nobody loses:|Ann gives 1,000 × share to Ben|Ann takes 1 × house from what is left over|Ben gives up 2 × share',
    ],
    [
      { kind: 'trade', moves: [], gains: ['4', '-1'] },
      'By this trade Ann gains 4 and Ben loses 1, and no group loses:',
    ],
    [{ kind: 'left-over', item: 1, copies: '3' }, '3 × share is not handed out.'],
    [{ kind: 'bound', rule: 'count', item: 0, actual: '2', limit: '1' }, '2 × house is handed out, of only 1.'],
    [
      { kind: 'bound', rule: 'capacity', agent: 1, actual: '5', limit: '4' },
      'Ben has 5 copies in all, and can take 4.',
    ],
    [
      { kind: 'bound', rule: 'atLeast', agent: 1, item: 0, actual: '0', limit: '1' },
      'Ben has 0 × house, and must get at least 1.',
    ],
  ]) {
    const { text, details } = witnessWords(FAMILY, witness);
    assert.equal([text, ...details].join('|'), expected);
  }
});
