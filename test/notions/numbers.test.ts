import assert from 'node:assert/strict';
import { test } from 'node:test';
import { abs, floorRoot } from '../../src/numbers/integers.js';
import { LOG_ERROR, scaledLog } from '../../src/numbers/logarithm.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { listOf } from '../support/random-questions.js';

const random = seededRandom(41);
const anyNumber = () => BigInt(listOf(randomInteger(random, 1, 60), () => randomInteger(random, 1, 9)).join(''));

test('a scaled logarithm agrees with floating point as far as that goes', () => {
  for (let round = 0; round < 300; round++) {
    const [num, den] = [anyNumber(), anyNumber()];
    const expected = 2 ** 36 * Math.log(Number(num) / Number(den));
    assert.ok(Math.abs(Number(scaledLog(num, den, 36)) - expected) <= LOG_ERROR, `${num}/${den}`);
  }
});

test('scaled logarithms add up, far beyond the precision of a double', () => {
  for (let round = 0; round < 100; round++) {
    const [a, b, c] = listOf(3, anyNumber);
    const error = scaledLog(a, b, 500) + scaledLog(b, c, 500) - scaledLog(a, c, 500);
    assert.ok(abs(error) <= 3n * LOG_ERROR, `${[a, b, c]}`);
  }
  // ln(1 + x) is x − x²/2 and a little.
  assert.ok(abs(scaledLog(2n ** 200n + 1n, 2n ** 200n, 500) - (2n ** 300n - 2n ** 99n)) <= LOG_ERROR);
});

test('a root is exact at a perfect power and just below it', () => {
  for (let round = 0; round < 300; round++) {
    const [root, degree] = [anyNumber(), randomInteger(random, 1, 40)];
    assert.equal(floorRoot(root ** BigInt(degree), degree), root);
    assert.equal(floorRoot(root ** BigInt(degree) - 1n, degree), root - 1n);
  }
});
