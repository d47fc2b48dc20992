import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../support/command.js';
import { ADDRESS, begin, bundles, button, divide, field, grid, see, upload, visit } from './browser.js';

import { SWAP, SWAP_GRID } from './tables.js';

test('work survives a reload, and a file that is opened after it', async (t) => {
  const page = await begin(await visit(t));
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
  const page = await begin(await visit(t));
  await page.evaluate('Storage.prototype.setItem = () => { throw new Error("full"); }; null');
  await field(page, 'Name of item 1').fill('Harp');
  await see(page, 'not saving your work');
  const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
  await button(page, 'New').click();
  await Promise.all([begin(page, 'Supplies'), asked]);
  await begin(page, 'Back to');
  assert.equal(await field(page, 'Name of item 1').inputValue(), 'Harp');
});

test('a share link carries the division, and leaves saved work alone', async (t) => {
  const sender = await visit(t);
  await upload(sender, 'swap.csv', SWAP);
  await sender.getByRole('radio', { name: /^Almost no envy/ }).check();
  await button(sender, 'Share').click();
  await button(sender, 'Copy the link').click();
  const link = await field(sender, 'Link').inputValue();

  const receiver = await begin(await visit(t));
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
  const page = await visit(t, ADDRESS + readFileSync(join(ROOT, 'test/fixtures/web/link-v1.txt'), 'utf8').trim());
  await see(page, 'from a link');
  assert.match(await divide(page), /^Found/);
  assert.deepEqual(Object.keys(await bundles(page)), ['Zoë', 'Ben']);
});

test('a tab takes up what was typed in another, even after it has slept', async (t) => {
  const first = await visit(t);
  await upload(first, 'swap.csv', SWAP);
  const second = await first.context().newPage();
  await second.goto(ADDRESS);
  await field(second, 'Name of item 1').fill('harp');
  await field(first, 'How many: harp').waitFor();
  await second.close();

  // A page hears nothing of its own writes, just as it hears nothing while the browser keeps it for the Back button.
  await first.evaluate(() => {
    for (const [key, entry] of Object.entries(localStorage)) localStorage.setItem(key, entry.replace('harp', 'lute'));
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
  });
  await field(first, 'How many: lute').waitFor();
});
