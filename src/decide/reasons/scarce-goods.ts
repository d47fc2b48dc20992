// An agent who would fall short even with everything outside some set of goods needs a copy from that set. If
// several agents' needs cannot all be met with a copy each, no allocation is fair.
import { negated } from '../../linear/rows.js';
import type { Task } from '../../linear/task.js';
import { compareIntegers, dot, max, sum } from '../../numbers/integers.js';
import { transport } from '../../prices/transport.js';
import type { Problem } from '../../problem/problem.js';
import { type Argument, holdsOneOf, type Need } from './argument.js';
import { allowing, type Demands, worthOfChores } from './demands.js';
import { favouriteSketch } from './sketches.js';
import { named, thereAre } from './words.js';

/** Whether goods worth `rest` in all are too little for an agent whose favourite copy is worth `favourite`. */
type Shortfall = (rest: bigint, favourite: bigint) => boolean;

interface Shortage {
  readonly agents: number[];
  readonly items: number[];
}

export function* scarceForEnvy(demands: Demands): Task<Argument | null> {
  const { problem } = demands;
  if (!demands.envyFree || !demands.leavesNoGood) return null;
  const largest = problem.entitlements.reduce(max);
  const shortage = yield* shortageOf(problem, (agent) => {
    const chores = worthOfChores(problem, agent);
    return (rest, favourite) => rest * largest < (favourite + chores) * problem.entitlements[agent];
  });
  if (!shortage) return null;
  const needs = shortage.agents.map((agent): Need => {
    const [row, own] = [holdsOneOf(problem, agent, shortage.items), problem.values[agent]];
    const favourite = shortage.items.reduce((best, item) => (own[item] > own[best] ? item : best));
    return { row, sketch: () => favouriteSketch(problem, agent, favourite, negated(row), own[favourite]) };
  });
  return { kind: 'scarce-goods', text: envyInWords(demands, shortage), needs };
}

function envyInWords(demands: Demands, shortage: Shortage): string {
  const { problem } = demands;
  const { who, what, count } = wordsFor(problem, shortage);
  if (shortage.items.length === 1) {
    const claim = `${who} each value ${what} above all the rest together${allowing(demands)}`;
    return `${claim}, and ${thereAre(count)}: whoever goes without envies whoever gets it.`;
  }
  const wantNoOther = shortage.agents.every((agent) =>
    problem.values[agent].every(
      (value, item) => value <= 0n || problem.counts[item] === 0n || shortage.items.includes(item),
    ),
  );
  const claim = wantNoOther
    ? `${who} value nothing but ${what}`
    : `${who} each value one of ${what} above everything outside that list together${allowing(demands)}`;
  return `${claim}, and ${thereAre(count)} of these for the ${shortage.agents.length} of them: whoever gets none envies someone.`;
}

export function* scarceForShares({ problem, proportional }: Demands): Task<Argument | null> {
  if (!proportional) return null;
  const whole = sum(problem.entitlements);
  const shortage = yield* shortageOf(problem, (agent) => {
    const due = dot(problem.values[agent], problem.counts) * problem.entitlements[agent];
    return (rest) => rest * whole < due;
  });
  if (!shortage) return null;
  const { who, count } = wordsFor(problem, shortage);
  const what = named(problem.instance.items, shortage.items, 'or');
  const supply = `${thereAre(count)} for the ${shortage.agents.length} of them`;
  const claim = `${who} each need ${what} to reach their proportional share, as all the rest together is too little`;
  const needs = shortage.agents.map((agent) => ({ row: holdsOneOf(problem, agent, shortage.items) }));
  return { kind: 'scarce-goods', text: `${claim}, and ${supply}.`, needs };
}

const wordsFor = ({ instance }: Problem, { agents, items }: Shortage) => ({
  who: named(instance.agents, agents),
  what: named(instance.items, items),
  count: sum(items.map((item) => instance.counts[item])),
});

function* shortageOf(problem: Problem, shortfallOf: (agent: number) => Shortfall): Task<Shortage | null> {
  const needs: { agent: number; items: Set<number> }[] = [];
  for (let agent = 0; agent < problem.agentCount; agent++) {
    const items = neededGoods(problem, agent, shortfallOf(agent));
    if (items.size > 0) needs.push({ agent, items });
    yield problem.itemCount >> 1;
  }
  // The narrowest needs first, which gives the shortest argument.
  needs.sort((left, right) => left.items.size - right.items.size);
  const stuck = yield* transport({
    unsent: needs.map(() => 1n),
    room: [...problem.counts],
    flow: problem.counts.map(() => needs.map(() => 0n)),
    limits: problem.counts.map((_, item) => needs.map(({ items }) => (items.has(item) ? null : 0n))),
  });
  if (!stuck) return null;
  const ascending = (indices: Iterable<number>): number[] => [...indices].sort((left, right) => left - right);
  return {
    agents: ascending(stuck.map((index) => needs[index].agent)),
    items: ascending(new Set(stuck.flatMap((index) => [...needs[index].items]))),
  };
}

/** The fewest of an agent's favourite goods without which the rest is too little; none if there are plenty of them. */
function neededGoods({ values, counts, agentCount }: Problem, agent: number, tooLittle: Shortfall): Set<number> {
  const own = values[agent];
  const goods = [...counts.keys()].filter((item) => own[item] > 0n && counts[item] > 0n);
  goods.sort((left, right) => compareIntegers(own[right], own[left]));
  let rest = sum(goods.map((item) => own[item] * counts[item]));
  let supply = 0n;
  for (const [index, item] of goods.entries()) {
    rest -= own[item] * counts[item];
    supply += counts[item];
    if (supply >= BigInt(agentCount)) break;
    if (tooLittle(rest, own[goods[0]])) return new Set(goods.slice(0, index + 1));
  }
  return new Set();
}
