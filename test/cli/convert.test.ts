import assert from 'node:assert/strict';
import { test } from 'node:test';
import { folderWith } from './folder.js';

const { run, json, read } = folderWith({ 'unclear.csv': 'x;piano;note\nAnn;1,200;7\nBen;3;8\n' });

test('convert prints the instance with its terms, and reads its own output', async () => {
  const terms = '--entitlements 2,1 --capacities Ben=2 --at-least Ann:piano=1 --at-most *:vase=1 --graph Ann>Ben';
  await run(`convert fair.csv ${terms} --output fair.json`);
  assert.deepEqual(JSON.parse(read('fair.json')), {
    agents: ['Ann', 'Ben'],
    items: ['piano', 'vase'],
    counts: ['1', '2'],
    values: [
      ['900', '100'],
      ['400', '300'],
    ],
    graph: [['Ann', 'Ben']],
    entitlements: ['2', '1'],
    capacities: [null, '2'],
    atLeast: [
      ['1', '0'],
      ['0', '0'],
    ],
    atMost: [
      [null, '1'],
      [null, '1'],
    ],
  });
  assert.equal((await run('convert fair.json')).stdout, read('fair.json'));
});

test('the reading flags reach the reader', async () => {
  const { agents, values } = await json('convert unclear.csv --layout agents --decimal comma --ignore note');
  assert.deepEqual(
    [agents, values],
    [
      ['Ann', 'Ben'],
      [['6/5'], ['3']],
    ],
  );
});

test('the template is one instance as a workbook and as CSV, and is never written over', async () => {
  await run('template start.xlsx');
  const workbook = await json('convert start.xlsx');
  assert.equal(workbook.code, 0);
  assert.deepEqual(await json('convert -', { input: (await run('template')).stdout }), workbook);
  const before = read('fair.csv');
  assert.equal((await run('template fair.csv')).code, 2);
  assert.equal(read('fair.csv'), before);
});
