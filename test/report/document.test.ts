import assert from 'node:assert/strict';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { rational } from '../../src/numbers/rational.js';
import { readInstance } from '../../src/problem/validate.js';
import { personalPages, resultFile } from '../../src/report/files.js';
import { assertHas, BUY_OUT, diagonal, found, NEXT_BEST, shown, UNPAID } from './samples.js';

const PARTICULARS = {
  title: 'Estate of May Lee',
  date: '5 March 2027',
  currency: '€',
  fingerprints: ['Ann', 'Ben'].map((name) => ({ name, fingerprint: `print-of-${name}` })),
};

const fileOf = (format, { instance, result }, particulars = PARTICULARS) =>
  resultFile(format, instance, result, particulars);

/** Each of `people` gets the seat that is their own number modulo 4, and likes the lower ones better. */
function crowd(people) {
  const agents = Array.from({ length: people }, (_, index) => `P${index}`);
  const instance = readInstance({
    agents,
    counts: [people / 4, people / 4, people / 4, people / 4 + 3],
    values: agents.map(() => [4, 3, 2, 1]),
  });
  return {
    instance,
    result: found(
      agents.map((_, agent) => [0, 1, 2, 3].map((item) => +(item === agent % 4))),
      ['ef1'],
    ),
  };
}

