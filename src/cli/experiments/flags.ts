import { availableParallelism } from 'node:os';
import { InvalidArgumentError, Option } from 'commander';
import type { Range } from '../../experiments/generators/distributions.js';
import { wholeNumber } from '../flags.js';

const MOST_COPIES_DIGITS = 100;
const MOST_JOBS = 256;

/** `LOW-HIGH`, or one value for both ends. */
function rangeOf<Bound extends number | bigint>(text: string, parse: (end: string) => Bound): Range<Bound> {
  const ends = text.split(/-|–|\.\.|:/).map((end) => parse(end.trim()));
  const [low, high = low] = ends;
  if (ends.length > 2 || low > high)
    throw new InvalidArgumentError('Write a range as LOW-HIGH, the smaller end first.');
  return [low, high];
}

function copies(text: string): bigint {
  const [, digits, zeros = '0'] = /^(\d+)(?:e\+?(\d{1,3}))?$/i.exec(text.replace(/^10\^/, '1e')) ?? [];
  const count = digits === undefined ? null : BigInt(digits) * 10n ** BigInt(zeros);
  if (count !== null && count <= 10n ** BigInt(MOST_COPIES_DIGITS)) return count;
  throw new InvalidArgumentError(
    `Give a whole number up to 1e${MOST_COPIES_DIGITS} or a range, such as 5, 100-10000 or 1e18-1e19.`,
  );
}

export const copiesRange = (text: string): Range<bigint> => rangeOf(text, copies);

export const sizeRange =
  (most: number) =>
  (text: string): Range =>
    rangeOf(text, wholeNumber(1, most));

/** `LOW-HIGH` for every size between the two, or `LOW-HIGH/STEP`. */
export const sizeSteps =
  (most: number) =>
  (text: string): number[] => {
    const [, range, stepText = '1'] = /^(.*?)(?:\/(.*))?$/s.exec(text) ?? [];
    const [[low, high], step] = [sizeRange(most)(range), wholeNumber(1)(stepText)];
    return Array.from({ length: Math.floor((high - low) / step) + 1 }, (_, index) => low + index * step);
  };

/** A parser for parts between commas. Several flags add up. */
export const listOf =
  <Value>(parse: (part: string) => Value[]) =>
  (text: string, earlier: Value[] = []): Value[] => [
    ...earlier,
    ...text.split(',').flatMap((part) => parse(part.trim())),
  ];

export const seedFlag = (): Option =>
  new Option('--seed <number>', 'the same seed gives the same instances').argParser(wholeNumber(0)).default(1);

export const methodFlag = (): Option =>
  new Option('--method <name>', "pilp has each instance solved by the paper's reduction").choices(['auto', 'pilp']);

export const jobsFlag = (): Option =>
  new Option('-j, --jobs <number>', 'how many requests to solve at a time on this machine')
    .argParser(wholeNumber(1, MOST_JOBS))
    .default(availableParallelism(), 'one for each core');

export const queueFlag = (): Option =>
  new Option('--queue <redis://host:port>', 'have "evenhand worker" processes do the solving').conflicts('jobs');

export const statsFlag = (): Option => new Option('--stats', 'add to each result what each step of the search did');

export const polishFlag = (): Option => new Option('--polish', 'spend a little work on less envy, as "solve" does');

export const gapFlag = (): Option =>
  new Option('--gap <fraction>', 'how far from the optimum the objective may be, such as 0.1%');
