// The fixtures were written by version 1. They must open for ever, so they are never regenerated.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { readDocument, replyFile, replySchema } from '../../src/round/documents.js';
import { fingerprintOf, listCode } from '../../src/round/fingerprint.js';
import { gather } from '../../src/round/gather.js';
import { checkReply, fingerprintsIn } from '../../src/round/replies.js';
import { isComplete, newAnswers, readAnswers, toReply } from '../../web/form/answers.js';
import { invitationTo, listOf, withReplies } from '../../web/model/round.js';
import { invitationIn, replyIn } from '../../web/model/round-links.js';
import { starter } from '../../web/model/starters.js';
import { toInstance } from '../../web/model/to-instance.js';
import { readStored } from '../../web/model/versions.js';

const fixture = (name) => readFileSync(new URL(`../fixtures/round-v1/${name}`, import.meta.url), 'utf8');
const payload = (name) => fixture(name).trim().split('=')[1];
const REPLY = readDocument(replySchema, 'reply', fixture('reply.json'));
const SAVED = readStored(2, JSON.parse(fixture('saved.json')).division);
const ROUND = { ...SAVED.round, people: ['Ann', 'Ben', 'Cleo'] };
const SHEETS = Object.fromEntries(
  ['list.json', 'Ann.csv', 'Ben.csv', 'Cleo.csv'].map((name) => [name, fixture(`sheets/${name}`)]),
);

const gathered = (changes = {}) =>
  gather(
    Object.entries({ ...SHEETS, ...changes }).flatMap(([name, text]) =>
      text ? { name, source: Buffer.from(text) } : [],
    ),
    {},
  );

test('an invitation, its kept answers, its reply and the saved round of version 1 still fit together', async () => {
  const invitation = await invitationIn(payload('invitation-link.txt'));
  assert.deepEqual(invitationTo(SAVED, SAVED.round, 0, invitation.home), invitation);
  assert.deepEqual(listOf(SAVED), invitation.list);
  const answers = JSON.parse(fixture('answers.json'));
  const made = toReply(
    invitation,
    await listCode(invitation.list),
    readAnswers(invitation, answers, 'en'),
    answers.salt,
  );
  assert.equal(replyFile(made), fixture('reply.json'));
  assert.deepEqual([await replyIn(payload('reply-link.txt')), ...SAVED.round.replies], [REPLY, REPLY]);
  assert.equal(await fingerprintOf(REPLY), '64dc eb83 cb14 b5a0 a8e8 0691 8c3d 64ed');
  await checkReply(REPLY, ROUND);
});

test('every part of a reply bears on its fingerprint, and each form has a salt of its own', async () => {
  const changes = [
    {},
    { salt: 'x' },
    { person: 'Ben' },
    { canPay: null },
    { values: REPLY.values.toReversed() },
    { list: REPLY.round },
    { round: REPLY.list },
  ];
  const prints = await Promise.all(changes.map((change) => fingerprintOf({ ...REPLY, ...change })));
  assert.equal(new Set(prints).size, changes.length);
  assert.notEqual(newAnswers({ canPay: null }, 'en').salt, newAnswers({ canPay: null }, 'en').salt);
});

test('a reply that cannot be used says why', async () => {
  for (const [change, message] of [
    [{ person: 'Dan' }, /"Dan" is not on the list/],
    [{ values: REPLY.values.map(() => null) }, /has no values/],
    [{ values: ['1'] }, /one value for each thing/],
  ])
    await assert.rejects(checkReply({ ...REPLY, ...change }, ROUND), message);
  await assert.rejects(checkReply(REPLY, { ...ROUND, list: { ...ROUND.list, currency: '€' } }), /older version/);
  for (const [change, message] of [
    [{ version: 2 }, /newer version/],
    [{ values: ['1/0'] }, /damaged/],
  ])
    assert.throws(() => readDocument(replySchema, 'reply', JSON.stringify({ ...REPLY, ...change })), message);
});

test('what is typed in one language arrives exactly in a table of another, for every job', () => {
  const typed = { en: ['1,200.125', '', '40/3', '0.5', '7'], de: ['1.200,125', '', '40/3', '0,5', '7'] };
  for (const job of ['estate', 'rent', 'chores', 'seats', 'supplies']) {
    for (const [organiser, author] of [
      ['en', 'de'],
      ['de', 'en'],
    ]) {
      const division = starter(job, organiser);
      const round = { code: REPLY.round, list: listOf(division) };
      const replies = division.draft.people.map((_, person) => {
        const invitation = invitationTo(division, round, person, null);
        const values = round.list.things.map(({ name }, at) => [name, typed[author][at]]);
        const read = readAnswers(invitation, { ...newAnswers(invitation, author), values }, author);
        assert.ok(isComplete(read));
        return toReply(invitation, REPLY.list, read, '');
      });
      const instance = toInstance(withReplies(division.draft, replies));
      assert.deepEqual(instance.values[0][0], { num: job === 'chores' ? -9601n : 9601n, den: 8n });
      const prints = fingerprintsIn(
        instance,
        round.list,
        replies.map((reply) => ({ reply, fingerprint: 'kept' })),
      );
      assert.ok(
        prints.every(({ fingerprint }) => fingerprint === 'kept'),
        job,
      );
    }
  }
});

test('sheets of version 1 are read, in any order of their rows', async () => {
  const [head, ...rows] = SHEETS['Ben.csv'].split('\r\n');
  for (const changes of [{}, { 'Ben.csv': [head, ...rows.sort()].join('\n') }, { 'copy.csv': SHEETS['Ann.csv'] }]) {
    const { instance, title } = await gathered(changes);
    assert.deepEqual(
      instance.values.map((row) => row.map(({ num, den }) => Number(num) / Number(den))),
      [
        [320000, 0, 0],
        [300000, 2000.5, 0],
        [290000, 0, 900],
      ],
    );
    assert.deepEqual([title, instance.money.canPay[0]], ['Estate of May', null]);
  }
});

test('a sheet that is doubled, missing, mangled or out of date is refused by name', async () => {
  const ben = (from, to) => SHEETS['Ben.csv'].replace(from, to);
  for (const [changes, message] of [
    [{ 'again.csv': ben('300000', '310000') }, /two replies from "Ben": Ben.csv .* and again.csv/],
    [{ 'Ben.csv': '' }, /2 of 3 have answered. Still to come: "Ben"/],
    [{ 'list.json': '' }, /Ann.csv is a reply. Give the list.json/],
    [{ 'list.json': SHEETS['list.json'].replace('"12"', '"11"') }, /Ann.csv: .*older version/],
    [{ 'Ben.csv': ben('300000', 'a lot') }, /Ben.csv: row 2, column 4.*not a number/],
    [{ 'Ben.csv': ben('300000', '300,000') }, /Ben.csv: row 2, column 5/],
    [{ 'Ben.csv': ben('gold coin', 'silver') }, /"silver" is not on the list/],
    [{ 'Ben.csv': ben(/gold coin.*\r\n/, '') }, /"gold coin" is missing/],
  ])
    await assert.rejects(gathered(changes), message);
});
