// A linear relaxation of "the product is at least P". With `c` for an agent's ideal worth and `φ(r) = r − 1 − ln r`,
//
//   Σ ln c − ln Πv  =  loss + Σ φ(v/c),
//
// where the loss is the market value wasted by misplaced copies. No term on the right is negative, and together they
// must fit in the budget `Σ ln c − ln P`. All is measured in small parts of that budget, so the numbers stay small at
// any count: most cells are ruled out by their loss alone, and each worth is confined to a narrow range.

import type { Goal } from '../../decide/candidates.js';
import type { Clause, Point } from '../../linear/model.js';
import { atMost, formOf, type Term } from '../../linear/rows.js';
import { admissibleModel } from '../../notions/definitions/admissible.js';
import { handedOutForm } from '../../notions/forms.js';
import { ModelBuilder } from '../../notions/model-builder.js';
import { bitLength, min } from '../../numbers/integers.js';
import { LOG_ERROR, scaledLog } from '../../numbers/logarithm.js';
import { cellOf } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { goalOf } from '../goal.js';
import { Deviation } from './deviation.js';
import type { DivisibleOptimum } from './divisible-optimum.js';
import { buyersOf, requireServed } from './served.js';

/** The budget has about this many bits. */
const RESOLUTION = 14;
/** Further bits for the losses, of which there can be many small ones. */
const FINE = 8;

/** The loss, in units of `2^-bits` and rounded down. A cost of `tooMuch` or more need not be told exactly. */
function lossTerms(
  model: ModelBuilder,
  problem: Problem,
  optimum: DivisibleOptimum,
  bits: number,
  tooMuch: bigint,
): Term[] {
  const { served, weights, prices, total } = optimum;
  const cost = (waste: bigint): bigint => min(((BigInt(served) * waste) << BigInt(bits)) / total, tooMuch);
  const misplaced = problem.values.flatMap((row, agent) =>
    row.map((value, item): Term => [cellOf(problem, agent, item), cost(prices[item] - weights[agent] * value)]),
  );
  if (problem.complete) return misplaced;
  const unused = problem.counts.map((count, item): Term => {
    const pile = model.variable(0n, count);
    const { variables, coefficients } = handedOutForm(problem, item);
    model.requireEqual({ variables: [...variables, pile], coefficients: [...coefficients, 1n] }, count);
    return [pile, cost(prices[item])];
  });
  return [...misplaced, ...unused];
}

/** Met by every allocation that serves `optimum.served` agents with a product of `least` or more, and by a few others. */
export function withinShortfall(problem: Problem, optimum: DivisibleOptimum, least: bigint): Goal {
  const { served, weights, total, lightest } = optimum;
  if (least > optimum.highest) return { clauses: [[]], guide: formOf([]) };
  const ideal = total ** BigInt(served);
  const wanted = BigInt(served) ** BigInt(served) * lightest * least;
  const bits = RESOLUTION + Math.max(0, bitLength(wanted) - bitLength(ideal - wanted));
  // Each deviation is rounded up.
  const budget = scaledLog(ideal, wanted, bits) + LOG_ERROR + BigInt(served);
  const fineBudget = budget << BigInt(FINE);

  const model = new ModelBuilder(admissibleModel(problem));
  const buyers = buyersOf(problem);
  const flags = requireServed(model, problem, served);
  const deviations = buyers.map(
    (agent, index) => new Deviation(model, problem, optimum, { agent, flag: flags[index], bits, budget }),
  );
  const terms = [
    ...lossTerms(model, problem, optimum, bits + FINE, fineBudget + 1n),
    ...deviations.map(({ variable }): Term => [variable, 1n << BigInt(FINE)]),
  ];
  // Where not all buyers are served, the budget assumes those with the largest ideals. Other choices pay the difference.
  let limit = fineBudget;
  if (served < buyers.length) {
    const logs = buyers.map((agent) => scaledLog(weights[agent], 1n, bits + FINE) - LOG_ERROR);
    const base = logs.reduce(min);
    terms.push(...logs.map((log, index): Term => [flags[index], log - base]));
    limit += scaledLog(lightest, 1n, bits + FINE) + LOG_ERROR - BigInt(served) * base;
  }
  const shortfall = formOf(terms);
  model.require(atMost(shortfall, limit));
  const separate = (floor: Point): Clause[] => deviations.flatMap((deviation) => deviation.separate(floor));
  return { ...goalOf(problem, model), guide: shortfall, separate };
}
