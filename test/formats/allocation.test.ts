import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readAllocationInput } from '../../src/formats/read-allocation.js';
import { readInstance } from '../../src/problem/validate.js';
import { ESTATE, workbookParts, zipped } from './support.js';

const read = (text: string) => readAllocationInput(readInstance(ESTATE), text);

test('an allocation is read in every form, with its names in any order', async () => {
  for (const text of [
    '[[1, 0], [0, "1200"]]',
    '{"status": "found", "allocation": [["1", "0"], ["0", "1200"]]}',
    '{"Ben": {"share": 1200}, "Ann": {"piano": 1}}',
    '1 0\n0 1200\n',
    '1,0\n0,1200\n',
    'item,ben,Ann,(left over)\nshare,"1,200",,0\npiano,-,1,0\nTotal,1200,1,0',
    'heir;piano;share\nAnn;1;0\nBen;0;1200',
    'agent,item,copies\nBen,share,1200\nAnn,piano,1',
  ])
    assert.deepEqual((await read(text)).allocation.flat(), [1n, 0n, 0n, 1200n], text);
});

test('bundles may list their items, and a table may name the owner of each', async () => {
  const instance = readInstance({ agents: ['status', 'allocation'], items: ['piano', 'vase'], values: ESTATE.values });
  const copies = async (text: string) => (await readAllocationInput(instance, text)).allocation.flat().join('');
  assert.equal(await copies('{"allocation": {"piano": 1}, "status": {"vase": 1}}'), '0110');
  assert.equal(await copies('{"status": "found", "allocation": [["0", "1"], ["1", "0"]]}'), '0110');
  assert.equal(await copies('{"status": ["vase", "piano", "Vase"], "allocation": []}'), '1200');
  assert.equal(await copies('item,heir\npiano,allocation\nvase,status'), '0110');
  assert.equal(await copies('who,gets\nstatus,piano\n,vase'), '1000');
  await assert.rejects(read('{"Ann": ["pianno"]}'), /Did you mean "piano"/);
  await assert.rejects(read('item,heir\npiano,Ann\nshare,Ben'), /cell A3.*several copies of "share"/);
});

test('in a workbook, the sheet called Allocation is read unless another is named', async () => {
  const sheet = (pianos: number) => [
    ['item', 'Ann', 'Ben'],
    ['piano', pianos, 0],
  ];
  const book = zipped(workbookParts({ Values: sheet(900), Allocation: sheet(1), Draft: sheet(0) }));
  const readSheet = (name?: string) => readAllocationInput(readInstance(ESTATE), book, { sheet: name });
  const { allocation, warnings } = await readSheet();
  assert.deepEqual([allocation[0][0], warnings], [1n, []]);
  assert.equal((await readSheet('Draft')).allocation[0][0], 0n);
  await assert.rejects(readSheet('Final'), /--allocation-sheet: there is no sheet/);
});

test('an allocation that does not fit the instance is refused', async () => {
  await assert.rejects(read('item,Anne,Ben\npiano,1,0'), /cell B1.*Did you mean "Ann"/);
  await assert.rejects(read('item,Ann,Ben\npiano,0.5,0.5'), /cell B2.*whole number/);
  await assert.rejects(read('item,Ann,Ben\npiano,1,0\npiano,0,1'), /duplicate entry/);
  await assert.rejects(read('[[1, 0]]'), /1 entry for 2 agents/);
  await assert.rejects(read('{"agents": ["Ben", "Ann"], "allocation": [[1, 0], [0, 1]]}'), /made from/);
});
