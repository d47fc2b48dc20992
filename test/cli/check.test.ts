import assert from 'node:assert/strict';
import { test } from 'node:test';
import { folderWith } from './folder.js';

const { run, json } = folderWith({
  'swapped.csv': 'item,Ann,Ben\npiano,0,1\nvase,2,0\n',
  'split.json': '[[1, 0], [0, 1]]',
  'greedy.json': '[[1, 2], [1, 0]]',
});

test('a result of solve passes, straight from a pipe', async () => {
  const { stdout } = await run('solve fair.csv --json');
  const { code, holds } = await json('check fair.csv -', { input: stdout });
  assert.deepEqual([code, holds], [0, true]);
});

test('who envies whom, the improving trade and the scorecard are shown', async () => {
  const { code, stdout } = await run('check fair.csv swapped.csv');
  assert.equal(code, 1);
  assert.match(stdout, /✗ Envy-free \(ef\): Ann envies Ben by 700\./);
  assert.match(stdout, /✗ Efficient \(pareto\): By this trade[\s\S]*Ben gives 1 × piano to Ann/);
  assert.match(stdout, /Scorecard[\s\S]*✓ Envy-free up to one item[\s\S]*Maximin share/);
});

test('only the notions asked for decide the exit code', async () => {
  assert.deepEqual(await json('check house.csv split.json --fair ef1 --efficient complete'), {
    code: 0,
    holds: true,
    checks: ['ef1', 'complete'].map((notion) => ({ notion, holds: true })),
  });
});

test('handing out more than there is fails, and is no input error', async () => {
  const { code, stdout } = await run('check fair.csv greedy.json --fair none --efficient none');
  assert.equal(code, 1);
  assert.match(stdout, /2 × piano is handed out, of only 1/);
});

test('a failure of prop1 says more than that of prop', async () => {
  const { run } = folderWith({ 'many.json': '{"counts": [8], "values": [[1], [1]]}' });
  const { stdout } = await run('check many.json - --fair prop1', { input: '[[8], [0]]' });
  assert.match(stdout, /is due 4, which is 4 more\. No single copy makes that up\./);
});
