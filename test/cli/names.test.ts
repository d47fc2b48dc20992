import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { EFFICIENCY, FAIRNESS, OBJECTIVES } from '../../src/notions/table.js';

const source = readFileSync(new URL('../../src/api/names.ts', import.meta.url), 'utf8');
const withoutParameters = (name) => name.replace(/:[^:]+/g, ':');

for (const [type, entries] of Object.entries({
  FairnessName: FAIRNESS,
  EfficiencyName: EFFICIENCY,
  ObjectiveName: OBJECTIVES,
}))
  test(`${type} offers editors every name of the table, and no other`, () => {
    const [union] = new RegExp(`type ${type} =[^;]*`).exec(source);
    const offered = [...union.matchAll(/'(.*?)'/g)].map(([, name]) => withoutParameters(name));
    assert.deepEqual(offered.sort(), entries.map(({ form }) => withoutParameters(form)).sort());
  });
