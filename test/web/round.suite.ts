// A private round from end to end. Each `visit` is a browser profile of its own, and fails on any request that leaves.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inflateSync } from 'node:zlib';
import { scratchFolder } from '../support/command.js';
import { ADDRESS, assertAccessible, begin, bundles, button, choose, download, field, see, visit } from './browser.js';

const PHONE = { viewport: { width: 360, height: 700 }, isMobile: true, hasTouch: true };
const VALUES = { Ann: ['$331,017', '8,023'], Ben: ['300.041', '11.059,50'], Cleo: ['295067', '9071'] };
const SECRETS = { Ann: /331\D?017|8\D?023\b/, Ben: /300\D?041|11\D?059\b/, Cleo: /295\D?067|9\D?071\b/ };
const ANY_SECRET = new RegExp(
  Object.values(SECRETS)
    .map(({ source }) => source)
    .join('|'),
);

const contentOf = (link) => inflateSync(Buffer.from(link.split('=')[1], 'base64url')).toString();
const fingerprintOn = (page) => page.locator('.own-form .fingerprint').innerText();

async function linkOn(page) {
  await page.waitForFunction(() => document.querySelector('[aria-label=Link]')?.value);
  return field(page, 'Link').inputValue();
}

async function listAndAsk(page, job, people, things) {
  await begin(page, job);
  await button(page, 'Start with an empty table').click();
  await button(page, 'Ask each person in private').click();
  await see(page, 'Private round');
  for (const [at, name] of people.entries()) {
    if (at > 1) await button(page, 'Add a person').click();
    await field(page, `Name of person ${at + 1}`).fill(name);
  }
  for (const [at, name] of things.entries()) await field(page, `Name of item ${at + 1}`).fill(name);
  await assertAccessible(page);
  await button(page, 'Ask for the values').click();
  await see(page, `0 of ${people.length} have answered`);
  return page;
}

async function invite(page, name, take = linkOn) {
  await button(page, `Invite ${name}`).click();
  const invitation = await take(page);
  await button(page, 'Close').click();
  return invitation;
}

async function answer(page, values) {
  for (const [at, value] of values.entries()) await page.locator(`#value-${at}`).fill(value);
  await button(page, 'Finish').click();
  return fingerprintOn(page);
}

async function add(page, link, expected) {
  await field(page, 'A reply’s link').fill(link);
  await button(page, 'Add the reply').click();
  await see(page, expected);
}

test('three people answer alone, by link, on a phone and by file, and find their fingerprints in the report', async (t) => {
  const organiser = await listAndAsk(await visit(t), 'An estate', Object.keys(VALUES), ['House', 'Car </script>']);
  const prints = {};

  const ann = await visit(t, await invite(organiser, 'Ann'));
  await button(ann, 'Finish').click();
  await see(ann, 'You have given no values yet');
  await assertAccessible(ann);
  prints.Ann = await answer(ann, VALUES.Ann);
  await ann.reload();
  assert.equal(await fingerprintOn(ann), prints.Ann);
  const annsReply = await linkOn(ann);
  const tab = await organiser.context().newPage();
  await tab.goto(annsReply);
  await see(tab, '1 of 3 have answered');
  await tab.close();
  await see(organiser, '1 of 3 have answered');

  const bensInvitation = await invite(organiser, 'Ben');
  assert.doesNotMatch(contentOf(bensInvitation), /Ann|Cleo|"values"/);
  assert.doesNotMatch(contentOf(bensInvitation), ANY_SECRET);
  const ben = await visit(t, bensInvitation, { ...PHONE, locale: 'de-DE' });
  await assertAccessible(ben);
  await field(ben, 'Can pay up to').fill('50.000');
  prints.Ben = await answer(ben, VALUES.Ben);
  await ben.getByText('How private is this?').click();
  await assertAccessible(ben);
  const bensReply = await linkOn(ben);
  assert.ok(bensReply.length < 400, `${bensReply.length} characters`);
  assert.deepEqual(JSON.parse(contentOf(bensReply)).values, ['300041', '22119/2']);
  await add(organiser, `Here you are: ${bensReply}. Love, Ben`, '2 of 3 have answered');
  assert.equal(await button(organiser, 'Open the replies, and divide').count(), 0);

  const form = join(scratchFolder(), 'form.html');
  writeFileSync(form, await invite(organiser, 'Cleo', (page) => download(page, 'form')));
  const cleo = await visit(t, pathToFileURL(form).href, { offline: true });
  await see(cleo, 'Car </script>');
  prints.Cleo = await answer(cleo, VALUES.Cleo);
  const cleosReply = await download(cleo, 'reply');
  assert.equal(prints.Cleo.replaceAll(' ', ''), createHash('sha256').update(cleosReply).digest('hex').slice(0, 32));
  await choose(organiser, 'Choose reply files', 'cleo.json', cleosReply);
  await see(organiser, prints.Cleo);
  assert.doesNotMatch(await organiser.content(), ANY_SECRET);
  assert.ok(await button(organiser, 'Share').isHidden());
  await assertAccessible(organiser);

  await button(organiser, 'Open the replies, and divide').click();
  await see(organiser, 'Found an envy-free, efficient division');
  assert.deepEqual((await bundles(organiser)).Ann, ['1 × House']);
  assert.equal(await field(organiser, 'Can pay up to: Ben').inputValue(), '50000');
  const [report, annsPage] = [
    `${await download(organiser, 'report')}`,
    `${await download(organiser, 'personal page')}`,
  ];
  for (const name in prints) assert.ok(report.includes(prints[name]) && SECRETS[name].test(report), name);
  assert.ok(annsPage.includes(prints.Ann) && !SECRETS.Ben.test(annsPage) && !SECRETS.Cleo.test(annsPage));
  await assertAccessible(organiser);

  await field(organiser, 'House: worth to Ben').fill('300000');
  await button(organiser, 'Divide again').click();
  await see(organiser, 'Ben. No fingerprint');
  const altered = `${await download(organiser, 'report')}`;
  assert.ok(!altered.includes(prints.Ben) && altered.includes(prints.Ann) && altered.includes('No fingerprint'));
});

