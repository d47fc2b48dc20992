import type { Task } from '../../linear/task.js';
import { gcdOf } from '../../numbers/integers.js';
import type { Problem } from '../../problem/problem.js';

/** Agents who value most types alike, each in their own units. */
export interface Circle {
  readonly members: readonly number[];
  /** By item, without a common divisor; 0 for a type on which they differ. */
  readonly prices: readonly bigint[];
}

/** Less agreement than this leaves margins that rounding can live with. */
const AGREEMENT = 0.75;
/** Keeps the work linear in the agents. */
const MOST_COMPARED = 12;

/** The types that two agents value in the ratio that holds for most. The ratio is found by a majority vote (Boyer and Moore). */
function agreedTypes(items: readonly number[], own: readonly bigint[], theirs: readonly bigint[]): number[] {
  const agrees = (item: number, pivot: number): boolean =>
    own[item] * theirs[pivot] === theirs[item] * own[pivot] && own[item] * theirs[item] > 0n;
  let [pivot, lead] = [0, 0];
  for (const item of items) {
    if (lead === 0) pivot = item;
    lead = Math.max(0, lead + (agrees(item, pivot) ? 1 : -1));
  }
  return items.filter((item) => agrees(item, pivot));
}

/** Those of two or more. */
export function* circlesOf({ values, counts }: Problem): Task<Circle[]> {
  const circles: { members: number[]; agreed: number[]; readonly valued: number }[] = [];
  for (const [agent, row] of values.entries()) {
    yield (counts.length * Math.min(circles.length + 1, MOST_COMPARED)) / 8;
    const isJoined = circles.slice(0, MOST_COMPARED).some((circle) => {
      const agreed = agreedTypes(circle.agreed, values[circle.members[0]], row);
      if (agreed.length === 0 || agreed.length < AGREEMENT * circle.valued) return false;
      circle.agreed = agreed;
      return circle.members.push(agent);
    });
    const agreed = [...counts.keys()].filter((item) => counts[item] > 0n && row[item] !== 0n);
    if (!isJoined) circles.push({ members: [agent], agreed, valued: agreed.length });
  }
  return circles
    .filter(({ members }) => members.length > 1)
    .map(({ members, agreed }) => {
      const prices = counts.map(() => 0n);
      const unit = gcdOf(agreed.map((item) => values[members[0]][item]));
      for (const item of agreed) prices[item] = values[members[0]][item] / unit;
      return { members, prices };
    });
}
