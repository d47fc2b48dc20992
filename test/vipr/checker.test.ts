import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkVipr } from './checker.js';

// 2x = 1 has no whole solution, by a split. And x + y is at most 3 where 2x + 2y ≤ 7, by a rounding.
const SPLIT = `% a comment
VER 1.0 VAR 1 x INT 1 0 OBJ min 0 CON 1 0
half E 1 1 0 2
RTP infeas SOL 0 DER 5
low L 0 1 0 1 { asm } -1
high G 1 1 0 1 { asm } -1
a L -1 0 { lin 2 0 -1 1 2 } -1
b G 1 0 { lin 2 0 -1 2 2 } -1
end G 1 0 { uns 3 1 4 2 } -1`;
const ROUNDED = `VER 1.0 VAR 2 x y INT 2 0 1 OBJ max 2 0 1 1 1 CON 1 0
room L 7 2 0 2 1 2
RTP range 3 3 SOL 1 best 1 0 3 DER 1
top L 3 OBJ { rnd 1 0 1/2 } -1`;

test('the checker accepts a split and a rounding', () => {
  assert.equal(checkVipr(SPLIT).proves, 'infeas');
  assert.equal(checkVipr(ROUNDED).proves, 'range');
});

const FAULTS = [
  [SPLIT, 'INT 1 0', 'INT 0', /leave a gap/],
  [SPLIT, 'high G 1', 'high G 2', /leave a gap/],
  [SPLIT, 'low L 0', 'low L -1/2', /leave a gap/],
  [SPLIT, 'half E 1', 'half E 2', /does not follow/],
  [SPLIT, 'half E', 'half L', /opposite inequalities/],
  [SPLIT, 'uns 3 1 4 2', 'uns 3 2 4 1', /not derived/],
  [SPLIT, 'uns 3 1 4 2', 'uns 3 1 0 2', /in both cases/],
  [SPLIT, 'uns 3 1 4 2', 'uns 3 1 5 2', /no index/],
  [SPLIT, 'uns 3 1 4 2', 'asm', /not derived/],
  [SPLIT, 'low L 0 1 0 1 { asm } -1', 'low L 0 1 0 1 { asm } 2', /discarded/],
  [SPLIT, 'DER 5', 'DER 4', /goes on/],
  [ROUNDED, 'INT 2 0 1', 'INT 1 0', /cannot be rounded/],
  [ROUNDED, 'rnd', 'lin', /does not follow/],
  [ROUNDED, 'room L 7', 'room L 8', /does not follow/],
  [ROUNDED, 'top L 3', 'top L 4', /not derived/],
  [ROUNDED, 'best 1 0 3', 'best 1 0 4', /breaks room/],
  [ROUNDED, 'best 1 0 3', 'best 1 0 2', /no solution/],
  [ROUNDED, 'best 1 0 3', 'best 1 0 7/2', /not whole/],
  [ROUNDED, 'rnd 1 0 1/2', 'rnd 2 0 1/4 0 1/4', /twice/],
  [ROUNDED, 'rnd 1 0 1/2', 'rnd 1 0 2/4', /lowest terms/],
  [ROUNDED, 'rnd 1 0 1/2', 'rnd 1 0 0.5', /value is missing/],
  [SPLIT, '% a', '%a', /VER is missing/],
  [SPLIT, '-1\nhigh', '-1 high', /end its line/],
];

test('and refuses each fault for its own reason', () => {
  for (const [file, right, wrong, reason] of FAULTS) {
    assert.ok(file.includes(right));
    assert.match(checkVipr(file.replace(right, wrong)).refused ?? 'accepted', reason, wrong);
  }
});
