// Answers a request with money by looking at every allocation with every list of amounts, in whole units.
import assert from 'node:assert/strict';
import { parseRational } from '../../src/numbers/parse.js';
import {
  add,
  compare,
  divide,
  formatRational,
  multiply,
  rational,
  subtract,
  ZERO,
} from '../../src/numbers/rational.js';
import { readInstance } from '../../src/problem/validate.js';
import { batchLine } from './brute-force.js';
import { World } from './brute-force-world.js';

const total = (terms) => terms.reduce(add, ZERO);
const times = (value, copies) => multiply(value, rational(copies));
const lowest = (values) => values.toSorted(compare)[0];
const highest = (values) => values.toSorted(compare).at(-1);
const order = (left, right) => left.reduce((sign, value, rank) => sign || compare(value, right[rank]), 0);

/** Lists of whole numbers, none below its floor, that add up to `sum`. */
function splits(sum, [floor, ...floors]) {
  if (floors.length === 0) return sum >= floor ? [[sum]] : [];
  const lists = [];
  for (let first = floor; sum - first >= floors.reduce((x, y) => x + y); first++) {
    for (const rest of splits(sum - first, floors)) lists.push([first, ...rest]);
  }
  return lists;
}

export class MoneyBruteForce {
  /** Whoever can pay anything pays at most `reach` units here, which the instance must make enough. */
  constructor(question, reach = 30n) {
    const instance = readInstance(question.instance);
    const { salePrices } = instance.money;
    Object.assign(this, { question, instance, reach, money: instance.money, w: instance.entitlements });
    this.world = new World(instance, false);
    this.fair = question.fair ?? ['ef'];
    this.efficient = question.efficient ?? ['complete', 'pareto'];
    this.values = instance.values.map((row) => row.map((value, i) => highest([value, salePrices[i] ?? value])));
  }

  units(amount) {
    return divide(amount, this.money.unit).num;
  }

  fund(z) {
    const sales = this.world.pile(z).map((left, i) => times(this.money.salePrices[i] ?? ZERO, left));
    return this.units(total([this.money.cash, ...sales]));
  }

  suits(z) {
    const isDisposedOf = (left, i) => left === 0n || this.money.salePrices[i] || !this.efficient.includes('complete');
    return this.world.isAdmissible(z) && this.world.pile(z).every(isDisposedOf);
  }

  get allocations() {
    return this.world.remember('suited', () => this.world.admissible.filter((z) => this.suits(z)));
  }

  things(a, bundle) {
    return total(bundle.map((copies, i) => times(this.values[a][i], copies)));
  }

  v({ z, p }, a, b = a) {
    return add(this.things(a, z[b]), times(this.money.unit, p[b]));
  }

  margins(pair, pairs = this.world.pairs) {
    return pairs.map(([a, b]) => subtract(this.v(pair, a), multiply(this.v(pair, a, b), divide(this.w[a], this.w[b]))));
  }

  /** Some allocation has enough money to leave everyone as well off, with a unit to spare or somebody better off. */
  isDominated(pair) {
    const { canPay, unit } = this.money;
    const owed = this.world.agents.map((a) => this.v(pair, a));
    return this.allocations.some((z) => {
      const p = owed.map((value, a) => {
        const { num, den } = divide(subtract(value, this.things(a, z[a])), unit);
        const needed = num / den + (num % den > 0n ? 1n : 0n);
        return canPay[a] && needed < -this.units(canPay[a]) ? -this.units(canPay[a]) : needed;
      });
      const spare = p.reduce((rest, amount) => rest - amount, this.fund(z));
      return spare > 0n || (spare === 0n && owed.some((value, a) => compare(this.v({ z, p }, a), value) > 0));
    });
  }

