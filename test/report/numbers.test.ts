import assert from 'node:assert/strict';
import { test } from 'node:test';
import { abs } from '../../src/numbers/integers.js';
import { parseRational } from '../../src/numbers/parse.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { divide, rational, subtract } from '../../src/numbers/rational.js';
import { fromExact, showAmount, showCount, showNumber, showPercent } from '../../src/report/numbers.js';

test('counts keep every digit', () => {
  assert.deepEqual([0n, 999n, 1000n, -12345n].map(showCount), ['0', '999', '1,000', '-12,345']);
  assert.equal(showCount(10n ** 60n + 1n), `1${',000'.repeat(19)},001`);
});

test('a figure is exact, or marked as rounded', () => {
  const shown = ['25/2', '-1/8', '40/3', '1/3000000', '-2/3'].map((text) => showNumber(fromExact(text)));
  assert.deepEqual(shown, ['12.5', '-0.125', '≈13.33', '≈0.000000333', '≈-0.667']);
  assert.equal(showNumber(fromExact('2501/2'), 2), '1,250.50');
  assert.equal(showAmount(fromExact('40/3')), '40/3 (≈13.33)');
});

test('what is shown reads back exactly, or within 1% if marked', () => {
  const random = seededRandom(1);
  const draw = () => BigInt(randomInteger(random, 1, 999)) * 10n ** BigInt(randomInteger(random, 0, 30));
  for (let round = 0; round < 2000; round++) {
    const value = rational(round % 2 ? draw() : -draw(), draw());
    const shown = showNumber(value);
    const error = divide(subtract(parseRational(shown.replace(/[≈,]/g, '')), value), value);
    if (shown.startsWith('≈')) assert.ok(error.num !== 0n && 100n * abs(error.num) < error.den, shown);
    else assert.equal(error.num, 0n, shown);
  }
});

test('only nothing is 0%, and only everything is 100%', () => {
  const shown = ['0', '1/1000000', '1/3', '999999/1000000', '1'].map((text) => showPercent(fromExact(text)));
  assert.deepEqual(shown, ['0%', 'under 0.1%', '33.3%', 'over 99.9%', '100%']);
});
