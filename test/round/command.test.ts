import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { folderWith } from '../cli/folder.js';

const FLAT = 'room,Ann,Ben\nlarge,,\nsmall,,\nRent,1000,\n';

test('template writes a workbook a person, and solve, check and verify take them back', async () => {
  const { run, json, path } = folderWith({ 'flat.csv': FLAT });
  assert.equal((await run('template flat --each flat.csv --title Flat --currency $')).code, 0);
  assert.deepEqual(readdirSync(path('flat')), ['Ann.xlsx', 'Ben.xlsx', 'list.json']);
  const fill = (name, values) => {
    const parts = unzipSync(readFileSync(path(`flat/${name}.xlsx`)));
    const sheet = strFromU8(parts['xl/worksheets/sheet1.xml']).replace(
      /(<c r="B([23])".*?<\/c>)/g,
      (_, count, row) => `${count}<c r="C${row}"><v>${values[row - 2]}</v></c>`,
    );
    const file = zipSync({ ...parts, 'xl/worksheets/sheet1.xml': strToU8(sheet) });
    writeFileSync(path(`flat/${name}.xlsx`), file);
    return createHash('sha256').update(file).digest('hex').slice(0, 32);
  };
  const prints = [fill('Ann', [707, 293])];
  const early = await run('solve flat');
  assert.equal(early.code, 2);
  assert.match(early.stderr, /1 of 2 have answered.*"Ben" \(flat.Ben.xlsx has no values\)/);
  assert.doesNotMatch(early.stdout + early.stderr, /707/);

  prints.push(fill('Ben', [507, 493]));
  const result = await json('solve flat --certificate proof.json -o flat/split.csv');
  assert.deepEqual([result.money, result.title, result.currency], [['-607', '-393'], 'Flat', '$']);
  assert.deepEqual(result.objective, ['100', '100']);
  assert.deepEqual(
    result.fingerprints.map(({ fingerprint }) => fingerprint.replaceAll(' ', '')),
    prints,
  );
  assert.equal((await run('verify flat/Ben.xlsx flat/list.json flat/Ann.xlsx proof.json')).code, 0);
  const checked = await run('check flat flat/split.csv');
  assert.deepEqual([checked.code, /split.csv is left out/.test(checked.stderr)], [0, true]);
  assert.equal((await json('solve flat --can-pay Ben=400')).fingerprints[1].fingerprint, null);
  assert.match((await run('template flat --each flat.csv')).stderr, /already there/);
});

test('the values of the list reach nobody, and a form is not taken for a reply', async () => {
  const { run, read, path } = folderWith({ 'list.csv': 'item,Ann,Ben\npiano,98765,43219\n' });
  assert.match((await run('template out --each list.csv --as html')).stderr, /values in list.csv are left out/);
  for (const name of readdirSync(path('out'))) assert.doesNotMatch(read(`out/${name}`), /98765|43219/);
  assert.match((await run('solve out/Ann.html')).stderr, /This is the form/);
  copyFileSync(new URL('../fixtures/round-v1/reply.json', import.meta.url), path('out/reply.json'));
  assert.match((await run('solve out')).stderr, /reply.json: The reply of "Ann" answers another list/);
});

test('tables that people made themselves are read together, and named after their files', async () => {
  const { json } = folderWith({
    'Ann.csv': 'item,Value\npiano,900\nvase,100\n',
    'Ben.csv': 'item,Value\nvase,500\npiano,400\n',
  });
  const { agents, allocation, fingerprints } = await json('solve Ann.csv Ben.csv');
  assert.deepEqual([agents, `${allocation}`, fingerprints], [['Ann', 'Ben'], '1,0,0,1', undefined]);
});
