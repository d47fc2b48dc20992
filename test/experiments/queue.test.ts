// What can be tried without a Redis server. The rest is in redis.suite.ts.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { evenhand, ROOT, scratchFolder } from '../support/command.js';

async function closedAddress() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return `127.0.0.1:${port}`;
}

test('an unreachable server or a malformed address is a clear error, without the password', async () => {
  const address = await closedAddress();
  for (const [args, message] of [
    [['worker', '--queue', `redis://me:s3cret@${address}`], `Cannot reach Redis at redis://${address} (ECONNREFUSED)`],
    [['sweep', '--queue', `redis://:s3cret@${address}/2`], `Cannot reach Redis at redis://${address}/2`],
    [['batch', '-', '--queue', `http://:s3cret@${address}`], 'takes the URL of a Redis server'],
  ]) {
    const { code, stdout, stderr } = await evenhand(args, { cwd: scratchFolder() });
    assert.deepEqual([code, stdout], [2, '']);
    assert.ok(stderr.includes(message), stderr);
    assert.doesNotMatch(stderr, /s3cret|\n\s+at /);
  }
});

test('without the optional packages a local sweep runs, and a queue says what to install', async () => {
  const cwd = scratchFolder();
  for (const name of ['dist', 'package.json']) cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
  for (const name of Object.keys(JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8')).dependencies)) {
    const link = join(cwd, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), link, 'junction');
  }
  const sweep = (...args) =>
    spawnSync(process.execPath, ['dist/cli/main.js', 'sweep', '--instances', '1', ...args], { cwd, encoding: 'utf8' });
  assert.equal(sweep().status, 0);
  const { status, stderr } = sweep('--queue', `redis://${await closedAddress()}`);
  assert.equal(status, 2);
  assert.match(stderr, /npm install bullmq/);
});
