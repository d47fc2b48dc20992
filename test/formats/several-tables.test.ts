// Files with more than one table: lists one under another, and terms apart from the values.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertReads, assertRefused, CLEAN, ESTATE, instanceOf, workbook } from './support.js';

const SHARED = { ...ESTATE, entitlements: ['2', '1'] };
const VALUES = CLEAN.trim();

test('lists one under another are matched by name', async () => {
  const [ann, ben] = ['piano,900\nshare,12.5', 'share,13\npiano,400'];
  for (const text of [
    `Ann\nItem,Value\n${ann}\nBen\nItem,Value\n${ben}`,
    `Item,Ann\n${ann}\nItem,Ben\n${ben}`,
    `Our wishes,\n,\nAnn,\n${ann}\nTotal,912.5\n,\nBen,\n${ben}`,
    `Ann,Value\n${ann}\n\nBen,Value\n${ben}`,
    `Name:,Ann\nItem,My value\n${ann}\n\nName:,Ben\nItem,My value\n${ben}`,
  ])
    await assertReads(text, { ...ESTATE, counts: ['1', '1'] });
});

test("sections of one person's list are not people", async () => {
  await assertRefused('Item,Ann\nKitchen,\nlamp,5\nrug,7\n\nHall,\nlamp,3\nrug,2', /duplicate name/);
  await assertRefused('Item,Ann\nlamp,5\nrug,1\n\nItem,Ann\nlamp,2\nrug,3', /duplicate name/);
  assert.deepEqual((await instanceOf('Item,Ann\nlamp,5\n\nItem,Ann\nrug,2')).agents, ['Ann']);
});

test('terms are read from a sheet that lists the same people, in either direction and any order', async () => {
  const said = /"(Share|Erbquote)" in the sheet "Heirs"/;
  await assertReads(workbook({ Things: VALUES, Heirs: 'Heir,Share\nBen,1\nAnn,2\nTotal,3' }), SHARED, said);
  await assertReads(workbook({ Things: VALUES, Heirs: 'Name,Ann,Ben\nErbquote,2,1' }), SHARED, said);
  const first = await instanceOf(workbook({ Heirs: 'Heir,Share,Can pay\nAnn,2,500\nBen,1,0', Things: VALUES }));
  assert.deepEqual([first.entitlements, first.money?.canPay], [SHARED.entitlements, ['500', '0']]);
});

test('counts are read from a sheet that lists the same things', () =>
  assertReads(
    workbook({ Bids: 'Student,piano,share\nAnn,900,12.5\nBen,400,13', Stock: 'Course,Seats\nshare,1200\npiano,1' }),
    ESTATE,
    /"Seats" in the sheet "Stock"/,
  ));

test('a sheet about other people, or with other values, adds nothing', async () => {
  for (const other of ['Heir,Share\nAnn,2\nCy,1', `${VALUES}\nentitlement,,2,1`])
    await assertReads(workbook({ Things: VALUES, Old: other }), ESTATE, /not "Old"/);
});

test('a table about the people may stand under the values', async () => {
  await assertReads(`${CLEAN}\nHeir,Share\nAnn,2\nBen,1`, SHARED, /"Share" in row 5/);
  await assertRefused(`${CLEAN}\nHeir,Share\nAnn,2\nBenn,1`, /row 5.*second table/);
});
