// The trusted base: the entry point `evenhand/verify`, and the same as one file.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { readInstance } from '../../src/problem/validate.js';
import { verify } from '../../src/proof/index.js';
import { parseExactly, readPlainInstance } from '../../src/proof/read-instance.js';
import { loadCases } from '../support/cases.js';
import { evenhand, ROOT, scratchFolder } from '../support/command.js';
import { certified, withJunk } from './support.js';

const FILE = join(ROOT, 'dist/verify.mjs');
const HOUSE = { values: [[9], [8]] };

const ALLOWED = [
  /^src\/proof\//,
  /^src\/notions\/(definitions\/|(forms|keys|model-builder|parameters|requirements|weights)\.ts)/,
  /^src\/problem\/(terms\/|(allocation|any-payments|division|errors|fields|merged-types|problem|raised-values|size-limits)\.ts)/,
  /^src\/linear\/rows\.ts/,
  /^src\/numbers\/(integers|logarithm|parse|rational)\.ts/,
];

test('the verifier imports no solver, no reader of tables and no package', async () => {
  const entryPoints = ['src/proof/index.ts'];
  const { metafile } = await build({ entryPoints, absWorkingDir: ROOT, bundle: true, write: false, metafile: true });
  const strays = Object.keys(metafile.inputs).filter((file) => !ALLOWED.some((allowed) => allowed.test(file)));
  assert.deepEqual(strays, []);
  assert.deepEqual(readFileSync(FILE, 'utf8').match(/^import\b.*|\bimport\(|(?<!\.|^ +)\brequire\(/gm), [
    "import { readFileSync } from 'node:fs';",
  ]);
});

test('the manual states the size of the one file', () => {
  const [, stated] = /about ([\d,]+) lines/.exec(readFileSync(join(ROOT, 'docs/certificates.md'), 'utf8'));
  const lines = readFileSync(FILE, 'utf8').split('\n').length;
  assert.ok(Math.abs(lines - Number(stated.replace(',', ''))) < 100, `it has ${lines} lines`);
});

test('the one file runs with Node alone', async () => {
  const cwd = scratchFolder();
  copyFileSync(FILE, join(cwd, 'verify.mjs'));
  const { certificate } = await certified({ instance: HOUSE });
  const files = { house: HOUSE, twins: { values: [[9], [0]] }, ragged: { values: [[1, 2], [3]] }, certificate };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), JSON.stringify(content));
  const run = (...names) => spawnSync(process.execPath, ['verify.mjs', ...names], { cwd, env: {}, encoding: 'utf8' });
  const outcomes = [
    [run('house', 'certificate'), 0, /There is no allocation/],
    [run('twins', 'certificate'), 1, /Not proved/],
    [run('ragged', 'certificate'), 2, /^ragged: values: entry 1: .*evenhand convert/],
    [run('house', 'missing'), 2, /missing/],
    [run(), 2, /^Usage/],
  ];
  for (const [{ status, stdout, stderr }, code, words] of outcomes) {
    assert.equal(status, code, stdout + stderr);
    assert.match(stdout + stderr, words);
    assert.doesNotMatch(stderr, /^\s+at /m);
  }
});

test("its reader takes an instance as the solver's does", async () => {
  for (const name of ['notions', 'extras', 'huge', 'limits', 'money'] as const) {
    for (const { instance, id } of loadCases(name))
      assert.deepEqual(readPlainInstance(instance), readInstance(instance), id);
  }
  const examples = readdirSync(join(ROOT, 'examples')).filter((name) => /^(house|rent|timetable|courses)\./.test(name));
  for (const example of examples) {
    const instance = parseExactly((await evenhand(['convert', join('examples', example)])).stdout);
    assert.deepEqual(readPlainInstance(instance), readInstance(instance), example);
  }
});

test('what both readers accept of an odd instance, they take alike', () => {
  const instance = {
    agents: ['1', '0'],
    items: ['2', 'b', '0'],
    counts: [1, 2, 3],
    values: [
      [1, 2, 3],
      [4, 5, 6],
    ],
    graph: [[0, 1]],
    entitlements: [1, 2],
    capacities: [4, null],
    atLeast: [
      [0, 0, 1],
      [0, 0, 0],
    ],
    atMost: [
      [1, 1, 2],
      [1, 2, 2],
    ],
    limits: [{ name: 'x', items: [0, 1], sizes: [1, 2], agents: [0], atLeast: 1, atMost: 3, together: false }],
    money: { cash: -4, unit: 1, canPay: [3, null], salePrices: [2, null, 0] },
  };
  const texts = ['', ' ', '0', '1', '2', ' 1', '1e1', '1,000', '1.5', '1/2', '50%', '0x10', 'any', 'b', 'B', 'true'];
  const reading = (read, input) => {
    try {
      const { graph, ...rest } = read(input);
      return { ...rest, arcs: graph?.filter(([from, to]) => from !== to) };
    } catch {
      return null;
    }
  };
  let compared = 0;
  for (const junk of [...texts, null, undefined, true, 0, -1, 2, 0.1, 0.1 + 0.2, 1e-7, [], [0], [0, 1], {}]) {
    for (const odd of withJunk(instance, junk)) {
      const [plain, full] = [readPlainInstance, readInstance].map((read) => reading(read, odd));
      if (plain && full && ++compared) assert.deepEqual(plain, full, JSON.stringify(odd));
    }
  }
  assert.ok(compared > 300, `only ${compared} were compared`);
});

test('it reads long numbers from their digits, and refuses what it cannot be sure of', () => {
  const [[long, tenth]] = readPlainInstance(parseExactly('{"values": [[10000000000000000000001, 0.1]]}')).values;
  assert.deepEqual([long.num, tenth.den], [10n ** 22n + 1n, 10n]);
  const doubtful = [
    { values: [[1e22]] },
    { values: [[]] },
    { ...HOUSE, capacity: [1, 1] },
    { ...HOUSE, counts: [-1] },
    { ...HOUSE, counts: [1.5] },
    { ...HOUSE, agents: ['Ann', 'Ann'] },
    { ...HOUSE, entitlements: [1, 0] },
    { ...HOUSE, graph: [[0, 2]] },
    { ...HOUSE, limits: [{ items: [0, 0], atMost: 1 }] },
    { ...HOUSE, limits: [{ sizes: [-1], atMost: 1 }] },
    { ...HOUSE, limits: [{ together: 'no', atMost: 1 }] },
    { ...HOUSE, money: { unit: 2, cash: 3 } },
    { ...HOUSE, money: { canPay: -1 } },
    '{"values": [[1]]',
  ];
  for (const instance of doubtful) assert.equal(verify(instance, {}).fault, 'instance', JSON.stringify(instance));
});
