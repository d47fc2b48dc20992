// Writes down what prices have shown under limits: that nothing dominates an allocation, or that no total is larger.
// Each gives `null` where prices alone, without a split, do not show it.
import { MostWelfare } from '../../decide/most-welfare.js';
import { PriceTree, type Root } from '../../decide/price-tree.js';
import type { Clause, Model } from '../../linear/model.js';
import type { Refutation } from '../../linear/refutation.js';
import { atMost, evaluate, formOf, negated } from '../../linear/rows.js';
import type { Task } from '../../linear/task.js';
import { admissibleModel } from '../../notions/definitions/admissible.js';
import { worthForm } from '../../notions/forms.js';
import type { Objective, Premise } from '../../notions/notion.js';
import { inLowestTerms, reducedValues, weightsProve } from '../../notions/weights.js';
import { gcdOf, min } from '../../numbers/integers.js';
import { compare, type Rational, rational } from '../../numbers/rational.js';
import { asMultiplier, withPrices } from '../../prices/type-prices.js';
import { type Allocation, cellsOf } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { Stitcher } from './stitcher.js';

/**
 * The model's clauses are the terms, possibly in changes of the cells, and demands on the agents' worths. Adds the
 * shared rows at their prices and what each agent can gain at most, which leaves the weighted worths to be added.
 */
function* stitchPrices(problem: Problem, model: Model, { root, program }: PriceTree): Task<Stitcher> {
  const { terms, itemCount, agentCount } = problem;
  const { bound, spare } = root as Root;
  const stitcher = new Stitcher(model);
  const multipliers = program.terms.shared.map(({ position }, row) => {
    const [side, price] = asMultiplier(position, bound.prices[row]);
    stitcher.add(terms.rows[side], price);
    return [side, price * (gcdOf(terms.rows[side].coefficients) || 1n)] as const;
  });
  const own = problem.values.map((): Clause[] => []);
  const stated = new Set(terms.rows.map(({ variables }) => variables));
  for (const clause of model.clauses) {
    const [{ variables }] = clause;
    const [first, last] = [variables[0], variables[variables.length - 1]].map((cell) => Math.floor(cell / itemCount));
    if (first === last && stated.has(variables)) own[first].push(clause);
    else stitcher.cite(clause);
  }
  const gains = reducedValues(problem, { weights: bound.weights, multipliers });
  yield gains.length / 4;
  for (const [agent, clauses] of own.entries()) {
    const first = agent * itemCount;
    const form = formOf(gains.slice(first, first + itemCount).map((gain, item) => [first + item, gain]));
    // With a little room, floating point can see the contradiction.
    const most = evaluate(form, model.lower) + bound.surpluses[agent] + spare / BigInt(agentCount);
    yield* stitcher.derive(atMost(form, most), clauses, first, itemCount);
    stitcher.add(form, 1n);
  }
  return stitcher;
}

/** `model` is the challenge of a notion that Pareto-efficiency implies. */
export function* refuteRivals(problem: Problem, model: Model, allocation: Allocation): Task<Refutation<Clause> | null> {
  // The last clause asks for some gain, which it counts in units of the gcd of each agent's values.
  const [someGain] = model.clauses[model.clauses.length - 1];
  if (model.lower.length > problem.terms.lower.length || someGain.variables.length === 0) return null;
  const tree = yield* PriceTree.of(problem, 'dominating', allocation);
  if (!tree || !(yield* tree.closesAtRoot())) return null;
  const stitcher = yield* stitchPrices(problem, model, tree);
  const weights = tree.root?.bound.weights ?? [];
  const least = weights.reduce(min);
  stitcher.add(someGain, least);
  for (const [agent, own] of problem.values.entries()) {
    stitcher.add(inLowestTerms(atMost(negated(worthForm(problem, agent)), 0n)), weights[agent] * gcdOf(own) - least);
  }
  return stitcher.refutation;
}

export function* refuteLargerTotal(
  problem: Problem,
  objective: Objective,
  value: readonly Rational[],
): Task<Refutation<Premise> | null> {
  if (problem.money || !problem.isRestricted || !objective.betterThan) return null;
  const most = MostWelfare.of(problem);
  yield* most.start();
  const { best, support, tree } = most;
  // A flow prices copies. That is no price of a row in which fixed cells have other sizes than the open ones.
  if (best && support && !weightsProve(problem, best, support.weights, support.multipliers)) return null;
  const [top] = tree?.root ? [rational(tree.root.total, problem.scale)] : best && support ? objective.value(best) : [];
  if (!top || compare(top, value[0]) > 0) return null;
  const admissible = admissibleModel(problem);
  const [better] = objective.betterThan(value);
  if (better[0].variables.length === 0) return null;
  const model = { ...admissible, clauses: [...admissible.clauses, better] };
  const stitcher = tree ? yield* stitchPrices(problem, model, tree) : new Stitcher(model);
  for (const [position, multiplier] of best && support ? withPrices(problem, cellsOf(best), support) : []) {
    if (multiplier !== 0n) stitcher.cite(model.clauses[position]);
    stitcher.add(inLowestTerms(problem.terms.rows[position]), multiplier);
  }
  stitcher.cite(better);
  stitcher.add(better[0], tree?.root?.bound.weights[0] ?? 1n);
  const positions = new Map(admissible.clauses.map((clause, position) => [clause, position]));
  const { refutation } = stitcher;
  const premiseOf = (clause: Clause): Premise =>
    clause === better ? { goal: 0 } : { admissible: positions.get(clause) as number };
  return { ...refutation, premises: refutation.premises.map(premiseOf) };
}
