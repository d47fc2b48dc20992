import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { readInput } from '../../src/index.js';

const manual = readFileSync(new URL('../../docs/input.md', import.meta.url), 'utf8');

test("the manual's files are read without a warning, and its three layouts are one instance", async () => {
  const files = [...manual.matchAll(/```(?:csv|json|text)\n(.*?)```/gs)];
  const results = await Promise.all(files.map(([, text]) => readInput(text)));
  assert.deepEqual(
    results.flatMap(({ warnings }) => warnings),
    [],
  );
  const [items, agents, long] = results.map(({ instance }) => instance);
  assert.deepEqual([agents, long], [items, items]);
});
