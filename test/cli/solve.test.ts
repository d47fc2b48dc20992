import assert from 'node:assert/strict';
import { test } from 'node:test';
import { evenhand } from '../support/command.js';
import { FAIR, FAIR_ANSWER, folderWith } from './folder.js';

const { run, json } = folderWith({
  'coins.csv': 'item,count,Ann,Ben\ncoin,3000000000000000000000000,1,2\n',
  'gaps.csv': 'item,Ann,Ben\npiano,5,\nvase,,5\n',
});

test('the example estate is divided, in words', async () => {
  const { code, stdout, stderr } = await evenhand(['solve', 'examples/estate.csv']);
  assert.deepEqual([code, stderr], [0, '']);
  assert.match(
    stdout,
    /^Read .*CSV[\s\S]*Found an envy-free, efficient division[\s\S]* × Alder Bank[\s\S]*✓ Envy-free/,
  );
});

test('--json prints one document, from a file or standard input', async () => {
  const result = await json('solve fair.csv');
  assert.deepEqual([result.code, result.status, result.allocation], [0, 'found', FAIR_ANSWER]);
  assert.deepEqual(
    [result.agents, result.items],
    [
      ['Ann', 'Ben'],
      ['piano', 'vase'],
    ],
  );
  assert.deepEqual(await json('solve -', { input: FAIR }), result);
});

test('none exits with 1, and offers the next best unless told not to', async () => {
  const { code, stdout } = await run('solve house.csv');
  assert.equal(code, 1);
  assert.match(stdout, /^No division[\s\S]*(Ann|Ben) envies (Ann|Ben) by \d+[\s\S]*✓ Envy-free up to/m);
  const bare = await json('solve house.csv --no-alternative');
  assert.deepEqual([bare.code, bare.status, bare.allocation, bare.alternative], [1, 'none', null, undefined]);
});

test('notions and the objective reach the solver', async () => {
  const result = await json('solve house.csv --fair none --efficient complete --efficient pareto --objective welfare');
  assert.deepEqual([result.fair, result.efficient, result.objective], [[], ['complete', 'pareto'], ['120']]);
  assert.match((await run('solve house.csv --fair ef1 --objective Welfare')).stdout, /total worth .* 120: the largest/);
  assert.deepEqual((await json('solve fair.csv --method pilp')).allocation, FAIR_ANSWER);
});

test('entitlements are given as a flag, and counts keep their digits', async () => {
  const { allocation } = await json('solve coins.csv --entitlements Ann=2 --entitlements Ben=1');
  assert.deepEqual(allocation, [[`2${'0'.repeat(24)}`], [`1${'0'.repeat(24)}`]]);
});

test('warnings go to standard error', async () => {
  const { stdout, stderr } = await run('solve gaps.csv --json');
  assert.equal(JSON.parse(stdout).status, 'found');
  assert.match(stderr, /^warning: .*empty/im);
});

test('a pipe gets no colour, NO_COLOR wins, and COLUMNS sets the width', async () => {
  const shown = async (env) => (await run('solve house.csv', { env })).stdout;
  assert.ok(!(await shown({})).includes('\x1b'));
  assert.ok((await shown({ FORCE_COLOR: '1', NO_COLOR: '' })).includes('\x1b['));
  const narrow = await shown({ FORCE_COLOR: '1', NO_COLOR: '1', COLUMNS: '30' });
  assert.ok(narrow.split('\n').every((line) => line.length <= 30 && !line.includes('\x1b')));
});

test('--stats shows the steps, in words and in JSON', async () => {
  const { stats } = await json('solve fair.csv --stats');
  const { stdout } = await run('solve fair.csv --stats');
  assert.match(stdout, new RegExp(`step +work +nodes +cuts +ms[\\s\\S]*Decided by: ${stats.decidedBy}\\.`));
  assert.equal((await json('solve fair.csv')).stats, undefined);
});

test('a crowd is summed up, unless --full asks for everybody', async () => {
  const input = JSON.stringify({ values: Array(40).fill([1]), counts: [40] });
  const { stdout } = await run('solve -', { input });
  assert.match(stdout, /40 of 40 \(100%\) get a first choice[\s\S]*--output report\.html/);
  assert.doesNotMatch(stdout, /agent 40/);
  assert.match((await run('solve - --full', { input })).stdout, /Summary[\s\S]*agent 40 +item 1/);
});

test('the advice to add --can-pay any can be followed, whatever budgets were given', async () => {
  for (const budgets of ['1', 'Ann=1', '1,2']) {
    const line = `solve house.csv --can-pay ${budgets}`;
    assert.match((await run(line)).stdout, /add --can-pay any/);
    assert.equal((await json(`${line} --can-pay any`)).status, 'found');
  }
});
