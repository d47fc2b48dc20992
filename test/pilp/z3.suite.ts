// Z3 decides the exported sentences by a method of its own. Needs `z3` on the path, and the built command.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { before, test } from 'node:test';
import { decide } from '../../src/pilp/index.js';
import { BruteForce } from '../support/brute-force.js';
import { loadCases } from '../support/cases.js';
import { evenhand } from '../support/command.js';
import { hasSentence } from '../support/sentences.js';

/** In Z3's own count of steps, so that the same sentences are decided on any machine. */
const EFFORT = 1_000_000;
const VERDICTS = { sat: 'invalid', unsat: 'valid' };

before(() => assert.ifError(spawnSync('z3', ['--version']).error && 'This suite needs Z3: apt-get install z3'));

async function exported({ instance, fair = ['ef'], efficient = ['complete', 'pareto'] }, format) {
  const notions = ['--fair', fair.join() || 'none', '--efficient', efficient.join() || 'none'];
  const input = JSON.stringify(instance);
  const { code, stdout, stderr } = await evenhand(['export', '-', '--to', format, ...notions], { input });
  assert.equal(code, 0, stderr);
  return stdout;
}

function askZ3(script, { values }) {
  const { stdout } = spawnSync('z3', ['-in', `rlimit=${EFFORT}`], { input: script, encoding: 'utf8' });
  const [answer] = stdout.split('\n');
  assert.match(answer, /^(sat|unsat|unknown)$/);
  const z = [];
  for (const [, number, copies] of stdout.matchAll(/\(define-fun z(\d+) \(\) Int\s+(\d+)\)/g))
    z[number - 1] = BigInt(copies);
  return { verdict: VERDICTS[answer], allocation: values.map((row) => z.splice(0, row.length)) };
}

const SAMPLE_SIZES = { core: 25, notions: 20, extras: 12, huge: 8 };

for (const [name, size] of Object.entries(SAMPLE_SIZES)) {
  test(`Z3 agrees on ${size} of the ${name} cases`, async (context) => {
    const cases = loadCases(name).filter(hasSentence);
    const sample = cases.filter((_, index) => index % Math.floor(cases.length / size) === 0).slice(0, size);
    const agreed = [];
    for (const known of sample) {
      const [script, json] = await Promise.all([exported(known, 'smt2'), exported(known, 'pilp')]);
      const { status } = await decide(JSON.parse(json), { timeLimit: Infinity });
      assert.equal(status, known.expected.status === 'found' ? 'invalid' : 'valid', known.id);
      const { verdict, allocation } = askZ3(script, known.instance);
      if (!verdict) continue;
      assert.equal(verdict, status, known.id);
      if (verdict === 'invalid' && name !== 'huge') new BruteForce(known).assertRight({ status: 'found', allocation });
      agreed.push(verdict);
    }
    context.diagnostic(`Z3 decided ${agreed.length} of ${size}`);
    assert.ok(agreed.length >= size / 2 && new Set(agreed).size === 2, `Z3 decided too few: ${agreed}`);
  });
}
