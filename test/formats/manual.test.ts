import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ROLES } from '../../src/formats/roles.js';
import { readInput } from '../../src/index.js';

const manual = readFileSync(new URL('../../docs/input.md', import.meta.url), 'utf8');

test("the manual's files are read without a warning", async () => {
  const files = [...manual.matchAll(/```(?:csv|json|text)\n(.*?)```/gs)];
  assert.ok(files.length > 0);
  for (const [, text] of files) assert.deepEqual((await readInput(text)).warnings, []);
});

test('the manual names every role', () => {
  assert.deepEqual(
    ROLES.filter((role) => !manual.includes(`\`${role}\``)),
    [],
  );
});
