// A floating-point guess at the equilibrium. With the product of the weights held fixed (each to the power of its
// agent's share of the entitlements), equilibria are the stationary points of the total price of everything: for
// goods this is the dual of Eisenberg and Gale's convex program. Each highest bid is softened into a p-norm, and
// Newton's method follows a minimum as the softening fades. Logarithms keep numbers of any size in range.
import type { Task } from '../../linear/task.js';
import { logOf, sum } from '../../numbers/integers.js';
import { type Market, passWork } from './market.js';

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

export function* guessEquilibrium(market: Market): Task<Guess> {
  const dual = new SmoothedDual(market);
  let point = dual.start;
  let previous = point;
  let temperature = 1;
  for (let stage = 0; stage < STAGES; stage++) {
    temperature *= COOLING;
    // Near its end the path of minima is a straight line in the temperature.
    const ahead = stage < 2 ? point : point.map((log, agent) => log + COOLING * (log - previous[agent]));
    previous = point;
    point = yield* minimise(dual, ahead, temperature);
  }
  dual.evaluate(point, temperature);
  return { logWeights: point, shares: dual.shares };
}

function* minimise(dual: SmoothedDual, start: number[], temperature: number): Task<number[]> {
  const size = start.length;
  let point = start;
  let value = dual.evaluate(point, temperature);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const { direction, decrease } = dual.newtonStep(temperature);
    yield passWork(dual.market) + ((size * size * size) >> 11);
    if (!(decrease > 1e-6 * temperature)) break;
    for (let length = 1; ; length /= 3) {
      if (length < 1e-3 * temperature) return point;
      const trial = point.map((log, agent) => log + length * direction[agent]);
      const trialValue = dual.evaluate(trial, temperature);
      yield passWork(dual.market);
      if (!(trialValue <= value - 0.1 * length * decrease * dual.volume)) continue;
      point = trial;
      value = trialValue;
      break;
    }
  }
  return point;
}

class SmoothedDual {
  readonly start: number[];
  readonly shares: Float64Array[];
  /** The sum of the sizes of the prices, where the last Newton step began. */
  volume = 1;
  private readonly budgets: number[];
  /** Of all the copies of a type together. */
  private readonly logWorths: number[][];
  private readonly prices: Float64Array;

  constructor(readonly market: Market) {
    const logTotal = logOf(sum(market.entitlements));
    const logBudgets = market.entitlements.map((entitlement) => logOf(entitlement) - logTotal);
    this.budgets = logBudgets.map(Math.exp);
    this.logWorths = market.logValues.map((column, item) => {
      const logCount = logOf(market.counts[item]);
      return column.map((log) => log + logCount);
    });
    this.start = logBudgets.map((_, agent) => -logSum(this.logWorths.map((column) => column[agent])));
    this.shares = market.items.map(() => new Float64Array(market.agents.length));
    this.prices = new Float64Array(market.items.length);
  }

  /** The total price. Leaves the prices and shares of this point behind. */
  evaluate(point: readonly number[], temperature: number): number {
    let total = 0;
    for (let item = 0; item < this.prices.length; item++) {
      const sign = this.market.signs[item];
      const logs = this.logWorths[item];
      const shares = this.shares[item];
      let highest = -Infinity;
      for (let agent = 0; agent < shares.length; agent++) {
        shares[agent] = sign * (point[agent] + logs[agent]);
        if (shares[agent] > highest) highest = shares[agent];
      }
      let mass = 0;
      for (let agent = 0; agent < shares.length; agent++) {
        const behind = (highest - shares[agent]) / temperature;
        shares[agent] = behind > CUTOFF ? 0 : Math.exp(-behind);
        mass += shares[agent];
      }
      for (let agent = 0; agent < shares.length; agent++) shares[agent] /= mass;
      this.prices[item] = sign * Math.exp(sign * (highest + temperature * Math.log(mass)));
      total += this.prices[item];
    }
    return total;
  }

  /** From the point last evaluated. Chores bend the function the wrong way; their curvature is taken by its size. */
  newtonStep(temperature: number): { direction: number[]; decrease: number } {
    const { budgets, prices } = this;
    const hessian = budgets.map(() => new Float64Array(budgets.length));
    const total = prices.reduce((all, price) => all + price, 0);
    this.volume = prices.reduce((all, price) => all + Math.abs(price), 0);
    const unspent = budgets.map((budget) => budget * total);
    for (let item = 0; item < prices.length; item++) {
      const shares = this.shares[item];
      for (let agent = 0; agent < shares.length; agent++) {
        if (shares[agent] === 0) continue;
        unspent[agent] -= prices[item] * shares[agent];
        const spent = Math.abs(prices[item]) * shares[agent];
        const row = hessian[agent];
        const coupling = spent * (1 - 1 / temperature);
        row[agent] += spent / temperature;
        for (let other = 0; other <= agent; other++) row[other] += coupling * shares[other];
      }
    }
    // Damping by the gradient keeps steps short for agents who buy nothing yet, and vanishes at the minimum.
    for (const [agent, row] of hessian.entries()) row[agent] += Math.abs(unspent[agent]) + 1e-12 * this.volume;
    const step = solveDefinite(hessian, unspent);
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

/** By Cholesky's method, overwriting the lower triangle. */
function solveDefinite(matrix: Float64Array[], rightSide: readonly number[]): number[] {
  const solution = [...rightSide];
  for (let row = 0; row < matrix.length; row++) {
    const entries = matrix[row];
    for (let column = 0; column <= row; column++) {
      const above = matrix[column];
      let rest = entries[column];
      for (let inner = 0; inner < column; inner++) rest -= entries[inner] * above[inner];
      entries[column] = column < row ? rest / above[column] : Math.sqrt(rest);
      if (column < row) solution[row] -= entries[column] * solution[column];
    }
    solution[row] /= entries[row];
  }
  for (let row = matrix.length - 1; row >= 0; row--) {
    solution[row] /= matrix[row][row];
    for (let column = 0; column < row; column++) solution[column] -= matrix[row][column] * solution[row];
  }
  return solution;
}
