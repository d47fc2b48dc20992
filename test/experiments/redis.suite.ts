// Needs redis-server on the path. Each test starts its own, and they run side by side, since they mostly wait.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { evenhand, scratchFolder } from '../support/command.js';
import { startRedis, untilSaid } from './redis-server.js';
import { kill, parseLines, resultsIn, until, verdictsOf } from './support.js';

const SWEEP = ['sweep', '--models', 'uniform,correlated', '--agents', '3', '--items', '4,6', '--instances', '100'];
const WORKER = ['worker', '--jobs', '1'];
const JOBS = 400;

const resultsOf = (folder) => resultsIn(join(folder, 'results.jsonl'));

const scratch = scratchFolder();
const local = join(scratch, 'local');
await evenhand([...SWEEP, '--output', local]);
assert.equal(resultsOf(local).length, JOBS);

/** A server, and a sweep on it that has queued all its jobs. */
async function queuedSweep(context) {
  const server = await startRedis(context);
  const folder = join(scratch, new URL(server.url).port);
  const launchSweep = () => server.launch([...SWEEP, '--output', folder]);
  const sweep = launchSweep();
  await until(sweep, async () => (await server.queue.getWaitingCount()) === JOBS);
  return {
    ...server,
    sweep,
    launchSweep,
    done: () => resultsOf(folder).length,
    async assertFinishes(coordinator) {
      const { code, stderr } = await coordinator.ended;
      assert.equal(code, 0, stderr);
      assert.deepEqual(verdictsOf(resultsOf(folder)), verdictsOf(resultsOf(local)));
    },
  };
}

/** The same, with a worker that has done some of them. */
async function sweepUnderWay(context) {
  const run = await queuedSweep(context);
  const worker = run.launch(WORKER);
  await until(run.sweep, () => run.done() > 0);
  return { ...run, worker };
}

describe('a queue', { concurrency: 4, timeout: 600_000 }, () => {
  for (const [outage, begin, end] of [
    ['stops answering', (run) => run.signal('SIGSTOP'), (run) => run.signal('SIGCONT')],
    ['is gone', (run) => run.crash(), (run) => run.boot()],
  ])
    test(`when the server ${outage}, all say so, the sweep ends, and it can be carried on`, async (context) => {
      const run = await sweepUnderWay(context);
      await begin(run);
      const { code, stderr } = await run.sweep.ended;
      assert.equal(code, 2);
      assert.match(stderr, /has not answered for 5 s.*has not answered for 30 s/s);
      assert.doesNotMatch(stderr, /s3cret|\n\s+at /);
      await untilSaid(run.worker, /has not answered for 5 s/);
      await end(run);
      await run.assertFinishes(run.launchSweep());
      await untilSaid(run.worker, /answering again/);
    });

  test('the jobs of a worker that is killed are done by another', async (context) => {
    const run = await sweepUnderWay(context);
    await until(run.sweep, async () => {
      run.worker.child.kill('SIGSTOP');
      await setTimeout(50);
      return (await run.queue.getActiveCount()) > 0 || !run.worker.child.kill('SIGCONT');
    });
    await kill(run.worker);
    const survivor = run.launch(WORKER);
    await run.assertFinishes(run.sweep);
    assert.equal((await kill(survivor, 'SIGINT')).code, 0);
  });

  test('a sweep outlasts a restart in which the server forgets every job', async (context) => {
    const run = await sweepUnderWay(context);
    await run.crash();
    assert.ok(run.done() < JOBS);
    await run.boot();
    await run.assertFinishes(run.sweep);
  });

  test('Ctrl-C stops a sweep and a worker while the server is silent', async (context) => {
    const { signal, sweep, worker } = await sweepUnderWay(context);
    signal('SIGSTOP');
    await untilSaid(sweep, /has not answered/);
    assert.equal((await kill(sweep, 'SIGINT')).code, 130);
    assert.equal((await kill(worker, 'SIGINT')).code, 0);
  });

  test('a restarted coordinator collects what was solved in its absence', async (context) => {
    const run = await queuedSweep(context);
    await untilSaid(run.sweep, /Waiting for workers/);
    assert.equal((await kill(run.sweep, 'SIGINT')).code, 130);
    const worker = run.launch(WORKER);
    await until(worker, async () => (await run.queue.getCompletedCount()) === JOBS);
    await kill(worker, 'SIGINT');
    // No worker is left, so this ends only if no job has to be solved again.
    await run.assertFinishes(run.launchSweep());
    assert.deepEqual(await run.redis.keys('*'), []);
  });

  test('a batch goes through with its bad lines and repeated requests, and leaves no key behind', async (context) => {
    const { launch, redis } = await startRedis(context);
    const worker = launch(WORKER);
    const request = '{"id": 1, "instance": {"values": [[1], [1]]}}';
    const { code, stdout } = await launch(['batch', '-'], { input: [request, 'bad', request].join('\n') }).ended;
    assert.equal(code, 2);
    assert.deepEqual(
      verdictsOf(parseLines(stdout)).map(({ status }) => status),
      ['none', 'error', 'none'],
    );
    assert.deepEqual(await redis.keys('*events*'), []);
    await kill(worker, 'SIGINT');
    assert.deepEqual(await redis.keys('*'), []);
  });

  test('a login that the server refuses is a clear error', async (context) => {
    const { url } = await startRedis(context);
    const { code, stderr } = await evenhand(['worker', '--queue', url.replace('//', '//nobody')]);
    assert.equal(code, 2);
    assert.match(stderr, /wrong user or password/);
    assert.doesNotMatch(stderr, /s3cret/);
  });
});
