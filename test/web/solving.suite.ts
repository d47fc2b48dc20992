import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { evenhand, scratchFolder } from '../support/command.js';
import { bundles, button, choose, divide, download, field, see, upload, visit } from './browser.js';

import { FOUND, HOUSE, SWAP, SWAPPED } from './tables.js';

test('none comes with its reason, the next best and the envy that remains', async (t) => {
  const page = await visit(t);
  await upload(page, 'house.csv', HOUSE);
  assert.match(await divide(page), /^No division/);
  assert.match(await page.locator('.verdict').innerText(), /house/);
  await page.getByText('Show this division').click();
  assert.deepEqual(await bundles(page, '.further'), { Ann: ['1 × house'], Ben: ['2 × chair'] });
  await see(page, /Ben envies Ann by 960: 96/);
  await see(page, 'Envy-free up to any item');
});

test('envy that remains is not shown as success, and a tie is said', async (t) => {
  const page = await visit(t);
  await upload(page, 'house.csv', 'item,Ann,Ben\nhouse,1000,1000\nchair,10,10\n');
  await page.getByRole('radio', { name: /^Almost no envy/ }).check();
  assert.match(await divide(page), /^Found.*envy remains/);
  assert.equal(await page.locator('.verdict.good').count(), 0);
  await see(page, /by 990: 99/);
  await see(page, 'The values do not decide who gets house');
  await button(page, 'Allow payments, and divide again').click();
  await see(page, FOUND);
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
  await page
    .locator('.working')
    .getByText(/^[1-9]\d*\ss$/)
    .waitFor();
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
  assert.match(`${await download(page, 'report')}`, /^<!doctype html>.*piano/is);
  const files = { table: 'instance.json', workbook: 'result.xlsx', certificate: 'proof.json' };
  for (const [name, file] of Object.entries(files)) writeFileSync(join(cwd, file), await download(page, name));
  assert.equal((await evenhand(['verify', files.table, files.certificate], { cwd })).code, 0);
  assert.equal((await evenhand(['check', files.table, files.workbook], { cwd })).code, 0);

  await button(page, 'Verify').click();
  await choose(page, 'Choose a certificate', 'proof.json', readFileSync(join(cwd, files.certificate)));
  await see(page, 'The certificate is valid');
  assert.deepEqual(await bundles(page, 'dialog'), SWAPPED);
  await button(page, 'Close').click();

  await upload(page, 'house.csv', HOUSE);
  await divide(page);
  const proofOfNone = await download(page, 'certificate');
  await choose(page, 'Open a file', 'none.json', proofOfNone);
  await see(page, /certificate is valid.*no allocation/is);
  await choose(page, 'Choose a certificate', 'proof.json', readFileSync(join(cwd, files.certificate)));
  await see(page, 'Not proved');
});

test('a graph notion leads to the graph, whose arcs reach the engine', async (t) => {
  const page = await visit(t);
  await upload(page, 'house.csv', HOUSE);
  await page.getByText('Advanced', { exact: true }).click();
  await page.getByRole('checkbox', { name: /^ef n/ }).uncheck();
  await page.getByRole('checkbox', { name: /^graph-ef n/ }).check();
  await button(page, 'Divide fairly').click();
  await see(page, 'graph-ef needs to know who sees whom');
  await page.keyboard.press('Space');
  await page.getByRole('group', { name: 'Ben sees' }).getByLabel('Ann').check();
  assert.match(await divide(page), /^Found/);
  assert.ok((await bundles(page)).Ben.includes('1 × house'));
  await page.getByRole('group', { name: 'Ann sees' }).getByLabel('Ben').check();
  assert.match(await divide(page), /^No division/);
});

test('the choice with less envy is the default, and can be switched off', async (t) => {
  const page = await visit(t);
  await upload(page, 'house.csv', 'item,Ann,Ben\nhouse,130,140\ncar,30,20\npiano,30,30\nring,20,30\n');
  await page.getByRole('radio', { name: /^Almost no envy/ }).check();
  await divide(page);
  assert.deepEqual((await bundles(page)).Ben, ['1 × house']);
  await page.getByText('Advanced', { exact: true }).click();
  await page.getByRole('checkbox', { name: /^Spend a moment/ }).uncheck();
  await see(page, 'first found');
  await divide(page);
  const { stdout } = await evenhand(['solve', '-', '--fair', 'ef1', '--no-polish', '--json'], {
    input: await download(page, 'table'),
  });
  const { allocation, items } = JSON.parse(stdout);
  assert.deepEqual(
    (await bundles(page)).Ben,
    items.filter((_, at) => allocation[1][at] === '1').map((item) => `1 × ${item}`),
  );
});
