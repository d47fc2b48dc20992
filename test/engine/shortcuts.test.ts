import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Cuts } from '../../src/decide/cuts.js';
import { favouriteGoodBounds } from '../../src/decide/favourite-good-bounds.js';
import { generateInstance } from '../../src/experiments/generators/generate.js';
import { FAMILIES } from '../../src/experiments/generators/models.js';
import { Solver } from '../../src/ilp/solver.js';
import { complement, satisfies } from '../../src/linear/rows.js';
import { finish, shared, within } from '../../src/linear/task.js';
import { admissibleModel } from '../../src/notions/definitions/admissible.js';
import { toRequest } from '../../src/notions/request.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { marketPoint } from '../../src/prices/market/equilibrium.js';
import { supportingWeights } from '../../src/prices/supporting-weights.js';
import { readInstance } from '../../src/problem/validate.js';
import { checkRefutation } from '../../src/proof/refutation-check.js';
import { anneal } from '../../src/propose/annealing/annealing.js';
import { EnvyLandscape } from '../../src/propose/annealing/envy-landscape.js';
import { searchWithCoarseCuts } from '../../src/propose/coarse-cuts.js';
import { cutExactShares } from '../../src/propose/exact-shares/exact-shares.js';
import { facesAround } from '../../src/propose/faces.js';
import { pinLargeThings, suitsPinning } from '../../src/propose/pinning/pinning.js';
import { assertProved, certified } from '../proof/support.js';
import { BruteForce, batchLine } from '../support/brute-force.js';
import { pick, randomInstance, randomNames } from '../support/random-questions.js';

function prepared(question) {
  const request = toRequest(readInstance(question.instance), question);
  const { problem } = request;
  const box = admissibleModel(problem);
  const market = shared(() => marketPoint(problem));
  const setting = { request, problem, box, given: box.clauses, demanded: [], cuts: new Cuts(request), market };
  return { request, problem, setting, market: finish(market()) };
}

const pointsInstance = (index, agents, items, most) =>
  generateInstance('household', 1, index, { agents: [agents, agents], items: [items, items], copies: [1n, most] });

test('the bounds by favourite goods hold for every answer, and each has a proof that checks', () => {
  const random = seededRandom(1);
  let [rows, roundings] = [0, 0];
  for (let round = 0; round < 400; round++) {
    const instance = round % 4 ? randomInstance(random) : pointsInstance(round, 2, 6, 1n);
    const efficient = pick(random, [['complete'], [pick(random, randomNames(random, instance).efficient)]]);
    if (efficient[0] === 'graph-pareto' && !instance.graph) continue;
    const question = { instance, fair: ['ef'], efficient };
    const { request, setting } = prepared(question);
    finish(setting.cuts.open());
    const oracle = new BruteForce(question);
    for (const implied of favouriteGoodBounds(request, (row) => [...setting.given, ...setting.cuts.about(row)])) {
      for (const answer of oracle.solutions) assert.ok(satisfies(answer.flat(), [implied.row]), batchLine(question));
      const solver = new Solver({ ...setting.box, clauses: [] }, { record: true });
      solver.addImplied(implied);
      solver.add([complement(implied.row)]);
      assert.equal(finish(solver.next()), null);
      checkRefutation(setting.box, finish(solver.refutation()));
      rows++;
      if (implied.after) roundings++;
    }
  }
  assert.ok(rows > 500 && roundings > 200, `${rows} rows, ${roundings} roundings`);
});

test('the landscape foretells what an exchange does to its cost', () => {
  const random = seededRandom(2);
  for (let round = 0; round < 40; round++) {
    const { problem, market } = prepared({ instance: pointsInstance(round, 4, 7, 2n) });
    const landscape = new EnvyLandscape(problem, market.allocation, round % 2 === 0);
    for (let step = 0; step < 200; step++) {
      const [giver, taker] = [randomInteger(random, 0, 3), randomInteger(random, 0, 3)];
      const [item, returned] = [randomInteger(random, 0, 6), randomInteger(random, 0, 7)];
      const holds = (agent, type) => type === 7 || landscape.copies[7 * agent + type] > 0;
      if (giver === taker || item === returned || !holds(giver, item) || !holds(taker, returned)) continue;
      const exchange = { giver, taker, item, returned };
      const foretold = landscape.cost + landscape.riseBy(exchange, Infinity);
      landscape.make(exchange);
      assert.ok(Math.abs(landscape.cost - foretold) < 1e-6, `round ${round}: ${landscape.cost} is not ${foretold}`);
    }
  }
});

test('annealing alone finds the answers of small instances', () => {
  let solvable = 0;
  for (let round = 0; round < 40; round++) {
    const question = { instance: pointsInstance(round, 3, 6, 1n), fair: [round % 2 ? 'ef' : 'efx'] };
    const oracle = new BruteForce(question);
    if (oracle.solutions.length === 0) continue;
    const { setting } = prepared(question);
    const allocation = finish(within(1_000_000, anneal(setting)));
    oracle.assertRight({ status: allocation ? 'found' : 'unknown', allocation: allocation ?? null });
    solvable++;
  }
  assert.ok(solvable > 25);
});

