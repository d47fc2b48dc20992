import assert from 'node:assert/strict';
import { test } from 'node:test';
import { begin, bundles, button, divide, field, see, upload, visit } from './browser.js';

const COURSES = 'item,count,Ann,Ben\nalgebra,2,9,3\ndrama,2,5,8\npottery,2,1,2\n';

test('limits are stated in words, reach the engine, and travel in a link', async (t) => {
  const page = await visit(t);
  await upload(page, 'courses.csv', COURSES);
  await page.getByLabel('Things may be left over').check();
  await page.getByText('Limits', { exact: true }).click();
  await page.getByLabel('Nobody takes more than one').check();
  await button(page, 'Things that clash').click();
  for (const name of ['algebra', 'drama']) await field(page, name).check();
  await field(page, 'Name of the limit').fill('Monday');
  await see(page, 'Monday: Each person takes at most 1 of algebra and drama.');
  await divide(page);
  assert.deepEqual(await bundles(page), { Ann: ['1 × algebra', '1 × pottery'], Ben: ['1 × drama', '1 × pottery'] });

  await field(page, 'From').selectOption({ label: 'Ann' });
  await button(page, 'Move').click();
  await see(page, /This would break a rule: .*Monday/);

  await button(page, 'A size or weight').click();
  await page.keyboard.type('4');
  await field(page, 'Name of size 1').fill('Credits');
  for (const name of ['algebra', 'drama', 'pottery']) await field(page, `Credits: ${name}`).fill('2.5');
  await button(page, 'Share').click();
  await button(page, 'Copy the link').click();
  const other = await visit(t, await field(page, 'Link').inputValue());
  await see(other, 'from a link');
  await divide(other);
  assert.deepEqual(await bundles(other), { Ann: ['1 × algebra'], Ben: ['1 × drama'] });
});

test('chores: values without a sign are queried, and an empty cell rules a task out', async (t) => {
  const page = await begin(await visit(t), 'Chores');
  await button(page, 'Start with an empty table').click();
  const entries = {
    'Name of person 1': 'Ann',
    'Name of person 2': 'Ben',
    'Name of item 1': 'night',
    'Name of item 2': 'day',
    'night: worth to Ann': '5',
    'day: worth to Ann': '1',
    'day: worth to Ben': '9',
  };
  for (const [label, text] of Object.entries(entries)) await field(page, label).fill(text);
  await button(page, 'Make them all negative').click();
  assert.equal(await field(page, 'day: worth to Ben').inputValue(), '-9');
  await divide(page);
  assert.ok((await bundles(page)).Ann.includes('1 × night'));
});

test('the example of every job has an answer', async (t) => {
  const page = await visit(t);
  for (const job of ['Share the rent', 'Chores', 'Seats', 'Supplies']) {
    await begin(page, job);
    assert.match(await divide(page), /^Found/, job);
    await button(page, 'New').click();
  }
});
