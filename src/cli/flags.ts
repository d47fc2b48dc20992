import { InvalidArgumentError, Option } from 'commander';
import { DEFAULT_SECONDS } from '../problem/run-options.js';

export const repeatable = (text: string, earlier: string[] = []): string[] => [...earlier, text];

/** Several flags add up. */
export function commaList(text: string, earlier: string[] = []): string[] {
  const names = text.split(',').map((name) => name.trim());
  return [...earlier, ...names.filter((name) => name !== '')];
}

/** `none` is passed on as it is: the request reads it as the empty list. */
function notionList(text: string, earlier?: string[]): string[] {
  if (commaList(text).length === 0) throw new InvalidArgumentError('Name at least one notion, or write "none".');
  return commaList(text, earlier);
}

function seconds(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()))
    throw new InvalidArgumentError('Give a number of seconds, such as 10 or 0.5.');
  return Number(text);
}

export const fairFlag = (): Option =>
  new Option('--fair <a,b>', 'fairness notions that must all hold, or "none" (default: ef)').argParser(notionList);

export const efficientFlag = (): Option =>
  new Option(
    '--efficient <a,b>',
    'efficiency notions that must all hold, or "none" (default: complete,pareto)',
  ).argParser(notionList);

export const objectiveFlag = (): Option =>
  new Option('--objective <name>', 'choose the best of the allocations that qualify');

export const timeLimitFlag = (): Option =>
  new Option('--time-limit <seconds>', 'answer "unknown" after this long').argParser(seconds).default(DEFAULT_SECONDS);

export const jsonFlag = (): Option => new Option('--json', 'print one JSON document and nothing else');

/** A parser for a flag that takes a whole number. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}