test('pinning alone finds most answers where a house stands beside shares, and only answers', () => {
  const random = seededRandom(4);
  let [solvable, found] = [0, 0];
  for (let round = 0; round < 30; round++) {
    const values = [0, 1, 2].map(() => [
      randomInteger(random, 15, 35),
      ...[0, 1].map(() => randomInteger(random, 3, 9)),
    ]);
    const question = { instance: { counts: [1, 9, 7], values } };
    const oracle = new BruteForce(question);
    const { request, setting } = prepared(question);
    assert.ok(suitsPinning(request));
    const allocation = finish(within(30_000, pinLargeThings(setting)));
    if (allocation) oracle.assertRight({ status: 'found', allocation });
    solvable += oracle.solutions.length > 0;
    found += Boolean(allocation);
  }
  assert.ok(solvable > 15 && found > 0.7 * solvable, `${found} of ${solvable}`);
});

test('an allocation that spreads over a whole face is efficient', () => {
  let faces = 0;
  for (let round = 0; round < 40; round++) {
    const instance = generateInstance(round % 2 ? 'ratings' : 'astronomic', 3, round, { copies: [100n, 200n] });
    const { problem, market } = prepared({ instance });
    for (const cells of facesAround(problem, market.weights)) {
      const spread = market.allocation.map((bundle) => bundle.map(() => 0n));
      for (const [item, count] of problem.counts.entries()) {
        const holders = cells.filter((cell) => cell % problem.itemCount === item);
        for (const [rank, cell] of holders.entries()) {
          spread[Math.floor(cell / problem.itemCount)][item] = rank > 0 ? 1n : count + 1n - BigInt(holders.length);
        }
      }
      assert.ok(finish(supportingWeights(problem, spread)), batchLine({ instance }));
      faces++;
    }
  }
  assert.ok(faces >= 40);
});

test('coarse cuts find answers that lie far from the market point', () => {
  for (const index of [159, 223, 329, 490]) {
    const question = { instance: generateInstance('house-and-shares', 7, index) };
    const { setting } = prepared(question);
    const allocation = finish(searchWithCoarseCuts(setting));
    assert.ok(allocation && new BruteForce(question).holds('ef', allocation), `instance ${index}`);
  }
});

test('cutting exact shares gives many like-minded agents their exact shares, at any count and entitlement', () => {
  for (let index = 0; index < 8; index++) {
    const most = index % 2 ? 10n ** 30n : 500n;
    const { counts, values } = generateInstance('market-price', 1, index, {
      agents: [9, 9],
      items: [30, 30],
      copies: [100n, most],
    });
    const entitlements = values.map((_, agent) => (index < 4 ? 1 : 1 + (agent % 2)));
    const whole = BigInt(entitlements.reduce((total, part) => total + part));
    const total = counts.reduce((worth, count, item) => worth + BigInt(count) * BigInt(values[0][item]), 0n);
    const instance = {
      counts: [...counts, whole - (total % whole)],
      values: values.map((row, agent) => [...row, 1].map((value) => value * (agent + 1))),
      entitlements,
    };
    const { setting } = prepared({ instance });
    const allocation = finish(cutExactShares(setting));
    assert.ok(allocation && new BruteForce({ instance }).holds('ef', allocation), `instance ${index}`);
  }
});

test('equal values on few copies are decided, with proof', async () => {
  const verdicts = new Set();
  for (let index = 0; index < 12; index++) {
    const sizes = { agents: [3, 3], items: index % 2 ? [5, 5] : [10, 10], copies: [3n, 9n] };
    const instance = generateInstance('market-price', 1, index, sizes);
    const { result, certificate } = await certified({ instance });
    assertProved(instance, certificate);
    verdicts.add(result.status);
  }
  assert.deepEqual([...verdicts].sort(), ['found', 'none']);
});

test('fresh instances of every family are decided, with proof', async () => {
  for (const family of Object.keys(FAMILIES)) {
    for (let index = 0; index < 3; index++) {
      const instance = generateInstance(family, 11, index);
      assertProved(instance, (await certified({ instance })).certificate);
    }
  }
});

test('a trade between groups is split on its copies, not on the wide gains', async () => {
  const values = [
    [36n, 90n, 38n, 43n],
    [29n, 32n, 2n, 26n],
    [43n, 82n, 10n, 91n],
  ].map((row) => row.map((value) => value * 10n ** 20n));
  for (const [agent, item] of [
    [0, 0],
    [1, 0],
    [2, 1],
    [2, 3],
  ])
    values[agent][item]++;
  const instance = { counts: [0, 1, 2, 2], values };
  const question = {
    instance,
    fair: ['ef1'],
    efficient: ['complete', 'group-pareto:2', 'pareto'],
    objective: 'leximin',
  };
  new BruteForce(question).assertRight((await certified(question)).result);
});
