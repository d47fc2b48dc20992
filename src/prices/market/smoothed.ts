// A floating-point guess at the equilibrium. With the product of the weights held fixed (each to the power of its
// agent's share of the entitlements), equilibria are the stationary points of the total price of everything: for
// goods this is the dual of Eisenberg and Gale's convex program. Each highest bid is softened into a p-norm, and
// Newton's method follows a minimum as the softening fades. Logarithms keep numbers of any size in range.
import type { Task } from '../../linear/task.js';
import { logOf, sum } from '../../numbers/integers.js';
import { solveDefinite, type Term } from './definite-system.js';
import type { Market } from './market.js';

export interface Guess {
  readonly logWeights: readonly number[];
  /** The part of each type that each agent buys, indexed `[item][agent]`. */
  readonly shares: readonly Float64Array[];
}

const COOLING = 0.25;
const STAGES = 10;
const NEWTON_STEPS = 30;
/** A bid this many temperatures below the highest buys nothing. */
const CUTOFF = 25;

/** A market in floating point. */
export interface FloatMarket {
  /** By agent. They add up to 1. */
  readonly budgets: readonly number[];
  readonly signs: readonly number[];
  /** Of all the copies of a type together, indexed `[item][agent]`. */
  readonly logWorths: readonly (readonly number[])[];
}

export function floatMarket({ entitlements, logValues, counts, signs }: Market): FloatMarket {
  const logTotal = logOf(sum(entitlements));
  const budgets = entitlements.map((entitlement) => Math.exp(logOf(entitlement) - logTotal));
  const logWorths = logValues.map((column, item) => {
    const logCount = logOf(counts[item]);
    return column.map((log) => log + logCount);
  });
  return { budgets, signs, logWorths };
}

export function guessEquilibrium(market: Market): Task<Guess> {
  const floats = floatMarket(market);
  const start = floats.budgets.map((_, agent) => -logSum(floats.logWorths.map((column) => column[agent])));
  return cool(floats, start, COOLING, STAGES);
}

/** Follows the minimum from `start` through so many temperatures. */
export function* cool(market: FloatMarket, start: readonly number[], warmest: number, stages: number): Task<Guess> {
  const dual = new SmoothedDual(market);
  let point = start;
  let previous = point;
  let temperature = warmest / COOLING;
  for (let stage = 0; stage < stages; stage++) {
    temperature *= COOLING;
    // Near its end the path of minima is a straight line in the temperature.
    const ahead = stage < 2 ? point : point.map((log, agent) => log + COOLING * (log - previous[agent]));
    previous = point;
    point = yield* minimise(dual, ahead, temperature);
  }
  dual.evaluate(point, temperature);
  return { logWeights: point, shares: dual.shares };
}

function* minimise(dual: SmoothedDual, start: readonly number[], temperature: number): Task<readonly number[]> {
  let point = start;
  let value = dual.evaluate(point, temperature);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const { direction, decrease } = yield* dual.newtonStep(temperature);
    yield dual.work;
    if (!(decrease > 1e-6 * temperature)) break;
    for (let length = 1; ; length /= 3) {
      if (length < 1e-3 * temperature) return point;
      const trial = point.map((log, agent) => log + length * direction[agent]);
      const trialValue = dual.evaluate(trial, temperature);
      yield dual.work;
      if (!(trialValue <= value - 0.1 * length * decrease * dual.volume)) continue;
      point = trial;
      value = trialValue;
      break;
    }
  }
  return point;
}

class SmoothedDual {
  readonly shares: Float64Array[];
  /** The sum of the sizes of the prices, where the last Newton step began. */
  volume = 1;
  /** Of one pass. */
  readonly work: number;
  private readonly prices: Float64Array;

  constructor(private readonly market: FloatMarket) {
    const { budgets, signs } = market;
    this.work = 1 + ((budgets.length * signs.length) >> 5);
    this.shares = signs.map(() => new Float64Array(budgets.length));
    this.prices = new Float64Array(signs.length);
  }

  /** The total price. Leaves the prices and shares of this point behind. */
  evaluate(point: readonly number[], temperature: number): number {
    let total = 0;
    for (let item = 0; item < this.prices.length; item++) {
      const sign = this.market.signs[item];
      const logs = this.market.logWorths[item];
      const shares = this.shares[item];
      let highest = -Infinity;
      for (let agent = 0; agent < shares.length; agent++) {
        shares[agent] = sign * (point[agent] + logs[agent]);
        if (shares[agent] > highest) highest = shares[agent];
      }
      let mass = 0;
      for (let agent = 0; agent < shares.length; agent++) {
        const behind = (highest - shares[agent]) / temperature;
        shares[agent] = behind > CUTOFF ? 0 : behind === 0 ? 1 : Math.exp(-behind);
        mass += shares[agent];
      }
      for (let agent = 0; agent < shares.length; agent++) shares[agent] /= mass;
      this.prices[item] = sign * Math.exp(sign * (highest + temperature * Math.log(mass)));
      total += this.prices[item];
    }
    return total;
  }

  /** From the point last evaluated. Chores bend the function the wrong way; their curvature is taken by its size. */
  *newtonStep(temperature: number): Task<{ direction: number[]; decrease: number }> {
    const { prices } = this;
    const { budgets } = this.market;
    const total = prices.reduce((all, price) => all + price, 0);
    this.volume = prices.reduce((all, price) => all + Math.abs(price), 0);
    const unspent = budgets.map((budget) => budget * total);
    const diagonal = new Float64Array(budgets.length);
    const terms: Term[] = [];
    for (let item = 0; item < prices.length; item++) {
      const shares = this.shares[item];
      const size = Math.abs(prices[item]);
      const places: number[] = [];
      for (let agent = 0; agent < shares.length; agent++) {
        if (shares[agent] === 0) continue;
        places.push(agent);
        unspent[agent] -= prices[item] * shares[agent];
        diagonal[agent] += (size * shares[agent]) / temperature;
      }
      terms.push({ factor: size * (1 - 1 / temperature), vector: shares, places });
    }
    // Damping by the gradient keeps steps short for agents who buy nothing yet, and vanishes at the minimum.
    for (const agent of diagonal.keys()) diagonal[agent] += Math.abs(unspent[agent]) + 1e-12 * this.volume;
    const step = yield* solveDefinite({ diagonal, terms }, unspent);
    const drift = step.reduce((all, move, agent) => all + move * budgets[agent], 0);
    return {
      direction: step.map((move) => move - drift),
      decrease: step.reduce((all, move, agent) => all + move * unspent[agent], 0) / this.volume,
    };
  }
}

function logSum(logs: readonly number[]): number {
  const largest = logs.reduce((most, log) => Math.max(most, log));
  return largest + Math.log(logs.reduce((total, log) => total + Math.exp(log - largest), 0));
}
