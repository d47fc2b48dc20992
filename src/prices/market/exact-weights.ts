import { abs, gcdOf, logOf } from '../../numbers/integers.js';
import type { Market } from './market.js';
import type { Guess } from './smoothed.js';

const SMALLEST_SHARE = 1e-6;
const PRECISION_BITS = 30;

/** Whole weights close to the guess, under which agents who share an item in it bid exactly the same. */
export function exactWeights(market: Market, { logWeights, shares }: Guess): bigint[] {
  const weights = market.agents.map(() => 1n);
  const groups = market.agents.map((_, agent) => [agent]);
  for (const { item, main, other } of sharedItems(shares)) {
    if (groups[main] === groups[other]) continue;
    const bids = [main, other].map((agent) => weights[agent] * abs(market.values[item][agent]));
    const divisor = gcdOf(bids);
    for (const agent of groups[main]) weights[agent] *= bids[1] / divisor;
    for (const agent of groups[other]) weights[agent] *= bids[0] / divisor;
    const joined = [...groups[main], ...groups[other]];
    for (const agent of joined) groups[agent] = joined;
  }
  const logScales = groups.map(([first]) => (logWeights[first] - logOf(weights[first])) / Math.LN2);
  const smallest = logScales.reduce((least, log) => Math.min(least, log));
  return weights.map((weight, agent) => weight * powerOfTwo(logScales[agent] - smallest));
}

/** Pairs who buy the same item, the surest first. */
function sharedItems(shares: Guess['shares']): { item: number; main: number; other: number; share: number }[] {
  const pairs = [];
  for (const [item, column] of shares.entries()) {
    const main = column.reduce((best, share, agent) => (share > column[best] ? agent : best), 0);
    for (let other = 0; other < column.length; other++) {
      if (other !== main && column[other] > SMALLEST_SHARE) pairs.push({ item, main, other, share: column[other] });
    }
  }
  return pairs.sort((left, right) => right.share - left.share);
}

/** About `2^(exponent + PRECISION_BITS)`. */
function powerOfTwo(exponent: number): bigint {
  const whole = Math.floor(exponent);
  return BigInt(Math.round(2 ** (exponent - whole + PRECISION_BITS))) << BigInt(whole);
}
