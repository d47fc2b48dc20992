import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tableWorkbook } from '../../src/report/render/xlsx.js';
import {
  ADDRESS,
  accept,
  assertAccessible,
  begin,
  bundles,
  button,
  choose,
  divide,
  field,
  grid,
  paste,
  see,
  upload,
  visit,
} from './browser.js';

import { FOUND, HOUSE, SWAP, SWAP_GRID, SWAPPED } from './tables.js';

test('a table typed by keyboard is solved', async (t) => {
  const page = await visit(t);
  await begin(page, 'Something else');
  await field(page, 'Name of person 1').focus();
  const keys =
    'Ann ArrowRight Ben Enter 100 ArrowDown 700 Shift+Tab 200 ArrowUp 900 Shift+Tab ArrowLeft piano Enter car';
  for (const key of keys.split(' ')) {
    await (/Arrow|Enter|Tab/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key));
  }
  assert.deepEqual(await grid(page), [...SWAP_GRID, ['', '1', '', '']]);
  assert.match(await divide(page), FOUND);
  assert.deepEqual(await bundles(page), SWAPPED);
  assert.match(await page.locator('.chart').first().innerText(), /Own\s+900\s+Ben's\s+200/);

  await field(page, 'car: worth to Ann').fill('250');
  await see(page, 'You have changed something since');
});

test('a mistake is marked in its cell and holds the solving back; points are totalled', async (t) => {
  const page = await begin(await visit(t));
  const cell = field(page, 'How many: Car');
  await cell.fill('1.5');
  await button(page, 'Divide fairly').click();
  await page.locator('tr:has(input:focus[aria-invalid=true]) + tr').getByText(/whole/).waitFor();
  assert.equal(await page.locator('#verdict').count(), 0);
  await button(page, 'Undo').click();
  assert.equal(await cell.getAttribute('aria-invalid'), 'false');

  await upload(page, 'swap.csv', SWAP);
  await page.getByLabel('Spread 1000 points').check();
  assert.match(await page.locator('tfoot').innerText(), /1,100\s+100 over\s+800\s+200 left/);
});

test('a paste is a whole table if it has headings, and a block of cells if not', async (t) => {
  const page = await begin(await visit(t));
  await paste(page, 'Name of person 1', SWAP.replaceAll(',', '\t'));
  await accept(page, 'Pasted table');
  assert.deepEqual(await grid(page), SWAP_GRID);

  await paste(page, 'car: worth to Ben', '7\t8\r\n9\toops\r\n');
  await page.locator('.mistake').waitFor();
  assert.deepEqual((await grid(page)).slice(2), [
    ['car', '1', '200', '7', '8'],
    ['', '1', '', '9', 'oops'],
  ]);

  await button(page, 'Undo').click();
  await paste(page, 'piano: worth to Ann', '12,5\n13,5\n');
  await page.waitForFunction(() => [...document.querySelectorAll('input')].some(({ value }) => value === '13,5'));
  assert.deepEqual((await grid(page))[1], ['piano', '1', '12,5', '100']);
});

test('CSV, xlsx and JSON files open, chosen or dropped', async (t) => {
  const page = await visit(t);
  const json = '{"agents":["Ann","Ben"],"items":["piano","car"],"values":[[900,200],[100,700]]}';
  const workbook = await tableWorkbook(
    'Sheet',
    SWAP.trim()
      .split('\n')
      .map((line) => line.split(',')),
  );
  for (const [name, content] of [
    ['a.xlsx', Buffer.from(workbook)],
    ['b.json', json],
  ]) {
    await upload(page, name, content);
    assert.deepEqual(await grid(page), SWAP_GRID);
  }
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'house.csv'));
    return transfer;
  }, HOUSE);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await accept(page, 'house.csv');
  assert.deepEqual((await grid(page))[1], ['house', '1', '1000', '1000']);
});

test('a mistake in a file is marked in its cell', async (t) => {
  const page = await visit(t);
  await upload(page, 'swap.csv', SWAP.replace('700', '7OO'));
  assert.equal(await page.locator('[aria-invalid=true]').getAttribute('aria-label'), 'car: worth to Ben');
});

test('an ambiguous file changes nothing until the user settles it', async (t) => {
  const page = await begin(await visit(t));
  const before = await grid(page);
  await choose(page, 'Open a file', 'vague.tsv', 'item\tAnn\tBen\npiano\t1,200\t900\n');
  assert.match(await page.getByRole('alert').innerText(), /1,200/);
  assert.deepEqual(await grid(page), before);
  await assertAccessible(page);
  await field(page, 'Decimal mark').selectOption({ index: 1 });
  await accept(page, 'vague.tsv');
  assert.deepEqual((await grid(page))[1], ['piano', '1', '1200', '900']);
});

test('a file is shown as it was read, and a column can be given another role', async (t) => {
  const page = await visit(t);
  await choose(page, 'Open a file', 'estate.csv', 'item,FMV,Ann,Ben\npiano,$800,$900,$100\ncar,$150,$200,$700\n');
  const role = field(page, 'Role of column FMV');
  assert.equal(await role.locator(':checked').innerText(), 'left out');
  await assertAccessible(page);
  await role.selectOption({ label: 'what a sale brings in' });
  await button(page, 'That is right').waitFor({ state: 'detached' });
  await accept(page, 'estate.csv');
  assert.deepEqual((await grid(page)).slice(0, 2), [
    ['Ann', 'Ben'],
    ['piano', '1', '900', '100', '800'],
  ]);
  assert.equal(await page.getByLabel('Currency').inputValue(), '$');
});

test('what is undone can be done again, until the next edit', async (t) => {
  const page = await visit(t);
  await upload(page, 'swap.csv', SWAP);
  await button(page, 'Remove Ben').click();
  const cell = field(page, 'Name of item 1');
  await cell.press('ControlOrMeta+z');
  assert.deepEqual(await grid(page), SWAP_GRID);
  await cell.press('ControlOrMeta+Shift+Z');
  assert.deepEqual((await grid(page))[0], ['Ann']);
  await button(page, 'Undo').click();
  await button(page, 'Redo').waitFor();
  await cell.fill('harp');
  await button(page, 'Redo').waitFor({ state: 'detached' });
});

test('cells take amounts as they are typed, and the page asks only where it is in doubt', async (t) => {
  const page = await begin(await visit(t, ADDRESS, { locale: 'de-DE' }), 'Something else');
  await paste(page, 'Name of person 1', 'Ann\tBen\n9,000\t1\n1\t5');
  await field(page, 'Item 1: worth to Ben').waitFor();
  await button(page, 'Divide fairly').click();
  await see(page, 'What does “9,000” mean?');
  await assertAccessible(page);
  await button(page, '9000').click();
  await divide(page);
  await see(page, 'Worth 9,000 to Ann');

  await button(page, 'Undo').click();
  await field(page, 'Item 1: worth to Ann').fill('$310,000');
  await divide(page);
  await see(page, 'Worth $310,000 to Ann');
});

test('a list with no values opens, takes a column of names for its people, and is not divided as it is', async (t) => {
  const page = await visit(t);
  await upload(page, 'list.csv', 'item,count,Ann,Ben\npiano,1,,\ncar,2,,\n');
  await see(page, '2 people and 2 items');
  await paste(page, 'Name of person 2', 'Bo\nCy\n');
  await field(page, 'Name of person 3').waitFor();
  assert.deepEqual((await grid(page)).slice(0, 2), [
    ['Ann', 'Bo', 'Cy'],
    ['piano', '1', '', '', ''],
  ]);
  await button(page, 'Divide fairly').click();
  await see(page, 'Nobody has given a value yet');
});
