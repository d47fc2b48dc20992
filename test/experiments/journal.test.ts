import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Journal } from '../../src/experiments/journal.js';
import { scratchFolder } from '../support/command.js';
import { collect } from './support.js';

const JOBS = [1, 2, 5].map((line) => ({ line, text: `request ${line}` }));
const resultOf = ({ line }) => JSON.stringify({ id: 'sämé', status: 'none', ms: 1, line });

async function complete(path) {
  const journal = await Journal.open(path);
  for await (const job of journal.remaining(JOBS)) journal.append(job, resultOf(job));
  journal.close();
  return readFileSync(path);
}

test('a file cut off at any byte is completed with no result lost or doubled', async () => {
  const path = join(scratchFolder(), 'results.jsonl');
  const whole = await complete(path);
  assert.equal(`${whole}`.split('\n').length, JOBS.length + 1);
  for (let size = 0; size <= whole.length; size++) {
    writeFileSync(path, whole.subarray(0, size));
    assert.deepEqual(await complete(path), whole, `cut at ${size}`);
  }
});

test('any other file is refused and left as it is', async () => {
  const path = join(scratchFolder(), 'notes.txt');
  for (const text of [
    'my notes',
    'my notes\n',
    '{"id":1,"instance":{}}\n{"id":2,',
    '{"id":1,"instance":{}}',
    'null\n',
  ]) {
    writeFileSync(path, text);
    await assert.rejects(Journal.open(path), /not a result of an earlier run/, text);
    assert.equal(readFileSync(path, 'utf8'), text);
  }
});

test('results of other requests are noticed', async () => {
  const path = join(scratchFolder(), 'results.jsonl');
  await complete(path);
  const journal = await Journal.open(path);
  await assert.rejects(collect(journal.remaining([{ line: 2, text: 'edited' }])), /another request on line 2/);
  await assert.rejects(collect(journal.remaining(JOBS.slice(1))), /not in this run/);
  journal.close();
});

test('of two runs on one file, the second to write stops', async () => {
  const path = join(scratchFolder(), 'results.jsonl');
  const [first, second] = [await Journal.open(path), await Journal.open(path)];
  first.append(JOBS[0], resultOf(JOBS[0]));
  assert.throws(() => second.append(JOBS[0], resultOf(JOBS[0])), /Another program/);
  first.close();
  second.close();
});
