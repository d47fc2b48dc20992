// Sentences as users write them, from a seed.
import { dot } from '../../src/numbers/integers.js';
import { randomInteger } from '../../src/numbers/random.js';
import { listOf } from './random-questions.js';

export const unit = (length, at, value = 1) => listOf(length, (index) => (index === at ? value : 0));
const opposite = (line) => line.map((entry) => (entry === 0 ? 0 : -entry));

/** `slabs` are `[line, least, most]`, with `null` for an open side. */
export function sentenceOf(A, integers, slabs) {
  const rows = slabs.flatMap(([line, least, most]) => [
    ...(most === null ? [] : [[line, most]]),
    ...(least === null ? [] : [[opposite(line), -least]]),
  ]);
  return { A, integers, Q: { matrix: rows.map(([line]) => line), rhs: rows.map(([, limit]) => limit) } };
}

/** Every amount from `least` to `most` can be paid with these coins. */
export function coinSentence(coins, least, most = null) {
  const A = [coins, opposite(coins), ...coins.map((_, coin) => unit(coins.length, coin, -1))];
  const pinned = A.map((_, row) => [[...unit(A.length, row), [-1, 1][row] ?? 0], 0, 0]);
  return sentenceOf(A, 1, [...pinned, [unit(A.length + 1, A.length), least, most]]);
}

/** The largest amount that coprime coins cannot pay, by shortest paths between the remainders of the first coin. */
export function frobeniusNumber([first, ...others]) {
  const cheapest = listOf(first, (remainder) => (remainder === 0 ? 0 : Infinity));
  for (const coin of others) {
    const seen = new Uint8Array(first);
    for (let start = 0; start < first; start++) {
      for (let at = start; seen[at] < 2; at = (at + coin) % first) {
        seen[at]++;
        cheapest[(at + coin) % first] = Math.min(cheapest[(at + coin) % first], cheapest[at] + coin);
      }
    }
  }
  return cheapest.reduce((most, amount) => Math.max(most, amount)) - first;
}

/** Lines that add up to nothing, so that the polyhedra stay small and whole solutions come and go. */
function balancedLines(random, count, width, size) {
  const lines = listOf(count - 1, () => listOf(width, () => randomInteger(random, -size, size)));
  return [...lines, opposite(listOf(width, (column) => lines.reduce((total, line) => total + line[column], 0)))];
}

const gridOf = (axes) =>
  axes.reduce((points, axis) => points.flatMap((point) => axis.map((at) => [...point, at])), [[]]);

/** The whole of a small range, and the start of any other. */
const startOf = (least, most) =>
  listOf(typeof most === 'number' ? most - least + 1 : 13, (step) => BigInt(least ?? -6) + BigInt(step));

/**
 * `b` follows `z`, exactly or within a band, and `z` is in a small range, a vast one or none. `samples` are
 * right-hand sides of `Q`: the tightest for each `z` tried.
 */
export function driftingSentence(random, { unknowns = randomInteger(random, 1, 3), size = 5, room = 4 } = {}) {
  const between = (low, high) => randomInteger(random, low, high);
  const rows = unknowns + between(1, 2);
  const integers = between(1, 2);
  const [denominator, band] = [between(1, 3), between(0, 2) === 0 ? 1 : 0];
  const drift = balancedLines(random, rows, integers, 4).map((line, row) => {
    const centre = between(-1, room * denominator);
    return [[...unit(rows, row, denominator), ...line], centre - band * denominator, centre + band * denominator];
  });
  const ranges = listOf(integers, (index) => {
    const choices = [
      [between(-9, 0), between(1, 9)],
      [10n ** 9n, 10n ** 12n],
      [10n ** 9n, 10n ** 25n],
      [null, null],
    ];
    return [unit(rows + integers, rows + index), ...choices[between(0, 3)]];
  });
  const samples = gridOf(ranges.map(([, least, most]) => startOf(least, most))).map((z) =>
    drift.map(([line, least]) => `${BigInt(least) - dot(line.slice(rows).map(BigInt), z)}/${denominator}`),
  );
  const sentence = sentenceOf(balancedLines(random, rows, unknowns, size), integers, [...drift, ...ranges]);
  return { sentence, samples };
}

/**
 * `Q` is cut by dense rows, so that `b` is neither pinned nor free. `samples` are its right-hand sides in halves,
 * rounded down, within the box of radius 2, which holds all of `Q` if `isBounded`.
 */
export function denseSentence(random, isBounded) {
  const between = (low, high) => randomInteger(random, low, high);
  const [unknowns, integers] = [between(1, 2), between(0, 2)];
  const rows = unknowns + 1;
  const width = rows + integers;
  const box = isBounded ? listOf(width, (index) => [unit(width, index), -2, 2]) : [];
  const cuts = listOf(between(1, 4), () => {
    const least = between(-4, 2);
    return [listOf(width, () => between(-3, 3)), least, [null, least, least + 1, least + 6][between(0, 3)]];
  });
  const roomy = [listOf(width, (index) => (index < rows ? 2 : 0)), between(0, 9), null];
  const sentence = sentenceOf(balancedLines(random, rows, unknowns, 3), integers, [...box, ...cuts, roomy]);
  const { matrix, rhs } = sentence.Q;
  const inQ = (point) =>
    matrix.every((line, row) => line.reduce((total, entry, at) => total + entry * point[at], 0) <= rhs[row]);
  const axes = listOf(width, (index) => (index < rows ? listOf(9, (step) => step / 2 - 2) : [-2, -1, 0, 1, 2]));
  const floors = gridOf(axes)
    .filter(inQ)
    .map((point) => `${point.slice(0, rows).map(Math.floor)}`);
  return { sentence, samples: [...new Set(floors)].map((text) => text.split(',')) };
}

export const isLinear = (notion) => !/^(mms|maximin|group-ef[1x])/.test(notion);

/** Whether the reduction is sure to take this question. */
export const hasSentence = ({ fair = [], efficient = [], objective }) =>
  !objective && fair.every(isLinear) && efficient.filter((notion) => notion !== 'complete').length <= 1;
