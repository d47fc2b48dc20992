import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { copiesRange, listOf, sizeSteps } from '../../src/cli/experiments/flags.js';
import { runJobs } from '../../src/experiments/jobs.js';
import { LONGEST_LINE, readLines } from '../../src/experiments/lines.js';
import { Progress } from '../../src/experiments/progress.js';
import { idOf } from '../../src/experiments/request-id.js';
import { quantile, wilsonInterval } from '../../src/experiments/statistics.js';
import { collect } from './support.js';

test('an id is echoed as it was written', () => {
  for (const id of ['12345678901234567890123', '1.0', '1e400', '"a\\"}\\u00e9"', '[1,{"id":2}]', '{}', 'false', '""'])
    assert.equal(idOf(`{"instance": {"id": 0}, "note": "id", "id" : ${id}, "more": [}`), id);
  assert.equal(idOf('{"id": [1,\t2]}'), '[1,2]');
  for (const text of ['', '{}', '["id", 1]', '{"id": }', '{"id": nope}', '{"id": "open', '{"id": [1, 2', '{"id"'])
    assert.equal(idOf(text), 'null', text);
});

test('lines keep their numbers, in any encoding and however the bytes arrive', async () => {
  const text = '\ufeffone\r\n\n  \ntwö €\nthree';
  for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()])
    for (const chunks of [[bytes], [...bytes].map((byte) => Uint8Array.of(byte))])
      assert.deepEqual(await collect(readLines(chunks)), [
        { line: 1, text: 'one' },
        { line: 4, text: 'twö €' },
        { line: 5, text: 'three' },
      ]);
});

test('a line beyond the limit is dropped, and the next is read', async () => {
  const chunks = [...Array(65).fill(Buffer.alloc(LONGEST_LINE / 64, 'x')), Buffer.from('\nnext')];
  assert.deepEqual(await collect(readLines(chunks)), [
    { line: 1, text: null },
    { line: 2, text: 'next' },
  ]);
});

test('jobs are read only as fast as their results are taken', async () => {
  let [read, recorded, furthestAhead] = [0, 0, 0];
  async function* jobs() {
    while (read < 100) yield { line: ++read, text: '' };
  }
  const record = async () => {
    await setImmediate();
    furthestAhead = Math.max(furthestAhead, read - recorded++);
  };
  await runJobs(
    jobs(),
    { capacity: 3, answer: async () => ({}), close: async () => {} },
    record,
    new AbortController().signal,
  );
  assert.deepEqual([recorded, furthestAhead], [100, 3]);
});

test('the time left follows the pace of this run alone', () => {
  const progress = new Progress(10, { found: 88, none: 2, unknown: 0, error: 0 });
  assert.equal(progress.forecast(1), '90 of 100 done (88 found, 2 none)');
  progress.count('unknown');
  assert.equal(progress.forecast(5), '91 of 100 done (88 found, 2 none, 1 unknown), about 45 s left');
  assert.match(progress.forecast(1000), /about 2 h 30 min left$/);
  assert.equal(new Progress(undefined).forecast(1), '0 done');
});

test("the ends of Wilson's interval are the shares that are 1.96 standard errors from the sample", () => {
  for (const [successes, trials] of [
    [1, 30],
    [15, 30],
    [81, 263],
  ])
    for (const share of wilsonInterval(successes, trials)) {
      const errors = Math.abs(successes / trials - share) / Math.sqrt((share * (1 - share)) / trials);
      assert.equal(errors.toFixed(3), '1.960');
    }
  assert.deepEqual(
    wilsonInterval(0, 30).map((end) => end.toFixed(3)),
    ['0.000', '0.114'],
  );
});

test('quantiles interpolate, in numeric order', () => {
  assert.deepEqual(
    [0, 0.5, 1].map((fraction) => quantile([100, 9, 20, 1], fraction)),
    [1, 14.5, 100],
  );
});

test('ranges are read in their usual spellings', () => {
  for (const text of ['100-10000', '100..1e4', '1e2:10^4', '100 – 10000'])
    assert.deepEqual(copiesRange(text), [100n, 10_000n]);
  for (const text of ['', '-1', '1.5', '1-2-3', '1e999', 'many']) assert.throws(() => copiesRange(text), /range/, text);
  assert.deepEqual(listOf(sizeSteps(99))('2, 4-6,10-15/2', [1]), [1, 2, 4, 5, 6, 10, 12, 14]);
  for (const text of ['0', '100', '2-8/0', '2-8/']) assert.throws(() => sizeSteps(99)(text), /whole number/, text);
});
