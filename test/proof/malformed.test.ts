import assert from 'node:assert/strict';
import { test } from 'node:test';
import { verify } from '../../src/proof/verify.js';
import { assertProved, assertRefused, certified, withJunk } from './support.js';

const INSTANCE = {
  counts: [1, 2, 1],
  values: [
    [5, 2, 2],
    [4, 1, 3],
  ],
};
const { certificate: FOUND } = await certified({ instance: INSTANCE, fair: ['maximin'], objective: 'welfare' });
const HOUSE = {
  values: [
    [9, 1],
    [8, 2],
  ],
};
const { certificate: NONE } = await certified({ instance: HOUSE });

const DEEP = `${'['.repeat(200_000)}${']'.repeat(200_000)}`;
const circular = [];
circular.push(circular);
const NEVER_RIGHT = [
  null,
  true,
  1.5,
  NaN,
  2 ** 53,
  '',
  '1e9',
  '0x10',
  ' 1',
  '\u001b[2J',
  '9'.repeat(100_001),
  Symbol(),
  JSON.parse(DEEP),
  circular,
];
const RIGHT_SOMEWHERE = [undefined, -1, 2 ** 40, '9'.repeat(5000), 'p999999999', '__proto__', [], {}, new Array(3)];

test('junk in any place is refused in a short, printable message', () => {
  for (const [instance, certificate] of [
    [INSTANCE, FOUND],
    [HOUSE, NONE],
  ]) {
    for (const junk of NEVER_RIGHT) {
      for (const spoiled of withJunk(certificate, junk))
        assert.match(assertRefused(instance, spoiled).message, /^[ -~…α\n]{1,600}$/);
    }
  }
});

test('a value of the wrong kind or size, in any place, is never thrown over or turned into another verdict', () => {
  for (const [instance, certificate] of [
    [INSTANCE, FOUND],
    [HOUSE, NONE],
  ]) {
    for (const junk of RIGHT_SOMEWHERE) {
      for (const spoiled of withJunk(certificate, junk)) {
        const verification = verify(instance, spoiled);
        assert.equal(
          verification.claim?.status ?? verification.fault,
          verification.valid ? certificate.status : 'certificate',
        );
      }
    }
  }
});

test('text is read as JSON, and refused if it is cut short or deeply nested', () => {
  const text = JSON.stringify(NONE);
  assertProved(HOUSE, `\ufeff${text}\r\n`);
  assertRefused(HOUSE, text.slice(0, -1), /not JSON/);
  assertRefused(HOUSE, DEEP, /expected an object/);
  assertRefused(HOUSE, text.replace('"lemmas":[', `"lemmas":[${DEEP},`), /lemma 0: expected a list of 3/);
});

test('other documents, later versions and unchecked fields are refused by name', () => {
  assertRefused(HOUSE, HOUSE, /not a certificate/);
  assertRefused(HOUSE, { ...NONE, version: 3 }, /version 1 or 2, not 3/);
  assertRefused(HOUSE, { ...NONE, status: 'unknown' }, /"found" or "none"/);
  assertRefused(HOUSE, { ...NONE, allocation: [] }, /"allocation" has no place/);
  assertRefused(INSTANCE, { ...FOUND, proofs: { ...FOUND.proofs, mms: { refutations: [] } } }, /"mms" has no place/);
});
