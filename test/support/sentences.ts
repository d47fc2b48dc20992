// Sentences as users write them, from a seed.
import { randomInteger } from '../../src/numbers/random.js';

const listOf = (length, entry) => Array.from({ length }, (_, index) => entry(index));
const unit = (length, at, value = 1) => listOf(length, (index) => (index === at ? value : 0));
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

/** `b` follows `z`, exactly or within a band, and `z` is in a small range, a vast one or none. */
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
  return sentenceOf(balancedLines(random, rows, unknowns, size), integers, [...drift, ...ranges]);
}

/** `Q` lies in the box of radius `reach` and is cut by dense rows, so that `b` is neither pinned nor free. */
export function denseSentence(random, reach) {
  const between = (low, high) => randomInteger(random, low, high);
  const [unknowns, integers] = [between(1, 2), between(0, 2)];
  const rows = unknowns + 1;
  const width = rows + integers;
  const box = reach === null ? [] : listOf(width, (index) => [unit(width, index), -reach, reach]);
  const cuts = listOf(between(1, 4), () => {
    const least = between(-4, 2);
    return [listOf(width, () => between(-3, 3)), least, [null, least, least + 1, least + 6][between(0, 3)]];
  });
  const roomy = [listOf(width, (index) => (index < rows ? 2 : 0)), between(0, 9), null];
  return sentenceOf(balancedLines(random, rows, unknowns, 3), integers, [...box, ...cuts, roomy]);
}
