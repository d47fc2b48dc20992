// Amounts that people would accept: those at which the narrowest margin between two agents is widest.
import type { Point } from '../linear/model.js';
import { type Task, within } from '../linear/task.js';
import { ceilDiv, floorDiv } from '../numbers/integers.js';
import { add, compare, type Rational, rational } from '../numbers/rational.js';
import type { Amounts, Demand, PairBound } from './amounts.js';

/** A margin of this many units or fewer is indifference, but for rounding. */
const ROUNDING = 2n;
/** For widening the margins after the narrowest, which is a courtesy: enough for a family. */
const COURTESY_BUDGET = 40_000;

type IsOpen = (agent: number, other: number) => boolean;

const marginOf = (amounts: Amounts, point: Point, agent: number, other: number): Rational => ({
  num: amounts.lead(point, agent, other),
  den: amounts.problem.entitlements[other],
});

function* narrowest(amounts: Amounts, point: Point, isOpen: IsOpen): Task<Rational | null> {
  let least: Rational | null = null;
  for (const agent of amounts.agents) {
    for (const other of amounts.agents) {
      const margin = other !== agent && isOpen(agent, other) ? marginOf(amounts, point, agent, other) : null;
      if (margin && (!least || compare(margin, least) < 0)) least = margin;
    }
    yield amounts.agents.length / 3;
  }
  return least;
}

const reaching = ({ problem }: Amounts, { num, den }: Rational): PairBound => ({
  least: (_, other) => ceilDiv(num * problem.entitlements[other], den),
});

const passing = ({ problem }: Amounts, { num, den }: Rational, isOpen: IsOpen): PairBound => ({
  least: (agent, other) => (isOpen(agent, other) ? floorDiv(num * problem.entitlements[other], den) + 1n : null),
  rises: true,
});

const adding = (demand: Demand, bound: PairBound): Demand => ({ ...demand, pairs: [...(demand.pairs ?? []), bound] });

/** Widens the narrowest margin of the open pairs as far as it goes, and returns it. */
function* widen(amounts: Amounts, kept: Demand, best: { point: Point }, isOpen: IsOpen): Task<Rational | null> {
  for (;;) {
    const margin = yield* narrowest(amounts, best.point, isOpen);
    const wider = margin && (yield* amounts.find(adding(kept, passing(amounts, margin, isOpen))));
    if (!wider) return margin;
    best.point = wider;
  }
}

/** Two people who think alike are indifferent at any fair amounts. That is no reason for the others to be. */
function* widenTheRest(amounts: Amounts, kept: Demand, best: { point: Point }, margin: Rational): Task<void> {
  const { agents, purse } = amounts;
  const rounding = rational(ROUNDING * purse.unitValue);
  const stuck = new Set<string>();
  const isOpen: IsOpen = (agent, other) => !stuck.has(`${agent} ${other}`);
  let demand = kept;
  for (let level: Rational | null = margin; level && compare(level, rounding) <= 0; ) {
    const [wasStuck, floor, near] = [new Set(stuck), reaching(amounts, level), add(level, rounding)];
    demand = adding(demand, {
      least: (agent, other) => (wasStuck.has(`${agent} ${other}`) ? null : floor.least(agent, other)),
    });
    for (const agent of agents) {
      for (const other of agents) {
        if (other === agent || !isOpen(agent, other) || compare(marginOf(amounts, best.point, agent, other), near) > 0)
          continue;
        const lifting = passing(amounts, near, (one, two) => one === agent && two === other);
        if (!(yield* amounts.find(adding(demand, { least: lifting.least })))) stuck.add(`${agent} ${other}`);
      }
      yield agents.length;
    }
    if (stuck.size === wasStuck.size) return;
    level = yield* widen(amounts, demand, best, isOpen);
  }
}

/** Improves `best.point`, which meets `kept` and goes on doing so. */
export function* widenMargins(amounts: Amounts, kept: Demand, best: { point: Point }): Task<void> {
  const margin = yield* widen(amounts, kept, best, () => true);
  if (margin) yield* within(COURTESY_BUDGET, widenTheRest(amounts, kept, best, margin));
}
