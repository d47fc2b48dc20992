import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  ADDRESS,
  assertAccessible,
  begin,
  bundles,
  button,
  divide,
  download,
  field,
  upload,
  visit,
} from './browser.js';

import { HOUSE, SWAP } from './tables.js';

test('markup in a name stays text, on the page and in the report', async (t) => {
  const page = await visit(t);
  const [person, item] = ['<img src=x onerror=alert(1)>', '<script>alert(2)</script><b>'];
  await upload(page, 'swap.csv', SWAP.replace('Ann', person).replace('piano', item));
  await divide(page);
  assert.deepEqual((await bundles(page))[person], [`1 × ${item}`]);
  assert.equal(await page.locator('main :is(img, script, b)').count(), 0);
  assert.doesNotMatch(`${await download(page, 'report')}`, /<img|<script/);
});

test('counts of 20 digits are exact, and fit a phone', async (t) => {
  const page = await visit(t, ADDRESS, { viewport: { width: 360, height: 740 } });
  await upload(page, 'grain.csv', 'item,count,Ann,Ben\ngrain,1,3,5\n');
  await field(page, 'How many: grain').fill('98765432109876543210');
  await divide(page);
  const half = ['49,382,716,054,938,271,605 × grain'];
  assert.deepEqual(await bundles(page), { Ann: half, Ben: half });
  await assertAccessible(page);
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 390],
] as const) {
  test(`axe finds nothing: ${colorScheme}, ${width} pixels wide`, async (t) => {
    const page = await visit(t, ADDRESS, { colorScheme, viewport: { width, height: 800 } });
    await assertAccessible(page);
    await upload(page, 'house.csv', HOUSE);
    for (const fold of await page.locator('summary').all()) await fold.click();
    await button(page, 'Someone cannot get…').click();
    await page.getByLabel('Spread 1000 points').check();
    await page.getByLabel('Use a graph').check();
    await divide(page);
    await button(page, 'Move').click();
    for (const name of ['Add money', 'A size or weight', 'A shared limit']) await button(page, name).click();
    await button(page, 'Divide fairly').click();
    await field(page, 'chair: worth to Ann').fill('oops');
    await assertAccessible(page);
    for (const name of ['Saved', 'Share', 'Verify']) {
      await button(page, name).click();
      await assertAccessible(page);
      await page.keyboard.press('Escape');
    }
  });
}

test('print has every row with its whole name, and the result', async (t) => {
  const page = await visit(t);
  const names = Array.from({ length: 40 }, (_, at) => `the walnut writing desk with the broken drawer, number ${at}`);
  await upload(page, 'desks.json', JSON.stringify({ items: names, values: [names.map(() => 1)] }));
  await divide(page);
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  assert.deepEqual(await page.locator('tbody .name-column').allInnerTexts(), names);
  assert.equal(await page.locator('.lots li:visible').count(), names.length);
  assert.equal(await page.locator('button:visible').count(), 0);
});

test('a long name wraps in its cell', async (t) => {
  const page = await begin(await visit(t));
  for (const label of ['Name of item 1', 'Name of person 1']) {
    await field(page, label).fill('The walnut writing desk with the broken drawer, from the study upstairs');
    assert.ok(
      await field(page, label).evaluate((box) => box.scrollHeight <= box.clientHeight && box.clientHeight > 60),
    );
  }
});

test('200 people and 300 things can be found and edited, and the result opens with a summary', async (t) => {
  const page = await visit(t);
  const names = (stem: string, length: number) => Array.from({ length }, (_, at) => `${stem} ${at + 1}`);
  const [agents, items] = [names('Student', 200), names('Book', 300)];
  const values = agents.map((_, agent) => items.map((__, item) => (item % 200 === agent ? 9 : 0)));
  await upload(page, 'books.json', JSON.stringify({ agents, items, values }));
  for (const name of ['student 177', 'book 290']) await field(page, 'Find an item or a person').fill(name);
  await field(page, 'Book 290: worth to Student 177').fill('10');
  assert.match(await divide(page), /^Found/);
  assert.match(await page.locator('.answer > h3').first().innerText(), /In short/);
  await field(page, 'Find a person').fill('Student 177');
  assert.ok((await bundles(page))['Student 177'].includes('1 × Book 177'));
  assert.ok((await page.locator('*').count()) < 4000);
});
