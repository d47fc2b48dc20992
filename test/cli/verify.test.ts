import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkVipr } from '../vipr/checker.js';
import { FAIR_ANSWER, folderWith } from './folder.js';

const { run, json, read } = folderWith({ 'noise.bin': Uint8Array.of(0, 255, 1, 0, 0, 7) });

test('a certificate of found is verified, and its allocation shown', async () => {
  assert.equal((await json('solve fair.csv --certificate found.json')).certificate, undefined);
  const { code, stdout } = await run('verify fair.csv found.json');
  assert.equal(code, 0);
  assert.match(stdout, /valid[\s\S]*pareto[\s\S]*1 × piano/);
  assert.deepEqual((await json('verify fair.csv -', { input: read('found.json') })).claim.allocation, FAIR_ANSWER);
});

test('a certificate of none holds for its own instance only', async () => {
  assert.equal((await run('solve house.csv --certificate none.json')).code, 1);
  assert.equal((await run('verify house.csv none.json')).code, 0);
  const { code, valid } = await json('verify fair.csv none.json');
  assert.deepEqual([code, valid], [1, false]);
});

test('what is no certificate is refused with 1, and a missing file with 2', async () => {
  assert.equal((await run('verify fair.csv noise.bin')).code, 1);
  assert.equal((await run('verify fair.csv missing.json')).code, 2);
});

test('--vipr writes each proof and an index, and never over earlier ones', async () => {
  await run('solve house.csv --certificate offers.json');
  const { code, stderr } = await run('verify house.csv offers.json --vipr proofs');
  assert.equal(code, 0);
  const names = read('proofs/index.txt').match(/^\S+\.vipr$/gm);
  assert.match(stderr, new RegExp(`Wrote ${names.length} VIPR files`));
  for (const name of names) assert.ok(checkVipr(read(`proofs/${name}`)).proves, name);
  const again = await run('verify house.csv offers.json --vipr proofs');
  assert.equal(again.code, 2);
  assert.match(again.stderr, /new or an empty folder/);
  assert.equal((await run('verify fair.csv offers.json --vipr refused')).code, 1);
  assert.throws(() => read('refused/index.txt'), /ENOENT/);
});
