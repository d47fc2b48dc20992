import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readInput } from '../../src/index.js';
import { admits, assertRefused, instanceOf, workbook } from './support.js';

const COURSES = `course,seats,Time slot,Credits,Ada,Bo
algebra,2,Mon 9:00,4,50,35
drama,2,Mon 9:00,2,20,5
botany,2,Tue 9:00,5,20,40`;
const BARE = 'course,count,Ada,Bo\nalgebra,2,50,35\ndrama,2,20,5\nbotany,2,20,40';
const PAIRS = [
  ['algebra', 'drama'],
  ['algebra', 'botany'],
  ['drama', 'botany'],
];

/** Which of the three pairs Ada may hold, and which Bo. */
async function allowedPairs(source, options = {}) {
  const { instance, warnings } = await readInput(source, options);
  assert.deepEqual([instance.agents, warnings], [['Ada', 'Bo'], []]);
  return instance.agents.map((agent) => PAIRS.map((pair) => +admits(instance, agent, pair)).join(''));
}

test('a flag, rows and a sheet bound groups and sizes alike', async () => {
  const sheet = 'Items,People,Sizes,At most\nTime slot,,,1\n,Bo,Credits,7';
  for (const [source, options] of [
    [COURSES, { limit: 'Time slot<=1,Bo:Credits<=7' }],
    [`${COURSES}\nMax per time slot,,,,1,1\nMax credits,,,,,7`],
    [workbook({ Wishes: COURSES, Limits: sheet })],
  ])
    assert.deepEqual(await allowedPairs(source, options), ['011', '001']);
});

test('clashes come from a flag, a column, a sheet or fairpyx', async () => {
  const column = 'course,count,Ada,Bo,Clashes with\nalgebra,2,50,35,botany\ndrama,2,20,5,\nbotany,2,20,40,';
  const valuations = { Ada: { algebra: 5, drama: 2, botany: 2 }, Bo: { algebra: 3, drama: 1, botany: 4 } };
  for (const [source, options] of [
    [BARE, { clashes: 'algebra+botany' }],
    [column],
    [workbook({ Wishes: BARE, Clashes: 'Course,Other\nbotany,algebra' })],
    [JSON.stringify({ valuations, item_conflicts: { algebra: ['botany'] } })],
  ])
    assert.deepEqual(await allowedPairs(source, options), ['101', '101']);
});

test('ranges, joint limits and least loads are read', async () => {
  const { limits } = await instanceOf(BARE, { minLoad: 'Bo=2', limit: 'Ada+Bo:algebra+drama=1..3 together' });
  assert.deepEqual(limits, [
    { agents: ['Bo'], atLeast: '2' },
    { items: ['algebra', 'drama'], atLeast: '1', atMost: '3', together: true },
  ]);
});

test('one of each, and what someone cannot take, need no matrix', async () => {
  const gap = BARE.replace('20,5', '20,');
  const barred = [
    ['1', '1', '1'],
    ['1', '0', '1'],
  ];
  assert.deepEqual((await instanceOf(gap, { oneEach: true, blank: 'cannot' })).atMost, barred);
  assert.deepEqual((await instanceOf(`${BARE.replace('20,5', '20,conflict')}\nMax of each,,1,1`)).atMost, barred);
  assert.deepEqual((await instanceOf('chore,Ann\nbins,-2\ndishes,-5\nroof,cannot')).values, [['-2', '-5', '-5']]);
});

test("a food bank's stock and capacities are found under other words", async () => {
  for (const [corner, most, stock] of [
    ['Pantry', 'Van holds', 'On hand'],
    ['Site', 'Limit', 'Delivered this week'],
    ['Tafel', 'Ladekapazität', 'Lagerbestand'],
    ['Banco', 'Cupo', 'Unidades'],
    ['Organizacja', 'Maks. palet', 'Zapas'],
    ['Pantry', 'Van (pallets)', 'Pallets'],
  ]) {
    const { counts, capacities } = await instanceOf(
      `${corner},Rice,Oil,${most}\nNorth,8,6,16\nRiver,5,9,20\n${stock},14,10,`,
    );
    assert.deepEqual([...counts, ...capacities], ['14', '10', '16', '20'], most);
  }
});

test('a limit that names nothing known is refused', async () => {
  await assertRefused(BARE, /^--limit: .*"algebra"/, { limit: 'algebar<=1' });
  await assertRefused(BARE, /^--limit: cannot read/, { limit: 'algebra' });
  await assertRefused(BARE, /^--clashes: .*clashes with nothing/, { clashes: 'algebra' });
  await assertRefused(`${BARE}\nMax weight (kg),,900,800`, /row 5.*column such as "Weight"/);
  await assertRefused(workbook({ Wishes: BARE, Limits: 'Items,Colour,At most\ndrama,red,1' }), /no heading "Colour"/);
});
