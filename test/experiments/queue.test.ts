// What can be tried without a Redis server. The rest is in redis.suite.ts.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { readAddress } from '../../src/experiments/queue/address.js';
import { evenhand, ROOT, scratchFolder } from '../support/command.js';

/** A server that hangs up on whoever speaks. It keeps the first byte of each caller. */
async function rudeServer(context) {
  const firstBytes = [];
  const server = createServer((socket) =>
    socket
      .on('error', () => {})
      .once('data', ([first]) => {
        firstBytes.push(first);
        socket.resetAndDestroy();
      }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  context.after(() => server.close());
  return { address: `127.0.0.1:${server.address().port}`, firstBytes };
}

test('rediss:// in any case opens with a TLS handshake, and never with the password', async (context) => {
  const { address, firstBytes } = await rudeServer(context);
  for (const scheme of ['rediss', 'REDISS']) {
    assert.equal((await evenhand(['worker', '--queue', `${scheme}://:s3cret@${address}`])).code, 2);
    assert.deepEqual([...new Set(firstBytes.splice(0))], [0x16]);
  }
});

test('a password is read whether or not it is percent-encoded', () => {
  for (const password of ['50%off', '100%', '%ff', 'a@b:c', '12/34#5?', 'pä ß'])
    for (const written of [password, encodeURIComponent(password)])
      assert.deepEqual(readAddress(`Redis://me:${written}@127.0.0.1:1/2`), {
        url: 'redis://127.0.0.1:1/2',
        login: { username: 'me', password },
        shown: 'redis://127.0.0.1:1/2',
      });
  assert.equal(readAddress('redis://127.0.0.1:1?password=a@b').shown, 'redis://127.0.0.1:1');
});

test('a URL in the wrong place is refused without its password', async (context) => {
  const url = `redis://:s3cret@${(await rudeServer(context)).address}`;
  for (const args of [
    ['sweep', `--qeueu=${url}`],
    ['sweep', '--jobs', url],
    ['batch', url],
    ['solve', '-', '--json', `--queue=${url}`],
    [`--queue=${url}`, 'worker'],
  ]) {
    const { code, stdout, stderr } = await evenhand(args, { cwd: scratchFolder() });
    assert.equal(code, 2);
    assert.doesNotMatch(stdout + stderr, /s3cret/);
  }
});

test('an unreachable server or a malformed address is a clear error, without the password', async (context) => {
  const { address } = await rudeServer(context);
  for (const [args, message] of [
    [['worker', '--queue', `redis://me:s3cret%@${address}`], `Cannot reach Redis at redis://${address} (`],
    [['sweep', '--queue', `redis://:s3cret@${address}/2`], `Cannot reach Redis at redis://${address}/2`],
    [['batch', '-', '--queue', `http://:s3cret@${address}`], 'takes the URL of a Redis server'],
  ]) {
    const { code, stdout, stderr } = await evenhand(args, { cwd: scratchFolder() });
    assert.deepEqual([code, stdout], [2, '']);
    assert.ok(stderr.includes(message), stderr);
    assert.doesNotMatch(stderr, /s3cret|\n\s+at /);
  }
});

test('without the optional packages a local sweep runs, and a queue says what to install', async (context) => {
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
  const { status, stderr } = sweep('--queue', `redis://${(await rudeServer(context)).address}`);
  assert.equal(status, 2);
  assert.match(stderr, /npm install bullmq/);
});
