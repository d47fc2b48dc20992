import assert from 'node:assert/strict';
import { once } from 'node:events';
import { request } from 'node:http';
import { after, test } from 'node:test';
import { pageListener } from '../../src/cli/page-listener.js';
import { evenhand, scratchFolder } from '../support/command.js';
import { startServing } from './serving.js';

const server = await startServing();
const { address } = server;
after(() => server.child.kill());

/** Unlike `fetch`, this sends the path just as it is written. */
async function statusOf(path: string, method = 'GET') {
  const [response] = await once(
    request({ host: address.hostname, port: address.port, path, method }).end(),
    'response',
  );
  return response.resume().statusCode;
}

test('serves the page on loopback, with its types and a policy', async () => {
  assert.equal(address.hostname, '127.0.0.1');
  const page = await fetch(address);
  assert.match(await page.text(), /<title>Evenhand/);
  assert.match(page.headers.get('content-security-policy'), /connect-src 'none'.*frame-ancestors 'none'/);
  for (const [name, type] of [
    ['main.js?v=1', /javascript/],
    ['worker.js', /javascript/],
    ['page.css', /css/],
  ]) {
    assert.match((await fetch(new URL(name, address), { method: 'HEAD' })).headers.get('content-type'), type);
  }
});

test('serves nothing but the built folder, and takes nothing in', async () => {
  for (const path of ['/../index.js', '/%2e%2e/index.js', '/..%2f..%2fpackage.json', '//', '/%', '/missing.js']) {
    assert.equal(await statusOf(path), 404, path);
  }
  assert.equal(await statusOf('/', 'POST'), 405);
});

test('a busy or impossible port gets a clear error', async () => {
  const busy = await evenhand(['serve', '--port', address.port]);
  assert.equal(busy.code, 2);
  assert.match(busy.stderr, /^error: Port \d+ is already in use\. Choose another with --port/);
  const impossible = await evenhand(['serve', '--port', '70000']);
  assert.equal(impossible.code, 2);
  assert.match(impossible.stderr, /65535/);
});

test('a missing page gets a clear error', () => {
  assert.throws(() => pageListener(scratchFolder()), { name: 'InputError', message: /page is missing/ });
});

test('Ctrl-C ends it cleanly', async () => {
  server.child.kill('SIGINT');
  const { code, stderr } = await server.ended;
  assert.deepEqual({ code, stderr }, { code: 0, stderr: '' });
});
