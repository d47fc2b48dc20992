// An admissible allocation without search, and a tolerably fair one: agents take turns at their favourite copy, as
// often as their entitlements say. First go the things that nobody wants, and then the goods in the opposite order.
// With equal entitlements and no bounds this is double round robin, which is EF1 (Aziz, Caragiannis, Igarashi and
// Walsh, 2019). Turns in which nobody's favourite runs out are taken all at once.

import { type Task, within } from '../linear/task.js';
import { inadmissibility } from '../notions/admissible.js';
import { ceilDiv, compareIntegers, dot, min, sum } from '../numbers/integers.js';
import { compare, type Rational } from '../numbers/rational.js';
import { leastHoldings, slackOf } from '../prices/slack.js';
import { transport } from '../prices/transport.js';
import { cellOf, leftOver, PILE, type Trade } from '../problem/allocation.js';
import type { Holdings } from '../problem/holdings.js';
import type { Problem } from '../problem/problem.js';
import type { Load } from '../problem/terms/terms.js';
import { OVERTIME_BUDGET, searchBudget } from './budgets.js';

/** Of all types together, where there was no time to pick. */
const MOST_LOTS = 100_000;
/** Ranking more would overrun the time limit by a second. */
const MOST_CELLS_IN_OVERTIME = 1_200_000;
/** The work between two looks at whether it is late. */
const STRETCH = 20_000;

interface Table {
  readonly holdings: Holdings;
  /** By item. */
  readonly left: bigint[];
}

interface Picker {
  readonly agent: number;
  /** Who goes first among those with equally many turns. */
  readonly rank: number;
  readonly entitlement: bigint;
  /** The types that may still be open to them, their favourite last. */
  readonly ranking: number[];
  /** Copies taken so far. */
  turns: bigint;
}

/** `null` if the result breaks a term. Unless the instance has limits, no allocation is admissible then. */
export function* pickInTurns(problem: Problem, isLate = () => false): Task<bigint[][] | null> {
  const holdings = leastHoldings(problem);
  const isOverdrawn = problem.terms.rows.some(
    ({ origin }, row) => origin.rule !== 'complete' && origin.rule !== 'limit' && holdings.slacks[row] < 0n,
  );
  if (isOverdrawn || problem.terms.lower.some((least, cell) => least > problem.terms.upper[cell])) return null;
  const table = { holdings, left: problem.counts.map((_, item) => leftOver(problem, holdings.allocation, item)) };
  const turns = takeAllTurns(table);
  const cells = problem.terms.lower.length;
  // Ranking takes half a unit of work for each cell.
  const lateBudget = cells > MOST_CELLS_IN_OVERTIME ? 0 : cells / 2 + OVERTIME_BUDGET;
  for (let spent = 0; spent < (isLate() ? lateBudget : searchBudget(problem)); spent += STRETCH)
    if (yield* within(STRETCH, turns)) break;
  spreadTheRest(table);
  const network = slackOf(holdings);
  if (yield* transport(network)) return null;
  const allocation = network.flow.map((row, agent) =>
    row.map((copies, item) => copies + problem.terms.lower[cellOf(problem, agent, item)]),
  );
  return inadmissibility(problem, allocation) ? null : allocation;
}

/** Who picks among what, in three rounds: the chores, the goods, and goods for which those who want them have no room. */
function* roundsOf({ problem, allocation }: Holdings): Task<Picker[][]> {
  const { values, counts, entitlements, agentCount } = problem;
  const items = [...counts.keys()];
  const unwanted = items.filter((item) => problem.complete && values.every((own) => own[item] <= 0n));
  // The first round of chores is the short one, so that everybody takes part in the last.
  const shortRound = Number(sum(unwanted.map((item) => counts[item])) % BigInt(agentCount)) || agentCount;
  const forChores: Picker[] = [];
  const forGoods: Picker[] = [];
  const forRest: Picker[] = [];
  for (const [agent, own] of values.entries()) {
    const rough = own.map(Number);
    const pickerOf = (open: readonly number[], rank: number, skipped: bigint): Picker => ({
      agent,
      rank,
      entitlement: entitlements[agent],
      ranking: open.toSorted((left, right) => rough[left] - rough[right] || compareIntegers(own[left], own[right])),
      turns: skipped + sum(open.map((item) => allocation[agent][item])),
    });
    forChores.push(pickerOf(unwanted, -agent, agent < shortRound ? 0n : 1n));
    forGoods.push(
      pickerOf(
        items.filter((item) => own[item] > 0n),
        agent,
        0n,
      ),
    );
    forRest.push(
      pickerOf(
        items.filter((item) => problem.complete && own[item] <= 0n),
        agent,
        0n,
      ),
    );
    yield items.length >> 1;
  }
  return [forChores, forGoods, forRest];
}

