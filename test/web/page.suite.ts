import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { tableWorkbook } from '../../src/report/render/xlsx.js';
import { evenhand, ROOT, scratchFolder } from '../support/command.js';
import {
  ADDRESS,
  assertAccessible,
  bundles,
  button,
  choose,
  divide,
  download,
  field,
  grid,
  paste,
  see,
  upload,
  visit,
} from './browser.js';

const FOUND = /^Found an envy-free/;
const SWAP = 'item,count,Ann,Ben\npiano,1,900,100\ncar,1,200,700\n';
const SWAPPED = { Ann: ['1 × piano'], Ben: ['1 × car'] };
const SWAP_GRID = [
  ['Ann', 'Ben'],
  ['piano', '1', '900', '100'],
  ['car', '1', '200', '700'],
];
const HOUSE = 'item,count,Ann,Ben\nhouse,1,1000,1000\nchair,2,10,20\n';
const fixture = (name: string) => readFileSync(join(ROOT, 'test/fixtures/web', name), 'utf8').trim();

test('a table typed by keyboard is solved', async (t) => {
  const page = await visit(t);
  await button(page, 'New').click();
  await field(page, 'Name of person 1').focus();
  const keys =
    'Ann ArrowRight Ben Enter 100 ArrowDown 700 Shift+Tab 200 ArrowUp 900 Shift+Tab ArrowLeft piano Enter car';
  for (const key of keys.split(' ')) {
    await (/Arrow|Enter|Tab/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key));
  }
  assert.deepEqual(await grid(page), [...SWAP_GRID, ['', '1', '', '']]);
  assert.match(await divide(page), FOUND);
  assert.deepEqual(await bundles(page), SWAPPED);
  assert.match(await page.locator('.chart').first().innerText(), /Own\s+900\s+Ben’s\s+200/);

  await field(page, 'car: worth to Ann').fill('250');
  await see(page, 'You have changed something since');
});

test('a mistake is marked in its cell and holds the solving back; points are totalled', async (t) => {
  const page = await visit(t);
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
  const page = await visit(t);
  await paste(page, 'Name of item 1', SWAP.replaceAll(',', '\t'));
  await see(page, 'Opened “Pasted table”');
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
  await see(page, 'Opened “house.csv”');
  assert.deepEqual((await grid(page))[1], ['house', '1', '1000', '1000']);
});

test('a mistake in a file is marked in its cell', async (t) => {
  const page = await visit(t);
  await upload(page, 'swap.csv', SWAP.replace('700', '7OO'));
  assert.equal(await page.locator('[aria-invalid=true]').getAttribute('aria-label'), 'car: worth to Ben');
});

test('an ambiguous file changes nothing until the user settles it', async (t) => {
  const page = await visit(t);
  const before = await grid(page);
  await choose(page, 'Open a file', 'vague.tsv', 'item\tAnn\tBen\npiano\t1,200\t900\n');
  assert.match(await page.getByRole('alert').innerText(), /1,200/);
  assert.deepEqual(await grid(page), before);
  await assertAccessible(page);
  await field(page, 'Decimal mark').selectOption({ index: 1 });
  await button(page, 'Use this table').click();
  await see(page, 'Opened “vague.tsv”');
  assert.deepEqual((await grid(page))[1], ['piano', '1', '1200', '900']);
});

test('none comes with its reason, the next best and the envy that remains', async (t) => {
  const page = await visit(t);
  await upload(page, 'house.csv', HOUSE);
  assert.match(await divide(page), /^No division/);
  assert.match(await page.locator('.verdict').innerText(), /house/);
  assert.deepEqual(await bundles(page), { Ann: ['1 × house'], Ben: ['2 × chair'] });
  await see(page, 'Ben envies Ann by 960');
  await see(page, 'Envy-free up to any item');
});

