// The examples of docs/notions.md, read from its tables.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { check } from '../../src/api/check.js';
import { EFFICIENCY, FAIRNESS, OBJECTIVES } from '../../src/notions/table.js';
import { BruteForce } from '../support/brute-force.js';
import { answer } from '../support/cases.js';

const manual = readFileSync(new URL('../../docs/notions.md', import.meta.url), 'utf8');

function rowsUnder(heading: string): string[][] {
  const tables = manual.split('\n\n').filter((block) => block.startsWith(`| ${heading} |`));
  const lines = tables.flatMap((table) => table.trim().split('\n').slice(2));
  return lines.map((line) => line.replaceAll('`', '').slice(2, -2).split(' | '));
}

const things = rowsUnder('Item');
const household = {
  counts: things.map(([, , count]) => count),
  values: [3, 4, 5].map((column) => things.map((row) => row[column])),
  graph: [0, 1].flatMap((agent) => [
    [agent, 2],
    [2, agent],
  ]),
};
const cakes = { counts: [7], values: [[6], [1]] };

const termsFor = (name: string) => ({
  ...(name.startsWith('feasible') && { capacities: [null, 2] }),
  ...(name === 'least-paid' && { money: { canPay: 'any', unit: '1/2' } }),
});

function example(name: string, text: string) {
  const bundles = text.split(' / ');
  if (/\d/.test(text))
    return { instance: { ...cakes, ...termsFor(name) }, allocation: bundles.map((copies) => [BigInt(copies)]) };
  const copiesIn = (bundle: string) => things.map(([, letter]) => BigInt(bundle.split(letter).length - 1));
  return { instance: household, allocation: bundles.map(copiesIn) };
}

/** Tells `ef:2/3` from `ef`, but not from `ef:α`. */
const shapeOf = (name: string) => name.replace(/:[^:]+/g, ':');
const shapesOf = (entries) => entries.map(({ form }) => shapeOf(form));

test('every notion has an example that has it and one that lacks it', async () => {
  const rows = rowsUnder('Notion');
  assert.deepEqual(
    rows.map(([name]) => shapeOf(name)),
    shapesOf([...FAIRNESS, ...EFFICIENCY]),
  );
  for (const [name, holding, failing] of rows) {
    const isFairness = shapesOf(FAIRNESS).includes(shapeOf(name));
    const request = isFairness ? { fair: [name], efficient: [] } : { fair: [], efficient: [name] };
    for (const text of [holding, failing]) {
      const { instance, allocation } = example(name, text);
      const verdicts = [
        new BruteForce({ instance, ...request }).holds(name, allocation),
        (await check(instance, allocation, request)).holds,
      ];
      assert.deepEqual(verdicts, [text === holding, text === holding], `${name}: ${text}`);
    }
  }
});

test('every objective has an example with its optimum', async () => {
  const rows = rowsUnder('Objective');
  assert.deepEqual(
    rows.map(([name]) => name),
    shapesOf(OBJECTIVES),
  );
  for (const [objective, fair, efficient, text, value] of rows) {
    const { instance, allocation } = example(objective, text);
    const listed = (name: string) => (name === 'none' ? [] : [name]);
    const question = { instance, fair: listed(fair), efficient: listed(efficient), objective };
    const result = await answer(question);
    assert.deepEqual(result.objective, value.split(', '));
    if (instance.money) assert.deepEqual(result.allocation, allocation);
    else new BruteForce(question).assertRight({ status: 'found', allocation, objective: result.objective });
  }
});
