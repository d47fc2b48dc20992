// Needs a Redis server of its own, named by REDIS_URL: the suite empties Evenhand's queue there.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, beforeEach, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { connect, QUEUE_NAME } from '../../src/experiments/queue/connection.js';
import { evenhand, scratchFolder, start } from '../support/command.js';
import { kill, parseLines, resultsIn, until, verdictsOf } from './support.js';

const { REDIS_URL } = process.env;
assert.ok(REDIS_URL, 'Start a redis-server for this suite, and set REDIS_URL to redis://127.0.0.1:PORT.');

const QUEUE = ['--queue', REDIS_URL];
const SWEEP = ['sweep', '--models', 'uniform,correlated', '--agents', '4', '--items', '6,9', '--instances', '100'];
const JOBS = 400;
const PATIENCE = { timeout: 300_000 };

const { bullmq, redis } = await connect(REDIS_URL);
const queue = new bullmq.Queue(QUEUE_NAME, { connection: redis });
beforeEach(() => queue.obliterate({ force: true }));
after(() => queue.close().then(() => redis.disconnect()));

const resultsOf = (folder) => resultsIn(join(folder, 'results.jsonl'));

const local = scratchFolder();
await evenhand([...SWEEP, '--output', local]);
const localVerdicts = verdictsOf(resultsOf(local));
assert.equal(localVerdicts.length, JOBS);

function launch(context, args) {
  const command = start([...args, ...QUEUE]);
  context.after(() => kill(command));
  return command;
}

const launchWorker = (context) => launch(context, ['worker', '--jobs', '1']);

/** Leaves the workers frozen at a moment when each has a job in hand. */
async function freezeAtWork(workers) {
  const signalAll = (signal) => workers.map(({ child }) => child.kill(signal));
  signalAll('SIGSTOP');
  await setTimeout(50);
  if ((await queue.getActiveCount()) === workers.length) return true;
  signalAll('SIGCONT');
  return false;
}

test(
  'two workers, one of them killed with a job in hand, give the verdicts of a local run',
  PATIENCE,
  async (context) => {
    const folder = scratchFolder();
    const [victim, survivor] = [launchWorker(context), launchWorker(context)];
    await until(victim, async () => (await queue.getWorkersCount()) === 2);
    const sweep = launch(context, [...SWEEP, '--output', folder]);
    await until(sweep, async () => resultsOf(folder).length >= 20 && (await freezeAtWork([victim, survivor])));
    await kill(victim);
    survivor.child.kill('SIGCONT');
    assert.equal((await sweep.ended).code, 0);
    assert.deepEqual(verdictsOf(resultsOf(folder)), localVerdicts);
    assert.equal((await kill(survivor, 'SIGINT')).code, 0);
  },
);

test('a restarted coordinator collects what was solved in its absence', PATIENCE, async (context) => {
  const folder = scratchFolder();
  const first = launch(context, [...SWEEP, '--output', folder]);
  await until(first, async () => (await queue.getWaitingCount()) === JOBS);
  const worker = launchWorker(context);
  await until(first, () => resultsOf(folder).length >= 20);
  assert.match((await kill(first)).stderr, /Waiting for workers/);
  assert.ok(resultsOf(folder).length < JOBS);
  await until(worker, async () => (await queue.getJobCountByTypes('waiting', 'active')) === 0);
  await kill(worker, 'SIGINT');
  // No worker is left, so this ends only if no job has to be solved again.
  assert.equal((await launch(context, [...SWEEP, '--output', folder]).ended).code, 0);
  assert.deepEqual(verdictsOf(resultsOf(folder)), localVerdicts);
});

test(
  'a batch goes through the queue with its bad lines and repeated requests, and leaves nothing there',
  PATIENCE,
  async (context) => {
    launchWorker(context);
    const request = '{"id": 1, "instance": {"values": [[1], [1]]}}';
    const { code, stdout } = await evenhand(['batch', '-', ...QUEUE], { input: [request, 'bad', request].join('\n') });
    assert.equal(code, 2);
    assert.deepEqual(
      verdictsOf(parseLines(stdout)).map(({ status }) => status),
      ['none', 'error', 'none'],
    );
    assert.equal(await queue.getJobCountByTypes(), 0);
  },
);

test('a login that the server refuses is a clear error', PATIENCE, async () => {
  const url = Object.assign(new URL(REDIS_URL), { username: 'nobody', password: 's3cret' });
  const { code, stderr } = await evenhand(['worker', '--queue', url.href]);
  assert.equal(code, 2);
  assert.match(stderr, /wrong user or password/);
  assert.doesNotMatch(stderr, /s3cret/);
});

test('Ctrl-C stops a coordinator that is waiting for workers', PATIENCE, async (context) => {
  const sweep = launch(context, [...SWEEP, '--output', scratchFolder()]);
  await until(sweep, async () => (await queue.getWaitingCount()) > 0);
  assert.equal((await kill(sweep, 'SIGINT')).code, 130);
});
