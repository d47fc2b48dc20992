import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';
import { evenhand, scratchFolder, start } from '../support/command.js';
import { kill, parseLines, resultsIn, until, verdictsOf } from './support.js';

const GRID = ['--agents', '3', '--items', '3-5/2', '--fair', 'ef', '--fair', 'ef1'];
const CELLS = 4;

const sweepArgs = (folder, instances, ...more) => [
  'sweep',
  ...GRID,
  '--instances',
  `${instances}`,
  '--output',
  folder,
  ...more,
];
const sweep = (...args) => evenhand(sweepArgs(...args));
const resultsOf = (folder) => resultsIn(join(folder, 'results.jsonl'));
const contentsOf = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
const summaryOf = (folder) =>
  Papa.parse(readFileSync(join(folder, 'summary.csv'), 'utf8'), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;

test('a sweep solves the instances that generate prints, and its summary counts its results', async () => {
  const folder = join(scratchFolder(), 'new', 'sweep');
  assert.equal((await sweep(folder, 12)).code, 0);
  assert.deepEqual(readdirSync(folder).sort(), [
    'existence.svg',
    'plan.json',
    'results.jsonl',
    'summary.csv',
    'time.svg',
  ]);
  const inCell = (cell) =>
    resultsOf(folder).filter(({ items, fair }) => items === cell.items && `${fair}` === cell.fair);
  const summary = summaryOf(folder);
  assert.equal(summary.length, CELLS);
  for (const row of summary) {
    const found = inCell(row).filter(({ status }) => status === 'found').length;
    assert.deepEqual([row.instances, row.found, row.none, row.unknown], [12, found, 12 - found, 0]);
    assert.ok(row.found_low <= found / 12 && found / 12 <= row.found_high && row.found_low < row.found_high);
    assert.equal(row.max_ms, Math.max(...inCell(row).map(({ ms }) => ms)));
  }
  for (const chart of ['existence.svg', 'time.svg'])
    assert.equal(readFileSync(join(folder, chart), 'utf8').match(/<circle cx="\d+" cy="\d+"/g).length, CELLS);
  const requests = await evenhand(['generate', 'uniform', '--agents', '3', '--items', '5', '--instances', '12']);
  const batch = parseLines((await evenhand(['batch', '-'], { input: requests.stdout })).stdout);
  const allocations = (results) => verdictsOf(results).map(({ allocation }) => allocation);
  assert.deepEqual(allocations(inCell({ items: 5, fair: 'ef' })), allocations(batch));
});

test('unknown is never counted as none', async () => {
  const folder = scratchFolder();
  assert.equal((await sweep(folder, 3, '--time-limit', '0')).code, 0);
  const shares = summaryOf(folder).map((row) => [row.found_share, row.none_share, row.unknown_share]);
  assert.deepEqual(shares, Array(CELLS).fill([0, 0, 1]));
});

test('a sweep that is killed, and then interrupted, ends with the results of an undisturbed one', async (context) => {
  const [folder, undisturbed] = [scratchFolder(), scratchFolder()];
  for (const signal of ['SIGKILL', 'SIGINT']) {
    const before = resultsOf(folder);
    const endless = start(sweepArgs(folder, 1_000_000, '--jobs', '2'));
    context.after(() => endless.child.kill('SIGKILL'));
    await until(endless, () => resultsOf(folder).length >= before.length + 50);
    assert.equal((await kill(endless, signal)).code, signal === 'SIGINT' ? 130 : null);
    assert.deepEqual(resultsOf(folder).slice(0, before.length), before);
  }
  const instances = Math.max(...resultsOf(folder).map(({ index }) => index)) + 10;
  for (const output of [folder, undisturbed]) assert.equal((await sweep(output, instances)).code, 0);
  assert.equal(resultsOf(folder).length, instances * CELLS);
  assert.deepEqual(verdictsOf(resultsOf(folder)), verdictsOf(resultsOf(undisturbed)));
});

test("a changed plan, another release's sweep and a stranger's files are refused and left as they are", async () => {
  const assertRefused = async (folder, args, message) => {
    const before = contentsOf(folder);
    const { code, stderr } = await sweep(folder, ...args);
    assert.equal(code, 2);
    assert.match(stderr, message);
    assert.deepEqual(contentsOf(folder), before);
  };
  const [folder, strangers] = [scratchFolder(), scratchFolder()];
  await sweep(folder, 2);
  await assertRefused(folder, [2, '--seed', '2'], /"seed" was 1 and is now 2/);
  await assertRefused(folder, [1], /--instances 2 or more/);
  await assertRefused(folder, [2, '--method', 'pilp'], /"method" was not given and is now "pilp"/);
  await assertRefused(folder, [2, '--method', 'pilp', '--fair', 'mms'], /no pilp sentence/);
  const plan = join(folder, 'plan.json');
  writeFileSync(plan, JSON.stringify({ ...JSON.parse(readFileSync(plan, 'utf8')), version: 2 }));
  await assertRefused(folder, [2], /another version/);
  await assertRefused(strangers, [2, '--fair', 'efz'], /"efz" is not a fairness notion/);
  writeFileSync(join(strangers, 'summary.csv'), 'my,own');
  await assertRefused(strangers, [2], /has a summary\.csv but no plan\.json/);
});

test('a sweep stored in version 1 is carried on, and its seed still gives its instances', async () => {
  const stored = fileURLToPath(new URL('../fixtures/sweep-v1', import.meta.url));
  const [resumed, fresh] = [join(scratchFolder(), 'resumed'), scratchFolder()];
  cpSync(stored, resumed, { recursive: true });
  for (const folder of [resumed, fresh]) assert.equal((await sweep(folder, 3)).code, 0);
  assert.deepEqual(resultsOf(resumed).slice(0, 2 * CELLS), resultsOf(stored));
  const statusesIn = (folder) => verdictsOf(resultsOf(folder)).map(({ id, status }) => [id, status]);
  assert.deepEqual(statusesIn(resumed), statusesIn(fresh));
});

test('a sweep asks what each family asks, and its gap is part of its plan', async () => {
  const folder = scratchFolder();
  const args = ['sweep', '--models', 'rent,roster', '--agents', '2', '--items', '2', '--instances', '1', '-o', folder];
  assert.equal((await evenhand([...args, '--stats'])).code, 0);
  const asked = resultsOf(folder).map((result) => [
    result.model,
    `${result.fair}`,
    'objective' in result,
    'stats' in result,
  ]);
  assert.deepEqual(asked.sort(), [
    ['rent', 'ef', true, true],
    ['roster', 'ef1', false, true],
  ]);
  assert.match((await evenhand([...args, '--gap', '1%'])).stderr, /"gap" was not given and is now "1%"/);
  assert.match((await evenhand([...args, '--gap', 'wide'])).stderr, /The gap must be/);
});