test('a second reply, a damaged one, and one to another list or an older version are caught', async (t) => {
  const organiser = await listAndAsk(await visit(t), 'Chores', ['Dara', 'Eli'], ['Dishes', 'Bins']);
  const dara = await visit(t, await invite(organiser, 'Dara'));
  await answer(dara, ['3', '5']);
  const first = await linkOn(dara);
  await add(organiser, first.slice(0, -9), 'This reply is damaged');
  await add(organiser, first, '1 of 2 have answered');
  await add(organiser, first, 'was in already');

  await button(dara, 'Change my values, and so the fingerprint').click();
  const changed = await answer(dara, ['4', '5']);
  await add(organiser, await linkOn(dara), 'This is a second reply from');
  assert.ok(!(await organiser.locator('.invitee').first().innerText()).includes(changed));
  await button(organiser, 'Use the second reply of Dara').click();
  await organiser.locator('.invitee').getByText(changed).waitFor();

  const stranger = await listAndAsk(await visit(t), 'Chores', ['Dara', 'Eli'], ['Dishes', 'Bins']);
  await add(stranger, first, 'answers another list');

  await button(organiser, 'Change the list').click();
  await button(organiser, 'Add a person').click();
  await field(organiser, 'Name of person 3').fill('Femi');
  await button(organiser, 'Ask for the values').click();
  await see(organiser, '1 of 3 have answered');

  await button(organiser, 'Change the list').click();
  await field(organiser, 'Name of item 3').fill('Floors');
  organiser.once('dialog', (question) => question.accept());
  await button(organiser, 'Ask for the values').click();
  await see(organiser, '0 of 3 have answered');
  await add(organiser, first, 'answers an older version of this list');

  await dara.goto(await invite(organiser, 'Dara'));
  await see(dara, 'Floors');
  assert.equal(await field(dara, 'Dishes').inputValue(), '4');
});

test('one phone goes round, and shows nobody the values of the person before', async (t) => {
  const page = await listAndAsk(await visit(t, ADDRESS, PHONE), 'Chores', ['Dara', 'Eli'], ['Dishes', 'Bins']);
  for (const [name, values] of Object.entries({ Dara: ['1.25', '7.75'], Eli: ['8', ''] })) {
    await button(page, `Answer here: ${name}`).click();
    assert.equal(await field(page, 'Dishes').inputValue(), '');
    await assertAccessible(page);
    await answer(page, values);
    await button(page, 'Hand in, and hide my values').click();
    await see(page, `The reply of ${name}`);
    assert.doesNotMatch(await page.content(), /1\.25|7\.75/);
  }
  await page.reload();
  await assertAccessible(page);
  await button(page, 'Open the replies, and divide').click();
  await page.locator('#verdict').waitFor();
  assert.deepEqual(await bundles(page), { Dara: ['1 × Bins'], Eli: ['1 × Dishes'] });
  assert.equal(await field(page, 'Bins: worth to Dara').inputValue(), '-7.75');
});
