import { abs } from '../../numbers/integers.js';
import { rational } from '../../numbers/rational.js';
import { grouped } from '../../problem/size-limits.js';

export const LONGEST_LIST = 8;

/** "Ann, Ben and Cy", cut short where the whole list would bury the argument. */
export function listed(names: readonly string[], last = 'and', most = LONGEST_LIST): string {
  const hidden = names.length - most + 1;
  const shown = names.length > most ? [...names.slice(0, most - 1), `${hidden} more`] : names;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${last} ${shown[shown.length - 1]}`;
}

export const named = (names: readonly string[], indices: readonly number[], last = 'and', most?: number): string =>
  listed(
    indices.map((index) => names[index]),
    last,
    most,
  );

export const copies = (count: bigint): string => `${count} ${count === 1n ? 'copy' : 'copies'}`;

export const thereAre = (count: bigint): string => `there ${count === 1n ? 'is' : 'are'} only ${copies(count)}`;

const MOST_PLACES = 6;

/** With thousands separators, and in decimals where a few are exact. */
export function amount(top: bigint, bottom: bigint): string {
  const { num, den } = rational(abs(top), bottom);
  const sign = top < 0n ? '-' : '';
  const scale = 10n ** BigInt(MOST_PLACES);
  if (scale % den !== 0n) return `${sign}${grouped(num)}/${grouped(den)}`;
  const decimals = `${scale + ((num % den) * scale) / den}`.slice(1).replace(/0+$/, '');
  return `${sign}${grouped(num / den)}${decimals && `.${decimals.padEnd(2, '0')}`}`;
}