  holds(notion, pair) {
    const { w, money, instance, world } = this;
    if (notion === 'complete') return this.suits(pair.z);
    if (notion === 'pareto') return !this.isDominated(pair);
    if (notion === 'prop') {
      const due = (a) => multiply(divide(w[a], total(w)), add(money.cash, this.things(a, instance.counts)));
      return world.agents.every((a) => compare(add(this.v(pair, a), money.unit), due(a)) >= 0);
    }
    return (notion === 'ef' ? world.pairs : instance.graph).every(([a, b]) => {
      const own = add(divide(this.v(pair, a), w[a]), divide(money.unit, lowest([w[a], w[b]])));
      return compare(own, divide(this.v(pair, a, b), w[b])) >= 0;
    });
  }

  isAdmissible({ z, p }) {
    const { canPay } = this.money;
    const isAffordable = (amount, a) => !canPay[a] || amount >= -this.units(canPay[a]);
    return this.suits(z) && p.every(isAffordable) && p.reduce((x, y) => x + y) === this.fund(z);
  }

  qualifies(pair) {
    return [...this.fair, ...this.efficient].every((notion) => this.holds(notion, pair));
  }

  solutionsWith(z) {
    const floors = this.money.canPay.map((budget) => (budget ? -this.units(budget) : -this.reach));
    return splits(this.fund(z), floors)
      .map((p) => ({ z, p }))
      .filter((pair) => this.qualifies(pair));
  }

  get solutions() {
    return this.world.remember('solutions', () => this.allocations.flatMap((z) => this.solutionsWith(z)));
  }

  value(objective, pair) {
    const own = this.world.agents.map((a) => this.v(pair, a));
    const mean = divide(total(this.w), rational(BigInt(own.length)));
    if (objective === 'welfare') return [total(own)];
    if (objective === 'leximin') return own.map((value, a) => multiply(value, divide(mean, this.w[a]))).sort(compare);
    if (objective === 'margin') return [lowest(this.margins(pair)) ?? ZERO];
    if (objective === 'min-envy') return [highest([ZERO, ...this.margins(pair).map((margin) => times(margin, -1n))])];
    return [total(pair.p.map((amount) => times(this.money.unit, amount < 0n ? -amount : 0n)))];
  }

  best(objective, pairs) {
    const sense = ['min-envy', 'least-paid'].includes(objective) ? -1 : 1;
    const values = pairs.map((pair) => this.value(objective, pair));
    return values.reduce((best, value) => (sense * order(value, best) > 0 ? value : best)).map(formatRational);
  }

  pairOf({ allocation, money }) {
    const amounts = money.map((amount) => divide(parseRational(amount), this.money.unit));
    assert.ok(amounts.every(({ den }) => den === 1n));
    return { z: allocation, p: amounts.map(({ num }) => num) };
  }

  /** Admissible, fair and efficient. This lists no amounts, so it suits any unit. */
  assertQualifies(answer) {
    const pair = this.pairOf(answer);
    assert.ok(this.isAdmissible(pair), `not admissible: ${batchLine(this.question)}`);
    assert.ok(this.qualifies(pair), `not fair and efficient: ${batchLine(this.question)}`);
    return pair;
  }

  /** The status and the objective are right, and no other amounts that are as good leave a wider margin. */
  assertRight(result) {
    const { objective } = this.question;
    const context = batchLine(this.question);
    assert.equal(result.status, result.allocation || this.solutions.length > 0 ? 'found' : 'none', context);
    if (!result.allocation) return;
    const pair = this.assertQualifies(result);
    const written = (name, one) => this.value(name, one).map(formatRational);
    if (objective) {
      assert.deepEqual(result.objective, written(objective, pair), `misreported: ${context}`);
      assert.deepEqual(result.objective, this.best(objective, [pair, ...this.solutions]), `not optimal: ${context}`);
    }
    const asGood = this.solutionsWith(pair.z).filter(
      (other) => !objective || `${written(objective, other)}` === `${result.objective}`,
    );
    assert.deepEqual(written('margin', pair), this.best('margin', [pair, ...asGood]), `a narrow margin: ${context}`);
  }
}
