// What release 0.1.0 exported, accepted, printed and wrote. The fixtures were recorded from it, and are never edited.
// Certificates of every notion, sweep folders, saved pages and links have their samples beside their own tests.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { evenhand, ROOT } from '../support/command.js';
import { assertCompiles, consumerProject } from './consumer.js';

const FIXTURES = join(ROOT, 'test/fixtures/released-0.1');
/** Where several answers are right, another may be given, so other values are held only to their types. */
const VERDICTS = /\.(status|holds|valid|fault|notion|kind|id|line|objective\.\d+)$/;

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { exports, subpaths, flags, runs } = readJson(join(FIXTURES, 'surface.json'));
const project = consumerProject();
cpSync(join(FIXTURES, 'files'), project, { recursive: true });

/** Keys may be added. */
function assertKeeps(now, then, isExact, path = '') {
  assert.equal(now?.constructor, then?.constructor, `the type of ${path}`);
  if (then === null || typeof then !== 'object') {
    if (isExact || VERDICTS.test(path)) assert.equal(now, then, path);
    return;
  }
  const keys =
    Array.isArray(then) && !isExact ? Object.keys(then).slice(0, Math.max(1, now.length)) : Object.keys(then);
  for (const key of keys) assertKeeps(now[key], then[key], isExact, `${path}.${key}`);
}

test('every export is still there', async () => {
  const offered = readJson(join(ROOT, 'package.json')).exports;
  for (const subpath of subpaths) assert.ok(subpath in offered, subpath);
  for (const [subpath, names] of Object.entries(exports)) {
    const module = await import(pathToFileURL(join(ROOT, offered[subpath].default)).href);
    for (const name of names) assert.equal(typeof module[name], 'function', name);
  }
});

test('a program that uses every exported type still compiles', () => {
  cpSync(join(FIXTURES, 'program.ts'), join(project, 'program.ts'));
  assertCompiles(project, ['program.ts']);
});

test('every command still has its flags', async () => {
  for (const [command, released] of Object.entries(flags)) {
    const { stdout } = await evenhand([...command.split(' ').filter(Boolean), '--help']);
    const offered = stdout.replace(/ <.*?>/g, ' <>');
    for (const flag of released) assert.match(offered, new RegExp(` ${flag}(?![\\w-]| <)`), `${command} ${flag}`);
  }
});

for (const { command, code, printed, isExact } of runs)
  test(`evenhand ${command} ends with ${code}${printed ? ', and prints the same keys' : ''}`, async () => {
    const now = await evenhand(command.split(' '), { cwd: project });
    assert.equal(now.code, code, now.stderr);
    if (!printed) return;
    const documents = printed.length === 1 ? [now.stdout] : now.stdout.trim().split('\n');
    assert.equal(documents.length, printed.length);
    assertKeeps(
      documents.map((text) => JSON.parse(text)),
      printed,
      isExact,
    );
  });
