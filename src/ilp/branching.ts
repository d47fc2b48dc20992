// What to split on next. Every choice here is a heuristic: any split is sound.
import { clamp } from '../numbers/integers.js';
import type { Nogood } from './reasons.js';
import { INTEGRALITY } from './relaxation/relaxed-point.js';
import { type Condition, contrary, toWhole } from './slots.js';
import type { SearchState } from './state.js';

/** The side of a split at the relaxed point that is nearer to it. The form must not be fixed. */
export function splitAt({ trail, relaxation: { point } }: SearchState, form: number, roundUpFrom = 0.5): Condition {
  const lower = -BigInt(trail.limit[2 * form + 1]);
  const upper = BigInt(trail.limit[2 * form]);
  const floor = point.floorOf(form);
  const below = { slot: 2 * form, limit: toWhole(clamp(floor, lower, upper - 1n)) };
  return floor >= upper || (floor >= lower && point.fractionOf(form) > roundUpFrom) ? contrary(below) : below;
}

/** Of the fractional variables with a range up to `widest`: one that is heavy, nearly 1, and often in conflicts. */
export function fractionalVariable(state: SearchState, widest: number, narrowest = 1): number {
  const { point } = state.relaxation;
  const { activity } = state.learner;
  let best = -1;
  let bestScore = 0;
  for (let variable = 0; variable < point.offset.length; variable++) {
    if (variable === state.leading && best >= 0) break;
    const fraction = point.fractionOf(variable);
    if (fraction === 0) continue;
    const range = state.rangeOf(variable);
    if (range < narrowest || range > widest) continue;
    const score = (activity[variable] + 1e-3) * (0.05 + fraction) * state.relaxation.impactOf(variable);
    if (score <= bestScore) continue;
    best = variable;
    bestScore = score;
  }
  state.meter.spend(5 * point.offset.length);
  return best;
}

/** The premises of several conditions whose first watched condition the relaxed point meets, as far as `tolerance`. */
export function* threatenedPremises(state: SearchState, tolerance: number): Generator<Nogood> {
  const { trail, relaxation, meter } = state;
  const { watchers } = state.nogoods;
  for (let slot = 0; slot < watchers.length; slot++) {
    const list = watchers[slot];
    if (list.length === 0) continue;
    // No open condition on this slot is weaker than this one.
    const weakest = contrary({ slot: slot ^ 1, limit: -trail.limit[slot] });
    if (relaxation.point.room(weakest) < -tolerance) continue;
    meter.spend(10 * list.length);
    for (const nogood of list) {
      const { conditions } = nogood;
      if (nogood.origin.kind !== 'premise') continue;
      if (conditions[trail.holds(conditions[0]) ? 1 : 0].slot !== slot) continue;
      if (!conditions.some((condition) => trail.fails(condition))) yield nogood;
    }
  }
}

/** How far the relaxed point is from escaping a condition, in copies. */
function distanceFrom({ forms, relaxation }: SearchState, condition: Condition): number {
  const { approximate } = forms.all[condition.slot >> 1];
  const steepest = approximate.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return (relaxation.point.room(condition) + 1) / steepest;
}

/** The nearest way out of the disjunction that the relaxed point violates most. */
export function escapeFromDisjunction(state: SearchState, tolerance = INTEGRALITY): Condition | null {
  const { trail, relaxation } = state;
  let best: Condition | null = null;
  let bestDistance = 0;
  for (const { conditions } of threatenedPremises(state, tolerance)) {
    if (conditions.some((condition) => relaxation.point.room(condition) < -tolerance)) continue;
    let nearest: Condition | null = null;
    let nearestDistance = Infinity;
    for (const condition of conditions) {
      if (trail.holds(condition)) continue;
      const distance = distanceFrom(state, condition);
      if (nearest && distance >= nearestDistance) continue;
      nearest = condition;
      nearestDistance = distance;
    }
    if (best && nearestDistance <= bestDistance) continue;
    best = nearest;
    bestDistance = nearestDistance;
  }
  return best && contrary(best);
}
