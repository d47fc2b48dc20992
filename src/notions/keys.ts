import { type Allocation, allocationAt } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import type { Key } from './definitions/definition.js';

/** A violation stops collecting keys here, since thousands of agents can have millions of grievances. */
export const MOST_KEYS = 2_000;

export const isIndex = (entry: bigint, size: number): boolean => entry >= 0n && entry < size;

/** Names what an agent is due by the matrix of copies that shows it. */
export const rivalKey = (agent: number, rival: Allocation): Key => [BigInt(agent), ...rival.flat()];

export function readRivalKey(problem: Problem, key: Key): { agent: number; rival: Allocation } | null {
  const { agentCount, itemCount } = problem;
  if (key.length !== 1 + agentCount * itemCount || !isIndex(key[0], agentCount)) return null;
  if (key.some((entry) => entry < 0n)) return null;
  return { agent: Number(key[0]), rival: allocationAt(problem, key.slice(1)) };
}
