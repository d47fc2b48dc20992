// A rival dominates for groups of `k` when no such group loses and one gains. The group that does worst has the `k`
// smallest gains; and if none loses, one gains exactly when the total does. With `k = 1` this is Pareto's dominance.

import { atLeast, formOf, type Term } from '../../../linear/rows.js';
import { compareIntegers, gcdOf, max, sum } from '../../../numbers/integers.js';
import type { Problem } from '../../../problem/problem.js';
import { welfareForm, worthForm, worthTerms } from '../../forms.js';
import type { ModelBuilder } from '../../model-builder.js';

export function dominates(gains: readonly bigint[], k: number): boolean {
  const noGroupLoses =
    gains.every((gain) => gain >= 0n) || (k > 1 && sum(gains.toSorted(compareIntegers).slice(0, k)) >= 0n);
  return noGroupLoses && sum(gains) > 0n;
}

/**
 * Whether every dominating rival has a larger weighted sum. That is so when the weights are a positive mix of all the
 * groups of `k`, which they are if equal, or if none reaches a `k`-th of their total.
 */
export function weightsRespect(weights: readonly bigint[], k: number): boolean {
  const largest = weights.reduce(max, 0n);
  return k === 1 || weights.every((weight) => weight === largest) || BigInt(k) * largest < sum(weights);
}

/** Each agent gains a whole multiple of the gcd of their values, so the gains are counted in those units. */
function requireParetoGain(model: ModelBuilder, problem: Problem): void {
  const steps = problem.values.map((row, agent) => {
    const unit = gcdOf(row) || 1n;
    return worthTerms(problem, agent).map(([cell, value]): Term => [cell, value / unit]);
  });
  for (const terms of steps) model.require(atLeast(formOf(terms), 0n), 'nobody loses');
  model.require(atLeast(formOf(steps.flat()), 1n), 'somebody gains');
}

/**
 * The `k` smallest gains sum to the largest value of `k·t − Σ max(0, t − gain)`, which is reached where `t` is the
 * `k`-th smallest (Ogryczak and Tamir, 2003). If that sum is not negative, neither is that `t`.
 */
function requireNoGroupLoses(model: ModelBuilder, problem: Problem, k: number): void {
  const highest = problem.values.map((_, agent) => model.highest(worthForm(problem, agent))).sort(compareIntegers);
  const threshold = model.variable(0n, highest[k - 1], 'threshold');
  const shortfalls = problem.values.map((_, agent): Term => {
    const shortfall = model.variable(0n, BigInt(k) * highest[k - 1], 'shortfall');
    model.require(
      atLeast(formOf([...worthTerms(problem, agent), [threshold, -1n], [shortfall, 1n]]), 0n),
      'gain and shortfall',
    );
    return [shortfall, -1n];
  });
  model.require(atLeast(formOf([[threshold, BigInt(k)], ...shortfalls]), 0n), 'no group loses');
}

/** The model's first variables are the changes of the cells. */
export function requireDominance(model: ModelBuilder, problem: Problem, k: number): void {
  if (k === 1) requireParetoGain(model, problem);
  else model.require(atLeast(welfareForm(problem), 1n), 'the total gains');
  if (k > 1 && k < problem.agentCount) requireNoGroupLoses(model, problem, k);
}
