import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../support/command.js';
import { folderWith } from './folder.js';

const { run, json, path } = folderWith({
  'bad.csv': 'item,count,Ann,Ben\npiano,1.5,900,400\n',
  'escape.csv': 'item,Ann,Ben\npiano,1,\x1b[2J\u202e\n',
  'fault.mjs': 'globalThis.AbortController = class { constructor() { throw new Error("broken"); } };',
});

for (const [line, message] of [
  ['slove fair.csv', /Did you mean solve/],
  ['solve', /missing .*file[\s\S]*evenhand solve --help/],
  ['solve fair.csv --objectiv nash', /Did you mean --objective/],
  ['solve fair.csv --fair efl', /Did you mean "ef/],
  ['solve fair.csv --time-limit soon', /number of seconds/],
  ['solve missing.csv', /Cannot read missing.csv: there is no such file/],
  ['solve .', /it is a folder/],
  ['solve bad.csv', /bad\.csv.*row 2/],
  ['check - -', /Only one file can be standard input/],
])
  test(`"${line}" is an error, as one JSON document and in words`, async () => {
    const { code, stdout, stderr } = await run(`${line} --json`);
    const document = JSON.parse(stdout);
    assert.deepEqual([code, document.status], [2, 'error']);
    assert.match(document.message, message);
    assert.equal(stderr, `error: ${document.message}\n`);
  });

test('an error passes on no control character from a file or an argument', async () => {
  for (const line of ['solve escape.csv', 'solve fair.csv --\x1b[2J\u202e']) {
    const { code, stdout, stderr } = await run(line);
    assert.deepEqual([code, stdout], [2, '']);
    assert.doesNotMatch(stderr.replaceAll('\n', ''), /[\p{Cc}\u202e]/u);
  }
});

test('an internal fault has a code that is no verdict', async () => {
  const env = { NODE_OPTIONS: `--import=${pathToFileURL(path('fault.mjs'))}` };
  const { code, status, message } = await json('solve fair.csv', { env });
  assert.deepEqual([code, status], [70, 'error']);
  assert.match(message, /internal fault: broken/);
});

test('help shows examples, and the version is that of the package', async () => {
  for (const line of ['--help', 'help solve', 'check -h']) {
    const { code, stdout } = await run(line);
    assert.equal(code, 0);
    assert.match(stdout, /Examples:\n {2}evenhand /);
  }
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  assert.equal((await run('--version')).stdout, `${version}\n`);
  assert.equal((await run('')).code, 2);
});

test('batch takes --json, as the other commands do', async () => {
  const { code, status } = await folderWith().json('batch -', { input: '{"instance": {"values": [[1]]}}' });
  assert.deepEqual([code, status], [0, 'found']);
});
