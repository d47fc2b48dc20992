import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { divide, formatRational, multiply, ONE, rational } from '../../src/numbers/rational.js';
import { decide } from '../../src/pilp/index.js';
import { batchLine } from '../support/brute-force.js';
import { readCases } from '../support/cases.js';
import { listOf } from '../support/random-questions.js';
import { assertCounterexample, exact, hasWholeSolution } from '../support/sentence-checks.js';
import { coinSentence, denseSentence, driftingSentence, frobeniusNumber, sentenceOf } from '../support/sentences.js';

const NO_LIMIT = { timeLimit: Infinity };

/** Every counterexample is rechecked, and a valid sentence is tried on the samples. */
async function checkedStatus(sentence, samples = []) {
  const verdict = await decide(sentence, NO_LIMIT);
  if (verdict.status === 'invalid') assertCounterexample(sentence, verdict);
  else {
    assert.deepEqual(verdict, { status: 'valid' });
    for (const b of samples) assert.ok(hasWholeSolution(sentence.A, b), batchLine({ sentence, b }));
  }
  return verdict.status;
}

async function checkFamily(count, generate) {
  const seen = { valid: 0, invalid: 0 };
  for (let seed = 0; seed < count; seed++) {
    const { sentence, samples } = generate(seededRandom(seed));
    seen[await checkedStatus(sentence, samples)]++;
  }
  assert.ok(Math.min(seen.valid, seen.invalid) >= count / 10, `one-sided family: ${JSON.stringify(seen)}`);
}

test('the stored sentences', async () => {
  for (const { id, sentence, expected } of readCases(new URL('../cases/pilp.jsonl', import.meta.url))) {
    assert.equal(await checkedStatus(sentence), expected.status, id);
  }
});

test('right-hand sides that follow z over small, vast and endless ranges', () =>
  checkFamily(150, (random) => driftingSentence(random, { room: 6 })));

test('a bounded Q with free entries of b', () => checkFamily(60, (random) => denseSentence(random, true)));

test('an unbounded Q with free entries of b', () => checkFamily(60, (random) => denseSentence(random, false)));

test('an x that is unbounded along a ray', () =>
  checkFamily(60, (random) => {
    const { sentence, samples } = driftingSentence(random, { unknowns: 2, room: 6 });
    // The first unknown is split into two that grow together, and one more row stops them on one side only.
    const A = [...sentence.A.map(([first, second]) => [first, -first, second]), [0, -1, 0]];
    const rows = sentence.A.length;
    const matrix = sentence.Q.matrix.map((line) => line.toSpliced(rows, 0, 0));
    return {
      sentence: { ...sentence, A, Q: { ...sentence.Q, matrix } },
      samples: samples.slice(0, 3).map((b) => [...b, -7]),
    };
  }));

test('rational factors on the rows of A and Q change no verdict', async () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = seededRandom(seed);
    const { sentence } = seed % 2 ? driftingSentence(random, { room: 6 }) : denseSentence(random, false);
    const factor = () => rational(BigInt(randomInteger(random, 1, 9)), BigInt(randomInteger(random, 1, 9)));
    const times = (entry, by) => formatRational(multiply(exact(entry), by));
    const [ofA, ofQ] = [sentence.A.map(factor), sentence.Q.rhs.map(factor)];
    const scaled = {
      A: sentence.A.map((line, row) => line.map((entry) => times(entry, ofA[row]))),
      integers: sentence.integers,
      Q: {
        matrix: sentence.Q.matrix.map((line, row) =>
          line.map((entry, column) => times(entry, divide(ofQ[row], ofA[column] ?? ONE))),
        ),
        rhs: sentence.Q.rhs.map((limit, row) => times(limit, ofQ[row])),
      },
    };
    assert.equal(await checkedStatus(scaled), await checkedStatus(sentence), `seed ${seed}`);
  }
});

test('large coins fail at their Frobenius number and nowhere above', async () => {
  const [first, second] = [10n ** 30n + 57n, 3n * 10n ** 30n + 11n];
  const sets = [
    [1009, 2003, 3001],
    [100003, 271829, 314159],
    [1009, 1523, 2003, 3001],
    [53, 71, 97, 113, 131],
  ].map((coins) => [coins, BigInt(frobeniusNumber(coins))]);
  for (const [coins, frobenius] of [...sets, [[first, second], first * second - first - second]]) {
    for (const most of [null, frobenius + 10n ** 18n]) {
      assert.deepEqual((await decide(coinSentence(coins, frobenius, most), NO_LIMIT)).z, [`${frobenius}`]);
      assert.equal((await decide(coinSentence(coins, frobenius + 1n, most), NO_LIMIT)).status, 'valid');
    }
  }
});

const EDGES = {
  'an empty Q': ['valid', sentenceOf([[0]], 0, [[[1], -1, -2]])],
  'a Q with no whole z': ['valid', sentenceOf([[0]], 1, [[[0, 3], 1, 2]])],
  'an endless Q with no whole z': ['valid', sentenceOf([[0]], 3, [[[0, 6, 10, -4], 1, 1]])],
  'a Q with no rows, and an x that can always give way': [
    'valid',
    sentenceOf(
      [
        [3, -1],
        [1, 1],
      ],
      0,
      [],
    ),
  ],
  'a Q with no rows, and an x that cannot': ['invalid', sentenceOf([[1], [-1]], 0, [])],
  'nothing at all': ['valid', sentenceOf([], 0, [])],
  'no rows of A': ['valid', sentenceOf([], 2, [[[1, 1], 5, null]])],
  'no x, and b at least 0': ['valid', sentenceOf([[]], 0, [[[1], 0, null]])],
  'no x, and b just below 0': ['invalid', sentenceOf([[]], 0, [[[1000], -1, null]])],
  'an interval of length 1': ['valid', sentenceOf([[1], [-1]], 0, [[[1, 1], 1, null]])],
  'an interval a hair shorter': [
    'invalid',
    sentenceOf([[1], [-1]], 0, [[[10n ** 30n, 10n ** 30n], 10n ** 30n - 1n, null]]),
  ],
  'a point between two integers': [
    'invalid',
    sentenceOf([[1], [-1]], 0, [
      [[1, 1], 0, 0],
      [[1, 0], 0, 1],
    ]),
  ],
  'an endless thin strip': [
    'invalid',
    sentenceOf(
      [
        [3, -3],
        [-3, 3],
      ],
      0,
      [
        [[1, 0], 2, 2],
        [[0, 1], -1, -1],
      ],
    ),
  ],
};

for (const [name, [status, sentence]] of Object.entries(EDGES)) {
  test(`${name} is ${status}`, async () => assert.equal(await checkedStatus(sentence), status));
}

test('a solution far outside the range of the data is found', async () => {
  const chain = listOf(4, (row) => listOf(4, (column) => (column === row ? -1 : column === row - 1 ? 1000 : 0)));
  const pinned = listOf(4, (row) => [listOf(4, (column) => Number(column === row)), -1, -1]);
  assert.equal(await checkedStatus(sentenceOf(chain, 0, pinned)), 'valid');
});

test('a time limit or a signal gives unknown', async () => {
  const hard = coinSentence(
    listOf(14, (coin) => 10n ** 12n + BigInt(coin + 2) ** 9n),
    10n ** 15n,
  );
  assert.deepEqual(await decide(hard, { timeLimit: 0 }), { status: 'unknown' });
  const controller = new AbortController();
  const options = { ...NO_LIMIT, signal: controller.signal, onProgress: () => controller.abort() };
  assert.deepEqual(await decide(hard, options), { status: 'unknown' });
});