test('entitlements, rules and advanced choices reach the engine', async (t) => {
  const page = await visit(t);
  await upload(page, 'coins.csv', 'item,count,Ann,Ben\ncoin,9,1,1\n');
  await page.getByText('Unequal shares').click();
  await field(page, 'Entitlement: Ann').fill('2');
  await divide(page);
  assert.deepEqual(await bundles(page), { Ann: ['6 × coin'], Ben: ['3 × coin'] });

  await page.getByText('Must get, cannot get').click();
  await button(page, 'Someone must get…').click();
  await field(page, 'Rule 1: how many').fill('7');
  assert.match(await divide(page), /^No division/);

  await page.getByText('Advanced', { exact: true }).click();
  await page.getByRole('checkbox', { name: /^ef n/ }).uncheck();
  await page.getByRole('checkbox', { name: /^ef:α/ }).check();
  await field(page, 'α of ef').fill('2');
  assert.match(await divide(page), /could not be worked out/);
  await field(page, 'α of ef').fill('1/2');
  assert.match(await divide(page), /^Found/);
  assert.deepEqual(await bundles(page), { Ann: ['7 × coin'], Ben: ['2 × coin'] });
});

test('a long search shows progress, leaves the page usable, and can be cancelled', async (t) => {
  const page = await visit(t);
  // The most even split of 80 numbers of 40 digits is out of any solver's reach.
  const row = Array.from({ length: 80 }, (_, at) => `${7n ** BigInt(200 + at) % (10n ** 40n + 121n)}`);
  await upload(page, 'hard.json', JSON.stringify({ values: Array(5).fill(row) }));
  await page.getByText('Advanced', { exact: true }).click();
  await page.getByRole('checkbox', { name: /^ef n/ }).uncheck();
  await page.getByRole('checkbox', { name: /^maximin/ }).check();
  await field(page, 'Time limit in seconds').fill('600');
  await button(page, 'Divide fairly').click();
  await see(page, /[1-9]\d*\ss$/);
  await field(page, 'Name of this division').fill('still alive');
  await button(page, 'Cancel').click();
  await see(page, /search stopped|Cancelled/);

  await upload(page, 'swap.csv', SWAP);
  assert.match(await divide(page), FOUND);
});

test('what if: a move shows the envy that it causes, and can be taken back', async (t) => {
  const page = await visit(t);
  await upload(page, 'swap.csv', SWAP);
  await divide(page);
  await field(page, 'Copies').fill('2');
  await see(page, 'There is just 1 to move');
  await field(page, 'Copies').fill('1');
  await button(page, 'Move').click();
  await see(page, 'Ann envies Ben by 1,100');
  assert.deepEqual(await bundles(page, '.what-if'), { Ann: [], Ben: ['1 × piano', '1 × car'] });
  assert.deepEqual(await bundles(page), SWAPPED);
  await button(page, 'Take back').click();
  assert.equal(await page.getByText('Ann envies Ben').count(), 0);
});

test('the downloads satisfy the command, and the page verifies certificates', async (t) => {
  const page = await visit(t);
  const cwd = scratchFolder();
  await upload(page, 'swap.csv', SWAP);
  await divide(page);
  assert.match(`${await download(page, 'Report')}`, /^<!doctype html>.*piano/is);
  const files = { Instance: 'instance.json', Spreadsheet: 'result.xlsx', Certificate: 'proof.json' };
  for (const [name, file] of Object.entries(files)) writeFileSync(join(cwd, file), await download(page, name));
  assert.equal((await evenhand(['verify', files.Instance, files.Certificate], { cwd })).code, 0);
  assert.equal((await evenhand(['check', files.Instance, files.Spreadsheet], { cwd })).code, 0);

  await button(page, 'Verify').click();
  await choose(page, 'Choose a certificate', 'proof.json', readFileSync(join(cwd, files.Certificate)));
  await see(page, 'The certificate is valid');
  assert.deepEqual(await bundles(page, 'dialog'), SWAPPED);
  await button(page, 'Close').click();

  await upload(page, 'house.csv', HOUSE);
  await divide(page);
  const proofOfNone = await download(page, 'Certificate');
  await choose(page, 'Open a file', 'none.json', proofOfNone);
  await see(page, /certificate is valid.*no allocation/is);
  await choose(page, 'Choose a certificate', 'proof.json', readFileSync(join(cwd, files.Certificate)));
  await see(page, 'Not proved');
});

test('work survives a reload, and a file that is opened after it', async (t) => {
  const page = await visit(t);
  await field(page, 'Name of this division').fill('Mine');
  await field(page, 'Piano: worth to Ann').fill('not sure');
  const mine = await grid(page);
  await page.reload();
  await page.locator('.mistake').waitFor();
  assert.deepEqual(await grid(page), mine);

  await upload(page, 'swap.csv', SWAP);
  await page.reload();
  await button(page, 'Saved').click();
  assert.deepEqual(await grid(page), SWAP_GRID);
  await button(page, 'Open Mine').click();
  assert.deepEqual(await grid(page), mine);
});

