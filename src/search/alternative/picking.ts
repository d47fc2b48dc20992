// An admissible allocation without search, and a tolerably fair one: agents take turns at their favourite copy, as
// often as their entitlements say. With equal entitlements and no bounds this is round robin, which is EF1 for goods
// and for chores (Caragiannis and others, 2019). Turns in which nobody's favourite runs out are taken all at once.
import type { Task } from '../../linear/task.js';
import { compareIntegers, min, sum } from '../../numbers/integers.js';
import { compare, type Rational } from '../../numbers/rational.js';
import type { Problem } from '../../problem/problem.js';
import { isOverdrawn, slackOf } from '../slack.js';
import { type Network, transport } from '../transport.js';

interface Picker {
  readonly agent: number;
  readonly entitlement: bigint;
  /** The types still open to them, their favourite last. */
  readonly wishes: number[];
  /** Copies taken so far. */
  turns: bigint;
}

/** `null` only if the bounds cannot be met. */
export function* pickInTurns(problem: Problem): Task<bigint[][] | null> {
  const network = slackOf(problem);
  if (isOverdrawn(network)) return null;
  let pickers: Picker[] = [];
  for (const [agent, values] of problem.values.entries()) {
    const wishes = [...values.keys()].filter((item) => problem.complete || values[item] > 0n);
    wishes.sort((left, right) => compareIntegers(values[left], values[right]));
    pickers.push({
      agent,
      entitlement: problem.entitlements[agent],
      wishes,
      turns: sum(problem.instance.atLeast[agent]),
    });
    yield wishes.length;
  }
  for (let open = true; open; ) {
    for (const picker of pickers)
      while (picker.wishes.length > 0 && allowance(network, picker) === 0n) picker.wishes.pop();
    pickers = pickers.filter(({ wishes }) => wishes.length > 0);
    open = pickers.length > 0;
    if (open) takeTurns(network, pickers);
    yield pickers.length;
  }
  if (problem.complete && (yield* transport(network))) return null;
  return network.flow.map((row, agent) => row.map((copies, item) => copies + problem.instance.atLeast[agent][item]));
}

const favourite = ({ wishes }: Picker): number => wishes[wishes.length - 1];

/** How many more copies of their favourite the picker may take. */
function allowance({ unsent, room, flow, limits }: Network, picker: Picker): bigint {
  const { agent } = picker;
  const item = favourite(picker);
  const limit = limits[agent][item];
  const most = min(unsent[item], room[agent] ?? unsent[item]);
  return limit === null ? most : min(most, limit - flow[agent][item]);
}

function take(network: Network, picker: Picker, wanted: bigint): void {
  const copies = min(wanted, allowance(network, picker));
  if (copies <= 0n) return;
  const room = network.room[picker.agent];
  if (room !== null) network.room[picker.agent] = room - copies;
  network.unsent[favourite(picker)] -= copies;
  network.flow[picker.agent][favourite(picker)] += copies;
  picker.turns += copies;
}

/** All the turns before the moment at which a favourite could run out, or else the one next turn. */
function takeTurns(network: Network, pickers: readonly Picker[]): void {
  const rivals = new Map<number, Picker[]>();
  for (const picker of pickers) {
    if (!rivals.get(favourite(picker))?.push(picker)) rivals.set(favourite(picker), [picker]);
  }
  const moment = [
    ...pickers.map((picker) => ({ num: picker.turns + allowance(network, picker), den: picker.entitlement })),
    ...[...rivals].map(([item, among]) => runsOut(network.unsent[item], among)),
  ].reduce((earliest, other) => (compare(other, earliest) < 0 ? other : earliest));
  const due = pickers.map(({ entitlement, turns }) => (moment.num * entitlement) / moment.den - turns);
  if (due.some((copies) => copies > 0n)) {
    for (const [index, picker] of pickers.entries()) take(network, picker, due[index]);
  } else {
    take(
      network,
      pickers.reduce((next, other) => (compare(position(other), position(next)) < 0 ? other : next)),
      1n,
    );
  }
}

const position = ({ turns, entitlement }: Picker): Rational => ({ num: turns, den: entitlement });

/** When these copies are gone, if those who want them take them evenly, each from where they stand. */
function runsOut(copies: bigint, among: readonly Picker[]): Rational {
  const moment = { num: copies, den: 0n };
  for (const picker of among.toSorted((left, right) => compare(position(left), position(right)))) {
    if (moment.den > 0n && compare(position(picker), moment) >= 0) break;
    moment.num += picker.turns;
    moment.den += picker.entitlement;
  }
  return moment;
}
