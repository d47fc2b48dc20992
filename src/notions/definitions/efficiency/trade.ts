// What a trade does, whichever allocation it is applied to.

import { type Move, PILE, type Trade } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import { isIndex } from '../../keys.js';
import type { Key } from '../definition.js';

/** What becomes of one type at one place. */
export interface Change {
  readonly place: number;
  readonly item: number;
  /** Copies received less copies given. */
  net: bigint;
  given: bigint;
}

export function changesOf({ itemCount }: Problem, trade: Trade): Change[] {
  const changes = new Map<number, Change>();
  const changeAt = (place: number, item: number): Change => {
    const change = changes.get(place * itemCount + item) ?? { place, item, net: 0n, given: 0n };
    changes.set(place * itemCount + item, change);
    return change;
  };
  for (const { from, to, item, copies } of trade) {
    const source = changeAt(from, item);
    source.net -= copies;
    source.given += copies;
    changeAt(to, item).net += copies;
  }
  return [...changes.values()];
}

export function gainsOf({ values }: Problem, trade: Trade): bigint[] {
  const gains = values.map(() => 0n);
  for (const { from, to, item, copies } of trade) {
    if (from !== PILE) gains[from] -= copies * values[from][item];
    if (to !== PILE) gains[to] += copies * values[to][item];
  }
  return gains;
}

export const leavesPileAlone = (problem: Problem, trade: Trade): boolean =>
  trade.every(({ from, to }) => from !== PILE && to !== PILE) ||
  changesOf(problem, trade).every(({ place, net }) => place !== PILE || net === 0n);

/** Four entries a move: from, to, item, copies. The pile is −1. */
export function readTradeKey({ agentCount, itemCount }: Problem, key: Key): Trade | null {
  if (key.length % 4 !== 0) return null;
  const isPlace = (entry: bigint): boolean => entry === BigInt(PILE) || isIndex(entry, agentCount);
  const moves: Move[] = [];
  for (let start = 0; start < key.length; start += 4) {
    const [from, to, item, copies] = key.slice(start, start + 4);
    if (!isPlace(from) || !isPlace(to) || !isIndex(item, itemCount) || copies <= 0n) return null;
    moves.push({ from: Number(from), to: Number(to), item: Number(item), copies });
  }
  return moves;
}
