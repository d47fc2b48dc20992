const LONGEST_LIST = 8;

/** "Ann, Ben and Cy", cut short where the whole list would bury the argument. */
export function listed(names: readonly string[], last = 'and'): string {
  const hidden = names.length - LONGEST_LIST + 1;
  const shown = names.length > LONGEST_LIST ? [...names.slice(0, LONGEST_LIST - 1), `${hidden} more`] : names;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${last} ${shown[shown.length - 1]}`;
}

export const named = (names: readonly string[], indices: readonly number[], last = 'and'): string =>
  listed(
    indices.map((index) => names[index]),
    last,
  );

export const copies = (count: bigint): string => `${count} ${count === 1n ? 'copy' : 'copies'}`;

export const thereAre = (count: bigint): string => `there ${count === 1n ? 'is' : 'are'} only ${copies(count)}`;
