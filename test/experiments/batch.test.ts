import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { answer } from '../../src/experiments/answer.js';
import { generateInstance } from '../../src/experiments/generators/generate.js';
import { parseRequest } from '../../src/experiments/request.js';
import { ThreadPool } from '../../src/experiments/thread-pool.js';
import { COMMAND, evenhand, scratchFolder } from '../support/command.js';
import { parseLines, resultsIn, toLines, until, verdictsOf } from './support.js';

const EASY = {
  values: [
    [2, 1],
    [1, 2],
  ],
};
const ONE_PRIZE = { values: [[1], [1]] };
const REQUESTS = Array.from({ length: 40 }, (_, id) => ({
  id,
  instance: generateInstance('uniform', 1, id, { agents: [3, 3], items: [5, 5] }),
}));

async function batch(input, ...args) {
  const { stdout, ...rest } = await evenhand(['batch', '-', ...args], { input });
  return { ...rest, stdout, results: parseLines(stdout).sort((left, right) => left.line - right.line) };
}

/** With its standard input left open. */
function startBatch(context, ...args) {
  const child = spawn(process.execPath, [COMMAND, 'batch', '-', ...args]);
  context.after(() => child.kill('SIGKILL'));
  return child;
}

test('each request gets a result with its id and ms, and an alternative only if it asks', async () => {
  const { code, results } = await batch(
    toLines([
      { id: 'easy', instance: EASY, objective: 'welfare', timeLimit: '30', expected: 'ignored', certificate: true },
      { id: 'plain', instance: ONE_PRIZE },
      { id: 'next best', instance: ONE_PRIZE, alternative: true },
      { id: 'weaker', instance: ONE_PRIZE, fair: ['ef1'], efficient: ['complete'] },
      { id: 'no time', instance: EASY, timeLimit: 0 },
      { instance: EASY, method: 'pilp' },
    ]),
  );
  assert.equal(code, 0);
  assert.deepEqual(
    results.map((result) => [result.id, result.status, typeof result.ms, 'alternative' in result]),
    [
      ['easy', 'found', 'number', false],
      ['plain', 'none', 'number', false],
      ['next best', 'none', 'number', true],
      ['weaker', 'found', 'number', false],
      ['no time', 'unknown', 'number', false],
      [null, 'found', 'number', false],
    ],
  );
  const { allocation, objective, certificate } = results[0];
  assert.deepEqual(
    [allocation, objective, certificate],
    [
      [
        ['1', '0'],
        ['0', '1'],
      ],
      ['4'],
      undefined,
    ],
  );
});

test('long numbers keep every digit, in the id and in the instance', async () => {
  const digits = '1234567890123456789012345';
  const { stdout, results } = await batch(`{"id": ${digits}, "instance": {"counts": [${digits}], "values": [[0.1]]}}`);
  assert.ok(stdout.startsWith(`{"id":${digits},`));
  assert.deepEqual(results[0].allocation, [[digits]]);
});

test('a bad line gets an error that names it, the run goes on, and the exit code is 2', async () => {
  const bad = ['not JSON', '{"id": 7, "instance": {', 'null', '[]', '{"id": 8}', '['.repeat(100_000)];
  const wrong = [{ instance: { values: [[1], []] } }, { fair: ['envy'] }, { timeLimit: 'soon' }, { method: 1 }];
  const requests = [...wrong, {}].map((request) => ({ id: 9, instance: EASY, ...request }));
  const { code, results } = await batch(`${bad.join('\n')}\n\n${toLines(requests)}`);
  assert.equal(code, 2);
  assert.deepEqual(
    results.map(({ id }) => id),
    [null, 7, null, null, 8, null, 9, 9, 9, 9, 9],
  );
  assert.equal(results.pop().status, 'found');
  for (const { status, message, line } of results) {
    assert.equal(status, 'error');
    assert.match(message, new RegExp(`line ${line}\\b`, 'i'));
  }
});

