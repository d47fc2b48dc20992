import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertAccessible,
  begin,
  bundles,
  button,
  choose,
  divide,
  download,
  field,
  see,
  upload,
  visit,
} from './browser.js';
import { FOUND, HOUSE } from './tables.js';

const payments = (page, within = '.answer') => page.locator(`${within} .payment`).allInnerTexts();
const amountIn = (text: string) => Number(text.replace(/[^\d.]/g, '')) * (text.startsWith('Pays') ? -1 : 1);
const total = async (page, within?) => (await payments(page, within)).reduce((sum, text) => sum + amountIn(text), 0);

test('an estate: a buy-out, a sale when the budgets are too small, and money in What if', async (t) => {
  const page = await begin(await visit(t));
  assert.match(await divide(page), FOUND);
  assert.ok((await bundles(page)).Ann.includes('1 × House'));
  await see(page, /Ann pays (Ben|Cleo) \$/);
  assert.equal(await total(page), 42_000);

  await field(page, 'What').selectOption({ label: 'Money' });
  await page.getByLabel('Amount', { exact: true }).fill('90,000');
  await button(page, 'Move').click();
  await see(page, /Ann envies Ben by \$/);
  await see(page, /This would break a rule: Ann/);
  assert.equal(await total(page, '.what-if'), 42_000);
  await assertAccessible(page);

  const amounts = await payments(page);
  await choose(page, 'Open a file', 'proof.json', await download(page, 'certificate'));
  await see(page, 'The certificate is valid');
  assert.deepEqual(await payments(page, 'dialog'), amounts);
  await button(page, 'Close').click();

  for (const name of ['Ann', 'Ben', 'Cleo']) await field(page, `Can pay up to: ${name}`).fill('0');
  assert.match(await divide(page), FOUND);
  await see(page, 'Sold: House, for $290,000');
  await see(page, /Ann could pay about/);
});

test('a rent is split from an empty table', async (t) => {
  const page = await begin(await visit(t), 'Share the rent');
  await button(page, 'Start with an empty table').click();
  const entries = {
    'Name of person 1': 'Ann',
    'Name of person 2': 'Ben',
    'Name of item 1': 'attic',
    'Name of item 2': 'cellar',
    'attic: worth to Ann': '£900',
    'cellar: worth to Ann': '300',
    'attic: worth to Ben': '700',
    'cellar: worth to Ben': '500',
  };
  for (const [label, text] of Object.entries(entries)) await field(page, label).fill(text);
  await button(page, 'Divide fairly').click();
  await see(page, 'Say how much there is to pay');
  await page.keyboard.type('1,200');
  assert.match(await divide(page), FOUND);
  assert.deepEqual(await bundles(page), { Ann: ['1 × attic'], Ben: ['1 × cellar'] });
  assert.deepEqual(await payments(page), ['Pays £800 in rent', 'Pays £400 in rent']);
});

test('payments lead where nothing else is fair, but come second for values that look like points', async (t) => {
  const page = await visit(t);
  await upload(page, 'points.csv', 'item,Ann,Ben\nhouse,9,8\nchair,1,2\n');
  await divide(page);
  assert.match(await page.locator('.further').innerText(), /^With payments.*look like points/s);

  await upload(page, 'house.csv', HOUSE);
  await divide(page);
  assert.match(await page.locator('.answer .claim').innerText(), /pays .*nobody envies anybody/);
  await button(page, 'Allow payments, and divide again').click();
  await see(page, FOUND);
  await field(page, 'Can pay up to: Ann').waitFor();
});

test('the report and the personal pages carry the title and currency, and print with their styles', async (t) => {
  const page = await begin(await visit(t));
  await field(page, 'Name of this division').fill('Estate of Zoë');
  await page.getByLabel('Currency').fill('£');
  await divide(page);
  assert.match(`${await download(page, 'report')}`, /Estate of Zoë.*£330,000/s);
  await field(page, 'Whose page').selectOption({ label: 'Ben' });
  const own = `${await download(page, 'personal page')}`;
  assert.match(own, /£300,000/);
  assert.doesNotMatch(own, /330,000|295,000/);

  await button(page, 'Print the report').click();
  const heading = page.frameLocator('.print-frame').locator('h1');
  assert.match(await heading.textContent(), /Estate of Zoë/);
  assert.ok(await heading.evaluate((element) => element.ownerDocument.adoptedStyleSheets[0].cssRules.length > 5));
});

test('a bank account that is typed in as a thing is offered as cash', async (t) => {
  const page = await visit(t);
  await upload(page, 'house.csv', HOUSE);
  await button(page, 'Add an item').click();
  await field(page, 'Name of item 3').fill('Bank account');
  await field(page, 'Bank account: worth to Ann').fill('$4,000');
  await button(page, 'Share it as money').click();
  assert.match(await divide(page), FOUND);
  assert.equal(await total(page), 4000);
});
