// The page is a handful of small files. They are read once, and a request only ever looks one up by name, so no
// path in a request reaches the file system.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { extname, join } from 'node:path';
import { InputError } from '../problem/errors.js';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** The page states a stricter policy itself. Workers and framing can be governed by a header only. */
const HEADERS = {
  'Content-Security-Policy': "default-src 'self'; worker-src 'self' blob:; connect-src 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-cache',
  'Content-Type': 'text/plain; charset=utf-8',
};

export function pageListener(folder: string): RequestListener {
  if (!existsSync(join(folder, 'index.html'))) {
    throw new InputError(`The page is missing from ${folder}. Install evenhand again, or run "npm run build".`);
  }
  const files = new Map(readdirSync(folder).map((name) => [`/${name}`, readFileSync(join(folder, name))]));
  return ({ method, url = '/' }, response) => {
    const path = url.split('?')[0].replace(/^\/$/, '/index.html');
    const body = files.get(path);
    if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { ...HEADERS, Allow: 'GET, HEAD' }).end();
    else if (!body) response.writeHead(404, HEADERS).end('Not found\n');
    else
      response
        .writeHead(200, { ...HEADERS, 'Content-Type': TYPES[extname(path)] ?? HEADERS['Content-Type'] })
        .end(body);
  };
}
