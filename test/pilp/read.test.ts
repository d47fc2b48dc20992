import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseJson } from '../../src/formats/json.js';
import { decide } from '../../src/pilp/index.js';
import { sentenceToJson } from '../../src/pilp/json.js';
import { readSentence } from '../../src/pilp/read.js';

const GOOD = { A: [[2], [-2]], integers: 1, Q: { matrix: [[1, 0, -1]], rhs: [0] } };
const withQ = (changes) => ({ ...GOOD, Q: { ...GOOD.Q, ...changes } });

const FAULTS = [
  [null, /^The sentence must be an object.* but is null/],
  [[], /^The sentence must be an object.* but is a list/],
  [{ A: [] }, /^The sentence has no "Q"\. Add it/],
  [{ a: GOOD.A, Q: GOOD.Q }, /no "A"\. Is "a" a slip/],
  [{ ...GOOD, A: 3 }, /^A: this must be a list of rows/],
  [{ ...GOOD, A: [2, -2] }, /^A\[0\]: this must be a list of numbers/],
  [{ ...GOOD, A: [[2], [-2, 1]] }, /^A\[1\]: this has 2 entries, but needs 1/],
  [{ ...GOOD, A: [[2], ['two']] }, /^A\[1\]\[0\]: "two" is not a number/],
  [{ ...GOOD, A: [[2], [null]] }, /^A\[1\]\[0\]: null is not a number/],
  [{ ...GOOD, A: [[2], ['1e999999999']] }, /^A\[1\]\[0\]: .* exponent beyond the limit/],
  [{ ...GOOD, A: [new Array(2001).fill(1)] }, /^A: there are more columns than the limit/],
  [{ ...GOOD, integers: -1 }, /^integers: .* cannot be -1/],
  [{ ...GOOD, integers: 0.5 }, /^integers: .* cannot be 0.5/],
  [{ ...GOOD, integers: 1e12 }, /^integers: there are more entries of z than the limit/],
  [{ ...GOOD, integers: undefined }, /^Q.matrix\[0\]: this has 3 entries, but needs 2: .* "integers"/],
  [{ ...GOOD, Q: [] }, /^Q must be an object/],
  [{ ...GOOD, Q: { matrx: [], rhs: [] } }, /^Q has no "matrix"\. Is "matrx" a slip/],
  [withQ({ rhs: [0, 0] }), /^Q.rhs: this has 2 entries, but needs 1/],
  [withQ({ rhs: ['1/0'] }), /^Q.rhs\[0\]: "1\/0" divides by zero/],
];

test('a bad sentence is an error that says where and why', async () => {
  for (const [sentence, message] of FAULTS) {
    const result = await decide(sentence);
    assert.equal(result.status, 'error', `${message}`);
    assert.match(result.message, message);
  }
});

test('bad options are errors', async () => {
  assert.match((await decide(GOOD, { timeLimit: -1 })).message, /^timeLimit/);
  assert.match((await decide(GOOD, { signal: true })).message, /^signal/);
  assert.match((await decide(GOOD, { onProgress: 1 })).message, /^onProgress/);
  assert.match((await decide(GOOD, null)).message, /^The options/);
});

test('numbers are read from their digits', async () => {
  const pinnedAt = (b) =>
    parseJson(
      `{"A": [[0.1], [-0.1]], "Q": {"matrix": [[1, 0], [-1, 0], [0, 1], [0, -1]], "rhs": [${b}, -${b}, -${b}, ${b}]}}`,
    );
  assert.equal((await decide(pinnedAt('0.3'))).status, 'valid');
  assert.equal((await decide(pinnedAt('0.30000000000000000001'))).b[0], '30000000000000000001/100000000000000000000');
});

test('a written sentence reads back the same, also through a reader of doubles', () => {
  const wide = {
    A: [
      ['1/3', 10n ** 25n + 1n],
      [0, '-2.5'],
    ],
    integers: 1,
    Q: { matrix: [['1/2', 0, 2n ** 53n + 1n]], rhs: ['7/3'] },
  };
  for (const input of [GOOD, wide, { A: [], Q: { matrix: [], rhs: [] } }]) {
    const sentence = readSentence(input);
    assert.deepEqual(readSentence(JSON.parse(sentenceToJson(sentence))), sentence);
  }
});

test('a sentence that could not be read back is not written', () => {
  assert.throws(() => sentenceToJson({ ...readSentence(GOOD), integers: 2001 }), /Use smt2/);
});