test('when nothing can be saved, the page says so and asks before it replaces work', async (t) => {
  const page = await visit(t);
  await page.evaluate('Storage.prototype.setItem = () => { throw new Error("full"); }; null');
  await field(page, 'Name of item 1').fill('Harp');
  await see(page, 'not saving your work');
  const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
  await Promise.all([button(page, 'New').click(), asked]);
  assert.equal(await field(page, 'Name of item 1').inputValue(), 'Harp');
});

test('a share link carries the division, and leaves saved work alone', async (t) => {
  const sender = await visit(t);
  await upload(sender, 'swap.csv', SWAP);
  await sender.getByRole('radio', { name: /^Almost no envy/ }).check();
  await button(sender, 'Share').click();
  await button(sender, 'Copy the link').click();
  const link = await field(sender, 'Link').inputValue();

  const receiver = await visit(t);
  await field(receiver, 'Name of item 1').fill('Harp');
  await receiver.goto(link.slice(0, -12));
  await see(receiver, 'This link is damaged');
  await receiver.goto('about:blank');
  await receiver.goto(link);
  await see(receiver, 'is kept under Saved');
  assert.deepEqual(await grid(receiver), SWAP_GRID);
  assert.ok(await receiver.getByRole('radio', { name: /^Almost no envy/ }).isChecked());
  await button(receiver, 'Go back to it').click();
  assert.equal(await field(receiver, 'Name of item 1').inputValue(), 'Harp');
});

test('a link of version 1 opens and solves', async (t) => {
  const page = await visit(t, ADDRESS + fixture('link-v1.txt'));
  await see(page, 'from a link');
  assert.match(await divide(page), /^Found/);
  assert.deepEqual(Object.keys(await bundles(page)), ['Zoë', 'Ben']);
});

test('markup in a name stays text, on the page and in the report', async (t) => {
  const page = await visit(t);
  const [person, item] = ['<img src=x onerror=alert(1)>', '<script>alert(2)</script><b>'];
  await upload(page, 'swap.csv', SWAP.replace('Ann', person).replace('piano', item));
  await divide(page);
  assert.deepEqual((await bundles(page))[person], [`1 × ${item}`]);
  assert.equal(await page.locator('main :is(img, script, b)').count(), 0);
  assert.doesNotMatch(`${await download(page, 'Report')}`, /<img|<script/);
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
    await upload(page, 'house.csv', HOUSE);
    for (const fold of await page.locator('summary').all()) await fold.click();
    await button(page, 'Someone cannot get…').click();
    await page.getByLabel('Spread 1000 points').check();
    await page.getByLabel('Use a graph').check();
    await divide(page);
    await button(page, 'Move').click();
    await field(page, 'chair: worth to Ann').fill('oops');
    await assertAccessible(page);
    for (const name of ['Saved', 'Share', 'Verify']) {
      await button(page, name).click();
      await assertAccessible(page);
      await page.keyboard.press('Escape');
    }
  });
}

test('the folder works under any path of a plain host, and the first load is under 300 kB', async (t) => {
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
  const sizes = new Map();
  const host = createServer((request, response) => {
    const name = request.url.replace('/some/where/', '') || 'index.html';
    const body = gzipSync(readFileSync(join(ROOT, 'dist/web', name)));
    sizes.set(name, body.length);
    response
      .writeHead(200, { 'Content-Type': types[extname(name)] ?? 'font/woff2', 'Content-Encoding': 'gzip' })
      .end(body);
  }).listen(0, '127.0.0.1');
  t.after(() => host.close());
  await once(host, 'listening');
  const page = await visit(t, `http://127.0.0.1:${host.address().port}/some/where/`);
  assert.match(await divide(page), FOUND);

  const total = [...sizes.values()].reduce((sum, size) => sum + size);
  t.diagnostic(`first load and first result: ${total} bytes compressed`);
  assert.ok(sizes.has('worker.js') && total < 300_000, `${total} bytes`);
  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  assert.match(policy, /^default-src 'none';/);
  assert.doesNotMatch(policy, /unsafe|\*|https?:|connect-src/);
  await upload(page, 'swap.csv', SWAP);
});
