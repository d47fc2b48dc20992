// Files as people save them, each with its right reading or the word that a refusal or a warning must name.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { InputError, readInput } from '../../src/index.js';
import { parseRational } from '../../src/numbers/parse.js';
import { divide, formatRational } from '../../src/numbers/rational.js';
import { admits } from './support.js';

const file = (name: string) => readFileSync(new URL(`../fixtures/files/${name}`, import.meta.url));

const exact = (value) =>
  Array.isArray(value) ? value.map(exact) : value === null ? null : formatRational(parseRational(`${value}`));
const ratios = (shares) => shares.map((share) => divide(parseRational(`${share}`), parseRational(`${shares[0]}`)));

for (const [name, { read, or_names: words, bans = [], allows = [] }] of Object.entries(
  JSON.parse(`${file('expected.json')}`),
)) {
  test(`${name} is read rightly, or its doubt is named`, async () => {
    const attempt = readInput(file(name));
    if (words) {
      const said = await attempt.then(
        ({ warnings }) => warnings.join('\n'),
        (error) => (error instanceof InputError ? error.message : Promise.reject(error)),
      );
      assert.ok(
        words.some((word) => said.includes(word)),
        said,
      );
    }
    if (!read) return;
    const { instance } = await attempt;
    const { agents = instance.agents, agentCount = agents.length, items, entitlements, money = {}, ...numbers } = read;
    assert.deepEqual([instance.agents, instance.agents.length, instance.items], [agents, agentCount, items]);
    for (const [key, value] of Object.entries(numbers)) assert.deepEqual(instance[key], exact(value), key);
    for (const [key, value] of Object.entries(money)) assert.deepEqual(instance.money?.[key], exact(value), key);
    assert.deepEqual(instance.entitlements && ratios(instance.entitlements), entitlements && ratios(entitlements));
    for (const [agent, bundle] of bans) assert.ok(!admits(instance, agent, bundle), `${agent}: ${bundle}`);
    for (const [agent, bundle] of allows) assert.ok(admits(instance, agent, bundle), `${agent}: ${bundle}`);
  });
}
