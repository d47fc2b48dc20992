import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { evenhand, scratchFolder } from '../support/command.js';
import { coinSentence } from '../support/sentences.js';

const pilp = (sentence, ...flags) => evenhand(['pilp', '-', ...flags], { input: JSON.stringify(sentence) });
const nuggetsFrom = (least) => coinSentence([6, 9, 20], least);
const INSTANCE = JSON.stringify({
  counts: [1, 1],
  values: [
    [5, 1],
    [1, 5],
  ],
});

test('pilp prints the verdict, and ends with its code', async () => {
  const [valid, invalid, unknown, words] = await Promise.all([
    pilp(nuggetsFrom(44), '--json'),
    pilp(nuggetsFrom(43), '--json'),
    pilp(nuggetsFrom(44), '--json', '--time-limit', '0'),
    pilp(nuggetsFrom(43)),
  ]);
  assert.deepEqual(
    [valid, invalid, unknown, words].map(({ code }) => code),
    [0, 1, 3, 1],
  );
  assert.deepEqual(JSON.parse(valid.stdout), { status: 'valid' });
  assert.deepEqual(JSON.parse(invalid.stdout), { status: 'invalid', b: ['43', '-43', '0', '0', '0'], z: ['43'] });
  assert.deepEqual(JSON.parse(unknown.stdout), { status: 'unknown' });
  assert.match(words.stdout, /invalid.*\n {2}b = \(43, -43, 0, 0, 0\)\n {2}z = \(43\)\n$/);
});

test('pilp names the file and the place of a fault', async () => {
  const { code, stdout } = await pilp({ A: [[1], ['x']], Q: {} }, '--json');
  assert.equal(code, 2);
  assert.match(JSON.parse(stdout).message, /^standard input: A\[1\]\[0\]: "x" is not a number/);
});

test('the counterexample to an exported sentence is the allocation', async () => {
  const exported = await evenhand(['export', '-', '--to', 'pilp'], { input: INSTANCE });
  const { stdout } = await evenhand(['pilp', '-', '--json'], { input: exported.stdout });
  assert.deepEqual(JSON.parse(stdout).z, ['1', '0', '0', '1']);
});

test('export writes a file, but never over its input', async () => {
  const [input, output] = ['two.json', 'two.smt2'].map((name) => join(scratchFolder(), name));
  writeFileSync(input, INSTANCE);
  const runs = await Promise.all(
    [output, input].map((file) => evenhand(['export', input, '--to', 'smt2', '-o', file])),
  );
  assert.deepEqual(
    runs.map(({ code }) => code),
    [0, 2],
  );
  assert.match(readFileSync(output, 'utf8'), /\(forall .*\(check-sat\)\n.*\(get-model\)\n$/s);
  assert.equal(readFileSync(input, 'utf8'), INSTANCE);
});
