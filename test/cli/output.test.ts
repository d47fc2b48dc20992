import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  closeSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { test } from 'node:test';
import { ResultFiles } from '../../src/cli/result-files.js';
import { FAMILY, NEXT_BEST } from '../report/samples.js';
import { COMMAND } from '../support/command.js';
import { FAIR, FAIR_ANSWER, folderWith } from './folder.js';

test('one run writes every format, and check reads the tables back', async () => {
  const { run, read, cwd } = folderWith();
  const names = ['out.csv', 'out.HTML', 'out.json', 'out.md', 'out.xlsx'];
  assert.equal((await run(`solve fair.csv ${names.map((name) => `--output ${name}`).join(' ')}`)).code, 0);
  assert.deepEqual(readdirSync(cwd).sort(), ['fair.csv', 'house.csv', ...names].sort());
  assert.deepEqual(JSON.parse(read('out.json')).allocation, FAIR_ANSWER);
  assert.match(read('out.HTML'), /^<!doctype html>/);
  assert.match(read('out.md'), /^# Division between Ann and Ben\n\n\d+ \w+ \d{4}\n\n\*\*Found/);
  for (const name of ['out.csv', 'out.xlsx']) assert.equal((await run(`check fair.csv ${name}`)).code, 0);
});

test('the file that standard output goes to is not replaced', () => {
  const { cwd, path, read } = folderWith();
  const stdout = openSync(path('out.json'), 'w');
  const args = [COMMAND, 'solve', 'fair.csv', '--json', '--certificate', 'out.json'];
  assert.equal(spawnSync(process.execPath, args, { cwd, stdio: ['ignore', stdout, 'ignore'] }).status, 2);
  closeSync(stdout);
  assert.match(JSON.parse(read('out.json')).message, /Standard output is taken/);
});

test('the input is never written over, under any of its names', async () => {
  const { run, read, path } = folderWith();
  symlinkSync('fair.csv', path('soft.csv'));
  linkSync(path('fair.csv'), path('hard.csv'));
  for (const line of [
    'solve fair.csv -o soft.csv',
    'solve soft.csv --certificate hard.csv',
    'convert fair.csv -o ./fair.csv',
  ]) {
    const { code, stderr } = await run(line);
    assert.equal(code, 2);
    assert.match(stderr, /it is the input/);
  }
  assert.equal(read('fair.csv'), FAIR);
});

test('outputs that cannot work are refused before solving', () => {
  const { path } = folderWith();
  for (const [outputs, certificate, message] of [
    [[path('nowhere/out.csv')], undefined, /no such file or folder/],
    [[path('out.pdf')], undefined, /\.csv, \.xlsx/],
    [[path('out.json')], path('./out.json'), /Two outputs/],
    [[], path(''), /not the name of a file/],
    [[], '-', /Standard output is taken/],
  ])
    assert.throws(() => new ResultFiles(FAMILY, { output: outputs, certificate }, []), { name: 'InputError', message });
});

test('--pages writes a page for each person, under names that cannot collide or leave the folder', async () => {
  const names = ['Ann', 'ann!', '../up', 'CON', '?'];
  const values = names.map((_, agent) => names.map((_, item) => +(item === agent)));
  const { run, read, path } = folderWith({ 'five.json': JSON.stringify({ agents: names, values }) });
  const { code, stderr } = await run('solve five.json --pages out/heirs --title Will --date Monday --currency kr');
  assert.deepEqual([code, stderr], [0, "Wrote 5 people's own pages to out/heirs.\n"]);
  assert.deepEqual(readdirSync(path('out/heirs')).sort(), ['Ann.html', 'CON_.html', '_.html', 'ann_2.html', 'up.html']);
  assert.match(read('out/heirs/ann_2.html'), /<h1>Will<[\s\S]*Monday[\s\S]*This page is for ann![\s\S]*1 kr/);
  await run('solve five.json --pages all.html');
  assert.equal(read('all.html').split('This page is for').length - 1, 5);
  assert.match((await run('solve five.json --pages fair.csv')).stderr, /^error: Cannot write.*fair\.csv/);
});

test('a file is replaced whole, through its link, and keeps its permissions', async () => {
  const { run, read, path } = folderWith({ 'private.csv': 'old' });
  chmodSync(path('private.csv'), 0o600);
  symlinkSync('private.csv', path('link.csv'));
  linkSync(path('private.csv'), path('old.csv'));
  await run('solve fair.csv --output link.csv');
  assert.match(read('private.csv'), /^item,Ann,Ben/);
  assert.equal(read('old.csv'), 'old');
  assert.ok(lstatSync(path('link.csv')).isSymbolicLink());
  assert.equal(statSync(path('private.csv')).mode & 0o777, 0o600);
});

test('a result whose folder goes during the run is saved elsewhere', async (context) => {
  const { path, cwd } = folderWith();
  process.env.TMPDIR = cwd;
  mkdirSync(path('gone'));
  const files = new ResultFiles(FAMILY, { output: [path('gone/out.csv')] }, []);
  rmSync(path('gone'), { recursive: true });
  await files.write(NEXT_BEST);
  const written = context.mock.method(process.stderr, 'write', () => true);
  assert.equal(files.announce(), false);
  const [, refuge] = /saved as (.*) instead/.exec(written.mock.calls[0].arguments[0]);
  assert.match(readFileSync(refuge, 'utf8'), /^item,Ann,Ben/);
});