function* takeAllTurns(table: Table): Task<true> {
  for (const pickers of yield* roundsOf(table.holdings)) yield* takeTurns(table, pickers);
  return true;
}

/** What there was no time to pick goes round in even lots, as far as there is room. */
function spreadTheRest({ holdings, left }: Table): void {
  const { agentCount, terms } = holdings.problem;
  const lots = Math.ceil(MOST_LOTS / left.length);
  let agent = 0;
  for (const item of left.keys()) {
    for (let waiting = agentCount, given = 0; waiting > 0 && left[item] > 0n && terms.handsOut[item]; waiting--) {
      const lot = [{ from: PILE, to: agent, item, copies: 1n }];
      const copies = holdings.room(lot, ceilDiv(left[item], BigInt(Math.max(1, Math.min(waiting, lots - given)))));
      agent = (agent + 1) % agentCount;
      if (copies === 0n) continue;
      holdings.make(lot, copies);
      left[item] -= copies;
      given++;
    }
  }
}

function* takeTurns(table: Table, everyone: Picker[]): Task<void> {
  let pickers = everyone;
  for (;;) {
    pickers = pickers.filter((picker) => canPick(table, picker)).sort(byPosition);
    if (pickers.length === 0) return;
    const moment = firstShortage(table, pickers);
    for (const picker of pickers) take(table, picker, (moment.num * picker.entitlement) / moment.den - picker.turns);
    for (const picker of pickers.sort(byPosition)) {
      if (compare(position(picker), moment) < 0 && canPick(table, picker)) take(table, picker, 1n);
    }
    yield 5 * pickers.length;
  }
}

const favourite = ({ ranking }: Picker): number => ranking[ranking.length - 1];
const turnOf = (picker: Picker): Trade => [{ from: PILE, to: picker.agent, item: favourite(picker), copies: 1n }];
const position = ({ turns, entitlement }: Picker): Rational => ({ num: turns, den: entitlement });
const byPosition = (left: Picker, right: Picker): number =>
  (left.entitlement === right.entitlement
    ? compareIntegers(left.turns, right.turns)
    : compare(position(left), position(right))) || left.rank - right.rank;

/** Drops the favourites that are no longer open, and says whether one is left. */
function canPick(table: Table, picker: Picker): boolean {
  const { problem, allocation } = table.holdings;
  const isFull = ({ items, sizes, most }: Load): boolean =>
    items.length === problem.itemCount && sizes.reduce(min) > most - dot(sizes, allocation[picker.agent]);
  if (picker.ranking.length === 0 || allowance(table, picker) > 0n) return picker.ranking.length > 0;
  if (table.left[favourite(picker)] > 0n && problem.terms.loads[picker.agent].some(isFull)) picker.ranking.length = 0;
  while (picker.ranking.length > 0 && allowance(table, picker) === 0n) picker.ranking.pop();
  return picker.ranking.length > 0;
}

/** How many more copies of their favourite the picker may take. */
function allowance({ holdings, left }: Table, picker: Picker): bigint {
  const copies = left[favourite(picker)];
  return copies > 0n ? holdings.room(turnOf(picker), copies) : 0n;
}

function take(table: Table, picker: Picker, wanted: bigint): void {
  const copies = wanted > 0n ? min(wanted, allowance(table, picker)) : 0n;
  if (copies === 0n) return;
  table.holdings.make(turnOf(picker), copies);
  table.left[favourite(picker)] -= copies;
  picker.turns += copies;
}

/** The earliest position at which somebody's favourite could run out. The pickers come in order of position. */
function firstShortage(table: Table, pickers: readonly Picker[]): Rational {
  const bounded: Rational[] = [];
  const soldOut = new Map<number, Rational>();
  for (const picker of pickers) {
    const { turns, entitlement } = picker;
    bounded.push({ num: turns + allowance(table, picker), den: entitlement });
    const item = favourite(picker);
    const moment = soldOut.get(item) ?? { num: table.left[item], den: 0n };
    const comesInTime = moment.den === 0n || compare(position(picker), moment) < 0;
    if (comesInTime) soldOut.set(item, { num: moment.num + turns, den: moment.den + entitlement });
  }
  return [...bounded, ...soldOut.values()].reduce((earliest, other) =>
    compare(other, earliest) < 0 ? other : earliest,
  );
}
