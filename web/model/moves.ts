// "What if": copies handed from one place to another, starting from an allocation.
import { type Allocation, type Move, PILE } from '../../src/problem/allocation.js';
import type { Instance } from '../../src/problem/instance.js';
import { showCount } from '../../src/report/numbers.js';
import { Numbers, type Reading } from './numbers.js';

/** The copies of each item that a person, or the pile, has. */
export const heldAt = ({ counts }: Instance, allocation: Allocation, place: number): readonly bigint[] =>
  place === PILE
    ? counts.map((count, item) => allocation.reduce((left, bundle) => left - bundle[item], count))
    : allocation[place];

export const afterMove = (allocation: Allocation, { from, to, item, copies }: Move): Allocation =>
  allocation.map((bundle, person) => {
    const change = (person === to ? copies : 0n) - (person === from ? copies : 0n);
    return change === 0n ? bundle : bundle.with(item, bundle[item] + change);
  });

export const placeName = ({ agents }: Instance, place: number): string =>
  place === PILE ? '(left over)' : agents[place];

export function readMoved(text: string, available: bigint): Reading {
  const reading = new Numbers('point').copies(text);
  if ('fault' in reading || (reading.value.num > 0n && reading.value.num <= available)) return reading;
  return { fault: available === 1n ? 'There is just 1 to move.' : `Move from 1 to ${showCount(available)}.` };
}
