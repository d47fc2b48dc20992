// How large a line's numbers are only decides how it is classed, so floating point is good enough here.
import { isNumber, type Line } from './cell.js';
import { approximately } from './totals.js';

const SAMPLE_CELLS = 50;
/** People's values for one item seldom differ by this factor, while a count has nothing to do with them. */
const FAR = 4;

/** Up to here, ratings and other numbers are alike by chance. */
export const SMALL = 50;

/** A pattern that is less likely than this is pointed out. */
export const BY_CHANCE = 0.002;

/** The first numbers after the label, with NaN where there is none. */
export const sampleOf = (line: Line): number[] =>
  line.slice(1, SAMPLE_CELLS).map((cell) => (isNumber(cell) ? approximately(cell, 'point') : Number.NaN));

/** Whether, for most items, the others agree roughly with each other and `line` is far from them all. */
export function isOutOfScale(line: Line, others: readonly Line[]): boolean {
  const [own, ...rest] = [line, ...others].map(sampleOf);
  const far = own.filter((number, at) => {
    const sizes = rest.map((numbers) => Math.abs(numbers[at] || 0));
    const [size, least, most] = [Math.abs(number), Math.min(...sizes), Math.max(...sizes)];
    return size > 0 && most < FAR * least && (FAR * size <= least || size >= FAR * most);
  });
  return 2 * far.length > own.filter((number) => !Number.isNaN(number)).length;
}

/** Whether most of its numbers are of the sign and about the size of somebody else's. */
export function isLikePeople(line: Line, people: readonly Line[]): boolean {
  const samples = people.map(sampleOf);
  const near = sampleOf(line).flatMap((number, at) => {
    const ratios = samples.map((sample) => number / sample[at]).filter((ratio) => ratio && Number.isFinite(ratio));
    return ratios.length > 0 ? [ratios.some((ratio) => ratio > 1 / FAR && ratio < FAR)] : [];
  });
  return near.length > 0 && 3 * near.filter(Boolean).length >= 2 * near.length;
}

/** Whether every one of `numbers` is within a factor of 2 of what the people say of that item on average. */
export function followsPeople(numbers: readonly number[], people: readonly Line[]): boolean {
  const samples = people.map(sampleOf);
  const ratios = numbers.map((number, at) => {
    const given = samples.map((sample) => sample[at]).filter(Boolean);
    return (number * given.length) / given.reduce((sum, value) => sum + value, 0);
  });
  const known = ratios.filter((ratio) => !Number.isNaN(ratio));
  return known.length > 1 && known.every((ratio) => ratio > 0.5 && ratio < 2);
}
