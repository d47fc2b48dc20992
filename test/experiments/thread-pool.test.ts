import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ThreadPool } from '../../src/experiments/thread-pool.js';

const UNRULY = new URL('unruly-worker.js', import.meta.url);

for (const [id, timeLimit, cause] of [
  ['exit', 600, /crashed/],
  ['throw', 600, /crashed/],
  ['hang', 0.2, /overran/],
])
  test(`a thread told to ${id} costs only its own job, which is unknown`, async (context) => {
    const pool = new ThreadPool(2, UNRULY, 0);
    context.after(() => pool.close());
    const ask = (id, timeLimit) => pool.answer({ line: 4, text: JSON.stringify({ id, instance: {}, timeLimit }) });
    const [lost, beside] = await Promise.all([ask(id, timeLimit), ask('beside', 600)]);
    const result = JSON.parse(lost.json);
    assert.deepEqual([result.id, result.status, result.allocation, result.line], [id, 'unknown', null, 4]);
    assert.match(result.message, cause);
    const later = await Promise.all([ask('one', 600), ask('two', 600)]);
    assert.deepEqual(
      [beside, ...later].map(({ status }) => status),
      ['found', 'found', 'found'],
    );
  });
