import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { type TestContext, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../support/command.js';
import { begin, button, divide, field, see, upload, visit } from './browser.js';

import { FOUND, SWAP } from './tables.js';

/** A static host that knows nothing of the page. `sizes` has the compressed size of each file that it has sent. */
async function startHost(t: TestContext) {
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
  const sizes = new Map();
  const host = createServer((request, response) => {
    const name = request.url.replace('/some/where/', '') || 'index.html';
    const body = gzipSync(readFileSync(join(ROOT, 'dist/web', name)));
    sizes.set(name, body.length);
    response
      .writeHead(200, { 'Content-Type': types[extname(name)] ?? 'font/woff2', 'Content-Encoding': 'gzip' })
      .end(body);
  }).listen(0, '127.0.0.1');
  const close = () => host.close().closeAllConnections();
  t.after(close);
  await once(host, 'listening');
  return { address: `http://127.0.0.1:${host.address().port}/some/where/`, sizes, close };
}

test('the folder works under any path of a plain host, and the first load is under 300 kB', async (t) => {
  const { address, sizes } = await startHost(t);
  const page = await begin(await visit(t, address));
  assert.match(await divide(page), FOUND);

  const total = [...sizes.values()].reduce((sum, size) => sum + size);
  t.diagnostic(`first load and first result: ${total} bytes compressed`);
  assert.ok(sizes.has('worker.js') && total < 300_000, `${total} bytes`);
  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  assert.match(policy, /^default-src 'none';/);
  assert.doesNotMatch(policy, /unsafe|\*|https?:|connect-src/);
  await upload(page, 'swap.csv', SWAP);
});

test('with the host gone it still solves, and says what cannot be loaded', async (t) => {
  const { address, close } = await startHost(t);
  const page = await begin(await visit(t, address));
  await divide(page);
  await page.waitForLoadState('networkidle');
  close();
  await field(page, 'Piano: worth to Ann').fill('3100');
  assert.match(await divide(page), FOUND);
  await button(page, 'Download the workbook').click();
  await see(page, 'a part of the page that could not be loaded');
});