test('the document has its parts in order, and no jargon before how to check it', async () => {
  for (const [format, heading] of [
    ['html', /<h[12]>(.*?)<\/h/g],
    ['md', /^##? (.*)/gm],
  ]) {
    const text = await fileOf(format, BUY_OUT);
    assert.deepEqual(
      Array.from(text.matchAll(heading), ([, title]) => title),
      [
        'Estate of May Lee',
        'What is divided',
        'Who gets what',
        'Who pays and who receives',
        'Why nobody would swap',
        'Worth knowing',
        'What is guaranteed',
        'The values that this rests on',
        'Fingerprints',
        'How to check this',
        'Signatures',
      ],
    );
    assertHas(text, '5 March 2027', '€118,500.25', '281,000.00', 'print-of-Ben');
    assert.equal(text.split('Place and date').length - 1, 3);
    for (const sample of [BUY_OUT, UNPAID, crowd(40)])
      assert.doesNotMatch(
        (await fileOf(format, sample)).replace(/<style>.*<\/style>/s, '').split('How to check')[0],
        /agent|instance|pareto/i,
      );
  }
});

test("a person's page stays the same whatever the others' values are", async () => {
  const objective = { objectiveName: 'leximin', objective: ['777', '888', '999'] };
  for (const { instance, result } of [{ ...BUY_OUT, result: { ...BUY_OUT.result, ...objective } }, UNPAID]) {
    const pageOf = (values) => personalPages({ ...instance, values }, result, [1], PARTICULARS);
    const page = await pageOf(instance.values);
    const changed = (isChanged) =>
      instance.values.map((own, agent) => own.map(({ num }) => rational(isChanged(agent) ? num + 1234n : num)));
    assert.equal(await pageOf(changed((agent) => agent !== 1)), page);
    assert.notEqual(await pageOf(changed((agent) => agent === 1)), page);
    assert.doesNotMatch(page, /777|print-of-Ann|Both want/);
    assertHas(page, 'Ann pays Ben', 'print-of-Ben', 'Ben would not swap');
  }
});

test('a title, date, currency or fingerprint stays text', async () => {
  const text = '<b>*\x1b[31m';
  const particulars = { title: text, date: text, currency: text, fingerprints: [{ name: 'Ann', fingerprint: text }] };
  const pages = await personalPages(BUY_OUT.instance, BUY_OUT.result, [0, 1], particulars);
  const book = strFromU8(unzipSync(await fileOf('xlsx', BUY_OUT, particulars))['xl/sharedStrings.xml']);
  const files = [pages, book, await fileOf('html', BUY_OUT, particulars), await fileOf('md', BUY_OUT, particulars)];
  for (const file of files) assert.ok(!file.includes('<b>*') && file.includes('u001b'));
  for (const file of [...files, shown(BUY_OUT, particulars)]) assert.ok(!file.includes('\x1b'));
});

test('a long name is never cut short', async () => {
  const name = `The ${'very '.repeat(40)}Seniors`;
  const sample = diagonal([name, 'b', 'c', 'd', 'e']);
  assertHas(await fileOf('md', sample), `${name}' |`);
  assert.doesNotMatch(shown(sample), /Seniors's|…/);
});

test('money stands in the CSV file as numbers, and in JSON with who pays whom', async () => {
  assert.equal(
    await fileOf('csv', BUY_OUT),
    'item,Ann,Ben,Charles,(sold)\r\nhouse,1,0,0,0\r\npiano,1,0,0,0\r\ncar,0,0,0,1\r\n(money),-190000,118500.25,118500.25,\r\n',
  );
  const { sold, transfers, currency } = JSON.parse(await fileOf('json', BUY_OUT));
  assert.deepEqual([sold, transfers[0], currency], [['0', '0', '1'], { from: null, to: 2, amount: '94001/2' }, '€']);
});

test('the workbook has totals, number formats and widths', async () => {
  const parts = unzipSync(await fileOf('xlsx', BUY_OUT));
  const text = (name) => strFromU8(parts[`xl/${name}.xml`]);
  const names = Array.from(text('workbook').matchAll(/<sheet [^>]*name="(.*?)"/g), ([, name]) => name);
  assert.deepEqual(names, ['Allocation', 'People', 'Things', 'Payments', 'Ratings', 'Values given', 'Verdict']);
  assertHas(text('worksheets/sheet2'), '<v>47000.5</v>', 'customWidth');
  assertHas(text('worksheets/sheet4'), '<v>237000.5</v>');
  assertHas(text('styles'), '#,##0.00', '0.0%');
});

test('a crowd gets a summary that fits a screen', () => {
  const text = shown(crowd(400), {}, { restOfCrowd: 'Ask for the rest.' });
  assertHas(
    text,
    '100 of 400 (25.0%) get a first choice, and 300 one of their top three.',
    'P3, P7, P11 and 97 more, with 1 in their own values.',
    'Left over: 3 of 403 (0.7%): 3 × item 4.',
    '300 of 400 (75.0%) envy somebody.',
    '✓ Envy-free up to one item',
    'Ask for the rest.',
  );
  assert.ok(text.split('\n').length <= 24, text);
});

test('the files of a crowd grow in step with it', async () => {
  for (const format of ['html', 'md', 'xlsx']) {
    const [small, large] = [await fileOf(format, crowd(240)), await fileOf(format, crowd(960))];
    assert.ok(large.length < 5 * small.length, format);
    if (format !== 'xlsx') assert.match(large, /Summary[\s\S]*P959/);
  }
});

test('when not everything can be handed out, that is the headline', () => {
  const { instance, result } = crowd(4);
  const alternative = { fair: ['ef1'], efficient: ['pareto'], allocation: result.allocation };
  const reason = { kind: 'bounds', text: 'There is no room.' };
  assert.match(
    shown({ instance, result: { ...NEXT_BEST, reason, alternative } }),
    /^Not everything can be handed out\.\nThere is no room\.[\s\S]*Left over/,
  );
});

test('a value that nobody gave is not printed as theirs, and a ban does not break up "one of each"', async () => {
  const instance = readInstance({
    agents: ['Ann', 'Ben'],
    items: ['early', 'night'],
    values: [
      [-1, -4],
      [-2, -2],
    ],
    atMost: [
      [1, 1],
      [1, 0],
    ],
  });
  const result = found(
    [
      [0, 1],
      [1, 0],
    ],
    ['ef1'],
  );
  const text = await resultFile('md', instance, result);
  for (const part of [/cannot take \\?\(-2/, /Everybody gets at most 1 of each thing/, /night cannot go to Ben/])
    assert.match(text, part);
  assert.match(await personalPages(instance, result, [1]), /early: -2; night: cannot take/);
});

test('hundreds of things do not stand before the result, and are all listed after it', async () => {
  const items = Array.from({ length: 300 }, (_, item) => `lot ${item}`);
  const instance = readInstance({
    items,
    counts: items.map(() => 2),
    values: [items.map(() => 1), items.map(() => 1)],
  });
  const text = await resultFile('md', instance, found([items.map(() => 1), items.map(() => 1)]));
  assert.ok(text.indexOf('## Who gets what') < 400);
  assert.match(text, /rests on.*2 × lot 299/s);
});
