// Every check of the verifier is needed: without it, a certificate gets through that must not.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { prove } from './forger.js';
import { FALSE_CLAIMS, MALFORMED, PREMISES } from './forgeries.js';
import { checks, verifyWithout } from './mutants.js';
import { assertRefused, isTrue, withJunk } from './support.js';

/**
 * Checks of a certificate's shape, or of a request's sense. Without one of these, a malformed certificate must be accepted or
 * crash the verifier. Without any other, a false claim must be accepted.
 */
const OF_SHAPE = [
  /(untrusted-json|read-refutation|examine|table|parameters|requirements|margin|recipe)\.ts/,
  /\.length\b|isIndex|isPlace|: entry (<|>=) |: !?\w+$|: require|money/,
  /row !== void 0|agent !== other|sum\(counts\)|agents\.den|bits|key\[1\] <= 0n|this\.forms\[form\]/,
];

/** These only tell the compiler a type, which the next condition tests too. */
const FOR_THE_COMPILER = /parameters\.ts: typeof|: typeof value === "number"/;

const copyOf = (certificate) => JSON.parse(JSON.stringify(certificate));

/** The checks without any one of which the forgery has one of these outcomes. The verifier itself must refuse it. */
function checksAgainst([instance, draft], outcomes, isWanted = () => true) {
  const { reached } = verifyWithout(null, instance, copyOf(draft), prove);
  return [...reached].filter(isWanted).filter((check) => {
    const certificate = copyOf(draft);
    verifyWithout(check, instance, certificate, prove);
    if (!outcomes.includes(verifyWithout(check, instance, certificate).outcome)) return false;
    assertRefused(instance, certificate);
    return true;
  });
}

function* withSpoiltKeys() {
  for (const [premise, claimWith] of Object.entries(PREMISES)) {
    const [instance, certificate] = claimWith(premise);
    assert.equal(verifyWithout(null, instance, certificate, prove).outcome, 'accepted', premise);
    const [source, ...key] = premise.split(' ');
    const changed = key.flatMap((_, place) => [-100, 99].map((entry) => key.with(place, entry)));
    for (const spoilt of [[...key, 0], key.slice(0, -1), ...changed]) yield claimWith([source, ...spoilt].join(' '));
  }
}

function* withSpoiltParts() {
  const [instance, certificate] = PREMISES['twins 0 1']('twins 0 1');
  verifyWithout(null, instance, certificate, prove);
  certificate.objective.optimality.forms.push([0, 1]);
  certificate.objective.optimality.lemmas.unshift([[[0, 1, -1]], [], [0, 1]]);
  for (const junk of [null, -1, 0.5, 2 ** 53, 99, 'x', ' 1', [], ['1']])
    for (const spoilt of withJunk(certificate, junk)) yield [instance, spoilt];
}

const needed = new Set();

test('each forgery makes a false claim, and passes once one check is off', () => {
  const faults = Object.entries(FALSE_CLAIMS).flatMap(([name, forgery]) => {
    const against = checksAgainst(forgery, ['accepted']);
    for (const check of against) needed.add(check);
    return isTrue(...forgery) ? [`${name} is true`] : against.length === 0 ? [`${name} never passes`] : [];
  });
  assert.deepEqual(faults, []);
});

test('each check, when removed, lets a forged certificate through', (context) => {
  const againstFalsehood = needed.size;
  const isOpen = (check) => !needed.has(check) && OF_SHAPE.some((pattern) => pattern.test(checks[check]));
  for (const forgery of [...MALFORMED, ...withSpoiltKeys(), ...withSpoiltParts()]) {
    if (verifyWithout(null, forgery[0], copyOf(forgery[1]), prove).outcome === 'accepted') continue;
    for (const check of checksAgainst(forgery, ['accepted', 'crashed'], isOpen)) needed.add(check);
  }
  context.diagnostic(`${checks.length} checks, ${againstFalsehood} of them shown by a false claim`);
  assert.ok(checks.length > 120, 'the checks are no longer found');
  assert.deepEqual(
    checks.filter((check, number) => !needed.has(number) && !FOR_THE_COMPILER.test(check)),
    [],
  );
});
