// Agents who agree on what everything is worth are free of envy, or have their proportional shares, only if each
// bundle is worth exactly its owner's part of the total. Whole copies may be unable to make up that amount.
import { atLeast, formOf } from '../../linear/rows.js';
import { inInstanceUnits, worthForm, worthTerms } from '../../notions/forms.js';
import { dot, gcdOf, max, sum } from '../../numbers/integers.js';
import type { Problem } from '../../problem/problem.js';
import type { Argument } from './argument.js';
import { type Demands, existingValues } from './demands.js';
import { shareSketch } from './sketches.js';

export function unevenTotal(demands: Demands): Argument | null {
  const { problem, envyFree, proportional, leavesNoGood } = demands;
  const values = sharedValues(problem);
  if (!values) return null;
  const onlyGoods = values.every((value) => value >= 0n);
  const sharesAreExact = problem.complete
    ? envyFree || proportional
    : onlyGoods && (proportional || (envyFree && leavesNoGood));
  const text = sharesAreExact && whyNoExactShares(demands, values, onlyGoods);
  if (!text) return null;
  const needs = problem.entitlements.map((entitlement, agent) => {
    const scaledWorth = formOf(worthTerms(problem, agent, agent, sum(problem.entitlements)));
    const row = atLeast(scaledWorth, entitlement * dot(problem.values[agent], problem.counts));
    return { row, sketch: () => shareSketch(problem, agent, worthForm(problem, agent)) };
  });
  return { kind: 'like-minded', text, needs };
}

function whyNoExactShares(demands: Demands, values: readonly bigint[], onlyGoods: boolean): string | null {
  const { problem, equalEntitlements } = demands;
  const { counts, entitlements, instance } = problem;
  const total = dot(values, counts);
  const whole = sum(entitlements);
  const amount = (num: bigint, den = 1n): string => inInstanceUnits(problem, num, den);
  const opening = (agent: number): string => {
    const who = equalEntitlements ? 'each' : instance.agents[agent];
    const due = `${amount(total * entitlements[agent], whole)} of the total of ${amount(total)}`;
    const identical = problem.values.every((row) => row.every((value, item) => value === problem.values[0][item]));
    const agree = identical ? 'Everyone values things alike' : 'Everyone values things in the same proportions';
    return `${agree}, so ${who} must get exactly ${due}${identical ? '' : ` (by the values of ${instance.agents[0]})`}`;
  };

  const largest = entitlements.indexOf(entitlements.reduce(max));
  const tooBig = onlyGoods ? values.findIndex((value) => value * whole > total * entitlements[largest]) : -1;
  if (tooBig >= 0) {
    const others = equalEntitlements ? '' : ', and nobody more';
    return `${opening(largest)}${others}; but one copy of ${instance.items[tooBig]} is worth ${amount(values[tooBig])}.`;
  }
  const step = gcdOf(values);
  const uneven = entitlements.findIndex((entitlement) => (total * entitlement) % (step * whole) !== 0n);
  return uneven < 0 ? null : `${opening(uneven)}; but every share is worth a whole multiple of ${amount(step)}.`;
}

/** The first agent's values, if they are not all 0 and everyone's are a positive multiple of them. */
function sharedValues(problem: Problem): bigint[] | null {
  const values = existingValues(problem, 0);
  const pivot = values.findIndex((value) => value !== 0n);
  const agrees = (row: readonly bigint[], agent: number): boolean =>
    row[pivot] * values[pivot] > 0n &&
    existingValues(problem, agent).every((value, item) => value * values[pivot] === values[item] * row[pivot]);
  return pivot >= 0 && problem.values.every(agrees) ? values : null;
}