test('a request that is spread over several lines is told to keep to one', async () => {
  for (const text of ['{', '[', '{"id": 1,', '{"id": 1, "instance":', '{"instance": {"values": ['])
    assert.match((await answer({ line: 1, text })).json, /Write each request on one line/);
});

test('no requests are no error, but a missing file is', async () => {
  assert.deepEqual(await batch('\n'), { code: 0, stdout: '', stderr: '', results: [] });
  const { code, stderr } = await evenhand(['batch', join(scratchFolder(), 'missing.jsonl')]);
  assert.equal(code, 2);
  assert.match(stderr, /Cannot read .*missing\.jsonl/);
});

test('a thread of the pool gives the same answers as this one', async (context) => {
  const pool = new ThreadPool(1);
  context.after(() => pool.close());
  const jobs = REQUESTS.map((request, line) => ({ line, text: JSON.stringify(request) }));
  const verdicts = async (ask) => verdictsOf((await Promise.all(jobs.map(ask))).map(({ json }) => JSON.parse(json)));
  assert.deepEqual(await verdicts((job) => pool.answer(job)), await verdicts((job) => answer(job)));
});

test('a result comes before the input has ended, and Ctrl-C ends the wait for more', async (context) => {
  const child = startBatch(context);
  child.stdin.write(toLines([{ id: 'first', instance: EASY }]));
  const [line] = await once(createInterface(child.stdout), 'line');
  assert.equal(JSON.parse(line).id, 'first');
  child.kill('SIGINT');
  assert.deepEqual(await once(child, 'exit'), [130, null]);
});

test('a killed run carries on in its output file, which no other input may use', async (context) => {
  const output = join(scratchFolder(), 'results.jsonl');
  const child = startBatch(context, '--output', output);
  child.stdin.write(toLines(REQUESTS.slice(0, 25)));
  await until({ child }, () => resultsIn(output).length >= 10);
  child.kill('SIGKILL');
  await once(child, 'exit');
  const before = resultsIn(output);
  assert.equal((await batch(toLines(REQUESTS), '--output', output)).code, 0);
  const after = resultsIn(output);
  assert.deepEqual(after.slice(0, before.length), before);
  assert.deepEqual(verdictsOf(after), verdictsOf((await batch(toLines(REQUESTS))).results));
  const other = await batch(toLines(REQUESTS.toReversed()), '--output', output);
  assert.equal(other.code, 2);
  assert.match(other.stderr, /another request on line 1\b/);
  assert.deepEqual(resultsIn(output), after);
});

test('the output is never the input', async () => {
  const file = join(scratchFolder(), 'requests.jsonl');
  writeFileSync(file, toLines(REQUESTS));
  assert.equal((await evenhand(['batch', file, '--output', file])).code, 2);
  assert.equal(readFileSync(file, 'utf8'), toLines(REQUESTS));
});

test('results carry money and warnings, and stats where the flag or the request asks', async () => {
  const requests = toLines([
    { instance: { ...ONE_PRIZE, money: { cash: 1 } } },
    ...Array(2).fill({ instance: { ...EASY, colour: 'red' }, stats: false }),
    { instance: EASY, objective: 'welfare', gap: 'wide' },
  ]);
  const { results, stderr } = await batch(requests, '--stats');
  const [withMoney, withSlip, , withBadGap] = results;
  assert.deepEqual(withMoney.money.toSorted(), ['0', '1']);
  assert.ok(withMoney.stats.steps.length > 0);
  assert.equal(withSlip.stats, undefined);
  assert.match(withSlip.warnings[0], /colour/);
  assert.equal(stderr.match(/warning: line \d: .*colour/g).length, 1);
  assert.match(withBadGap.message, /^Line 4: The gap must be/);
});

test('a request is polished only if it asks', () => {
  const polishOf = (keys) => parseRequest(JSON.stringify({ instance: EASY, ...keys })).options.polish;
  assert.deepEqual([polishOf({}), polishOf({ polish: true })], [false, true]);
});
