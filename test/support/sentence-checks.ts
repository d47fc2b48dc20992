// Checks of a verdict on a sentence by enumeration, which share nothing with the solver.
import assert from 'node:assert/strict';
import { abs, ceilDiv, floorDiv, max, min } from '../../src/numbers/integers.js';
import { add, compare, multiply, scaleToIntegers, ZERO } from '../../src/numbers/rational.js';
import { readNumber } from '../../src/problem/number-fields.js';
import { batchLine } from './brute-force.js';

/** How far a variable is followed in a direction in which nothing stops it. */
const OPEN_REACH = 40n;

export const exact = (entry) => readNumber(entry, ['entry']);

/** Euclid's algorithm on the columns, which keeps their lattice, until those that depend on the others are 0. */
function independentColumns(lines) {
  let rest = (lines[0] ?? []).map((_, column) => lines.map((line) => line[column]));
  const kept = [];
  for (const row of lines.keys()) {
    for (;;) {
      const [pivot, other] = rest
        .filter((column) => column[row] !== 0n)
        .sort((left, right) => Number(abs(left[row]) - abs(right[row])));
      if (pivot && !other) kept.push(pivot);
      if (!other) break;
      const times = other[row] / pivot[row];
      for (const index of other.keys()) other[index] -= times * pivot[index];
    }
    rest = rest.filter((column) => column[row] === 0n);
  }
  return lines.map((line, row) => (rest.length === 0 ? line : kept.map((column) => column[row])));
}

/** Fourier–Motzkin elimination of the last variable. A row is its limit, then its coefficients. */
function withoutLast(rows) {
  const sums = rows
    .filter((upper) => upper.at(-1) > 0n)
    .flatMap((upper) =>
      rows
        .filter((lower) => lower.at(-1) < 0n)
        .map((lower) => upper.map((entry, index) => lower[index] * upper.at(-1) - entry * lower.at(-1))),
    );
  return [...rows.filter((row) => row.at(-1) === 0n), ...sums].map((row) => row.slice(0, -1));
}

function enumerates(rows) {
  if (rows.length === 0 || rows[0].length === 1) return rows.every(([limit]) => limit >= 0n);
  let shadow = rows;
  while (shadow[0]?.length > 2) shadow = withoutLast(shadow);
  if (shadow.some(([limit, factor]) => factor === 0n && limit < 0n)) return false;
  const lows = shadow.filter(([, factor]) => factor < 0n).map(([limit, factor]) => ceilDiv(limit, factor));
  const highs = shadow.filter(([, factor]) => factor > 0n).map(([limit, factor]) => floorDiv(limit, factor));
  const low = lows.length > 0 ? lows.reduce(max) : (highs.length > 0 ? highs.reduce(min) : 0n) - OPEN_REACH;
  const high = highs.length > 0 ? highs.reduce(min) : low + OPEN_REACH;
  for (let value = low; value <= high; value++) {
    if (enumerates(rows.map(([limit, factor, ...others]) => [limit - factor * value, ...others]))) return true;
  }
  return false;
}

export function hasWholeSolution(A, b) {
  const rows = A.map((line, row) => scaleToIntegers([b[row], ...line].map(exact)));
  const lines = independentColumns(rows.map((row) => row.slice(1)));
  return enumerates(lines.map((line, row) => [rows[row][0], ...line]));
}

export function assertCounterexample(sentence, { b, z }) {
  const { A, integers, Q } = sentence;
  const context = batchLine({ sentence, b, z });
  const point = [...b, ...z].map(exact);
  assert.deepEqual([b.length, z.length], [A.length, integers], context);
  for (const entry of z) assert.match(entry, /^-?\d+$/, context);
  Q.matrix.forEach((line, row) => {
    const total = line.map((entry, column) => multiply(exact(entry), point[column])).reduce(add, ZERO);
    assert.ok(compare(total, exact(Q.rhs[row])) <= 0, `outside Q: ${context}`);
  });
  assert.ok(!hasWholeSolution(A, b), `has a solution: ${context}`);
}
