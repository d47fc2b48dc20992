import { test } from 'node:test';
import { assertProved, certified } from './support.js';

async function assertWelfareProved(instance, efficient) {
  const { certificate } = await certified({ instance, fair: [], efficient, objective: 'welfare' });
  assertProved(instance, certificate);
}

test('the most value is proved where a limit has other sizes for what cannot be taken', async () => {
  const instance = {
    counts: [1, 2, 4],
    values: [
      [3, 9, 2],
      [2, 6, 1],
    ],
    limits: [{ sizes: [2, 9, 2], atMost: 3 }],
  };
  await assertWelfareProved(instance, []);
});

test('the most value is proved where a joint limit matters to only one of those whom it binds', async () => {
  const instance = {
    counts: [8, 5, 1],
    values: [
      [1, 1, 1],
      [0, 0, 0],
    ],
    limits: [
      { sizes: [6, 4, 9], together: true, atMost: 36 },
      { items: [1], together: true, atMost: 3 },
    ],
  };
  for (const efficient of [[], ['pareto']]) await assertWelfareProved(instance, efficient);
});
