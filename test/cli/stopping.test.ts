import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { StatusLine } from '../../src/cli/status-line.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { start } from '../support/command.js';
import { folderWith } from './folder.js';

/** Maximin among like-minded agents is number partitioning, which at this size outlasts any test. */
const random = seededRandom(1);
const row = Array.from({ length: 70 }, () =>
  Array.from({ length: 8 }, () => randomInteger(random, 1e4, 99_999)).join(''),
);
const HARD = 'solve hard.json --fair maximin';

const { cwd, path, run, json } = folderWith({
  'hard.json': JSON.stringify({ values: [row, row, row, row, row] }),
  'ctrl-c.mjs': `process.on('newListener', (name) => name === 'SIGINT' && setImmediate(() => process.kill(process.pid, name)));`,
});

test('out of time is unknown, and writes no certificate', async () => {
  const { code, stdout, stderr } = await run(`${HARD} --time-limit 0.1 --certificate proof.json`);
  assert.equal(code, 3);
  assert.match(stdout, /^Unknown/m);
  assert.match(stderr, /proof.json was not written/);
  assert.ok(!existsSync(path('proof.json')));
});

test('Ctrl-C gives unknown, with the best so far', async () => {
  const env = { NODE_OPTIONS: `--import=${pathToFileURL(path('ctrl-c.mjs'))}` };
  const { code, status, alternative } = await json(`${HARD} --time-limit 1e6`, { env });
  assert.deepEqual([code, status, alternative.allocation.length], [3, 'unknown', 5]);
});

test('a reader that goes away changes neither the exit code nor the files', async () => {
  const { child, ended } = start(['solve', 'house.csv', '--output', 'out.md'], { cwd });
  child.stdout.destroy();
  const { code, stderr } = await ended;
  assert.equal(code, 1);
  assert.doesNotMatch(stderr, /EPIPE|error/i);
  assert.ok(existsSync(path('out.md')));
});

test('progress is drawn on a terminal only, after a while, and then erased', (context) => {
  context.mock.timers.enable({ apis: ['Date'] });
  process.env.TERM = 'xterm';
  const drawn = (isTTY) => {
    const writes = [];
    const line = new StatusLine({ isTTY, columns: 6, write: (text) => writes.push(text) });
    line.show('early');
    context.mock.timers.tick(1000);
    line.show('Searching');
    line.clear();
    return writes;
  };
  assert.deepEqual(drawn(true), ['\r\x1b[KSearc', '\r\x1b[K']);
  assert.deepEqual(drawn(false), []);
});
