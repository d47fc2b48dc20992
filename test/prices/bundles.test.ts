import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from '../../src/api/check.js';
import { solve } from '../../src/api/solve.js';
import { refuteRivals } from '../../src/certify/by-prices/refute.js';
import { MostWelfare } from '../../src/decide/most-welfare.js';
import { PriceTree } from '../../src/decide/price-tree.js';
import { smallestPart } from '../../src/decide/trades/smallest-part.js';
import { counters } from '../../src/linear/counters.js';
import { finish } from '../../src/linear/task.js';
import { toRequest } from '../../src/notions/request.js';
import { weightsProve } from '../../src/notions/weights.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { Demand } from '../../src/prices/bundles/demand.js';
import { supportByFlow } from '../../src/prices/flow/flow-support.js';
import { allocationAt } from '../../src/problem/allocation.js';
import { checkRefutation } from '../../src/proof/refutation-check.js';
import { verify } from '../../src/proof/verify.js';
import { BruteForce, batchLine } from '../support/brute-force.js';
import { most, total } from '../support/brute-force-world.js';
import { listOf, pick, randomInstance, shuffled, withLimits } from '../support/random-questions.js';

const someOf = (random, length, size) =>
  shuffled(random, [...Array(length).keys()])
    .slice(0, size)
    .sort((left, right) => left - right);

test('a demand is the best bundle under clashes, sizes and needs', () => {
  const random = seededRandom(161);
  const seen = { some: 0, none: 0 };
  for (let round = 0; round < 1500; round++) {
    const places = listOf(7, () => ({ range: pick(random, [1, 1, 1, 2]) }));
    const rows = listOf(randomInteger(random, 0, 6), () => {
      const counted = someOf(random, 7, pick(random, [2, 2, 3, 4, 7]));
      const largest = pick(random, [1, 1, 4]);
      const sizes = counted.map(() => randomInteger(random, 1, largest));
      return { places: counted, sizes, limit: randomInteger(random, 1, 2 * largest), isNeed: random() < 0.25 };
    });
    const demand = new Demand({ places, rows });
    if (random() < 0.3) demand.least[randomInteger(random, 0, 6)] = 1;
    const gains = Float64Array.from(places, () => randomInteger(random, -4, 9));
    const gainOf = (bundle) => gains.reduce((sum, gain, place) => sum + gain * bundle[place], 0);
    const fits = (bundle) =>
      demand.least.every((least, place) => least <= bundle[place] && bundle[place] <= places[place].range) &&
      rows.every((row) => {
        const load = row.places.reduce((sum, place, term) => sum + row.sizes[term] * bundle[place], 0);
        return row.isNeed ? load >= row.limit : load <= row.limit;
      });
    const bundles = places
      .reduce((all, { range }) => all.flatMap((start) => listOf(range + 1, (copies) => [...start, copies])), [[]])
      .filter(fits);
    const best = finish(demand.bestAt(gains));
    seen[best ? 'some' : 'none']++;
    assert.equal(best ? gainOf(best) : -Infinity, Math.max(...bundles.map(gainOf)), JSON.stringify({ rows, gains }));
    assert.ok(!best || fits(best));
  }
  assert.ok(seen.some > 1000 && seen.none > 30, JSON.stringify(seen));
});

/** Sizes on shared rows and on own ones leave the mixtures fractional, so that the tree has to split. */
function knapsacks(random) {
  const sizes = () => listOf(4, () => randomInteger(random, 1, 5));
  return {
    counts: listOf(4, () => 1),
    values: listOf(3, () => listOf(4, () => randomInteger(random, 0, 12))),
    limits: [
      { sizes: sizes(), atMost: randomInteger(random, 4, 7) },
      { sizes: sizes(), agents: [0, 1], together: true, atMost: randomInteger(random, 4, 9) },
    ],
  };
}

function* questions(seed, count) {
  const random = seededRandom(seed);
  for (let round = 0; round < count; round++) {
    const instance = round % 2 ? knapsacks(random) : withLimits(random, randomInstance(random, 300));
    const question = { instance, fair: [], efficient: random() < 0.3 ? ['pareto', 'complete'] : ['pareto'] };
    const oracle = new BruteForce(question);
    const { problem, efficient } = toRequest(oracle.world.instance, question);
    if (oracle.world.admissible.length === 0) continue;
    const held = pick(random, random() < 0.6 ? oracle.solutions : oracle.world.admissible);
    yield {
      oracle,
      world: oracle.world,
      problem,
      pareto: efficient[0],
      held,
      context: batchLine({ ...question, held }),
    };
  }
}

test('the largest total by prices is the largest, and their bound is no lower', () => {
  const seen = { optimum: 0, split: 0 };
  for (const { world, problem, context } of questions(162, 600)) {
    const largest = most(world.admissible.map((rival) => total(world.own(rival))));
    const [search, before] = [MostWelfare.of(problem), counters.nodes];
    finish(search.finish());
    assert.ok(!search.best || world.isAdmissible(search.best), context);
    assert.ok(!search.tree?.root || search.tree.root.total >= largest, context);
    if (search.isOptimal) assert.equal(total(world.own(search.best)), largest, context);
    if (search.isOptimal && search.tree) seen[counters.nodes > before + 2 ? 'split' : 'optimum']++;
  }
  assert.ok(seen.optimum > 50 && seen.split > 30, JSON.stringify(seen));
});

const changedBy = (problem, held, changes) =>
  allocationAt(
    problem,
    changes.reduce((cells, [cell, copies]) => cells.with(cell, cells[cell] + copies), held.flat()),
  );

function assertDominates(world, rival, held, context) {
  const gains = world.own(rival).map((worth, agent) => worth - world.own(held)[agent]);
  assert.ok(gains.every((gain) => gain >= 0n) && total(gains) > 0n, context);
}

test('prices judge efficiency as the brute force does, and what they prove can be checked', () => {
  const seen = { efficient: 0, dominated: 0, certified: 0, givenUp: 0 };
  for (const { oracle, world, problem, pareto, held, context } of questions(163, 700)) {
    const tree = finish(PriceTree.of(problem, 'dominating', held));
    if (!tree) continue;
    const rival = finish(tree.next());
    seen[rival ? 'dominated' : rival === null ? 'efficient' : 'givenUp']++;
    if (rival !== undefined) assert.equal(rival === null, oracle.holds('pareto', held), context);
    if (rival) {
      const near = changedBy(problem, held, smallestPart(problem, held, rival));
      assert.ok(world.isAdmissible(near), context);
      assertDominates(world, near, held, context);
    }
    const [{ model }] = pareto.challenges(held);
    const refutation = finish(refuteRivals(problem, model, held));
    if (refutation) assert.doesNotThrow(() => checkRefutation(model, refutation), context);
    if (refutation) seen.certified++;
  }
  assert.ok(seen.certified > 150 && seen.efficient > seen.certified && seen.dominated > 50, JSON.stringify(seen));
  assert.ok(seen.givenUp < 10, JSON.stringify(seen));
});

test('a flow finds weights that prove efficiency, or an exchange that gains', () => {
  const seen = { even: 0, uneven: 0, exchange: 0 };
  for (const { oracle, world, problem, held, context } of questions(164, 600)) {
    const found = finish(supportByFlow(problem, held));
    if (Array.isArray(found)) assertDominates(world, changedBy(problem, held, found), held, context);
    else if (found)
      assert.ok(weightsProve(problem, held, found.weights, found.multipliers) && oracle.holds('pareto', held), context);
    if (found)
      seen[Array.isArray(found) ? 'exchange' : found.weights.some((weight) => weight > 1n) ? 'uneven' : 'even']++;
  }
  assert.ok(
    Object.values(seen).every((count) => count > 10),
    JSON.stringify(seen),
  );
});

test('a timetable whose clashes overlap is solved, certified and checked, and a worse one is caught', async () => {
  const random = seededRandom(165);
  const values = listOf(30, () => listOf(12, () => randomInteger(random, 0, 9)));
  const instance = {
    counts: listOf(12, () => randomInteger(random, 3, 9)),
    values,
    atMost: values.map((row) => row.map(() => 1)),
    limits: [
      ...listOf(14, () => ({ items: someOf(random, 12, 2), atMost: 1 })),
      { sizes: listOf(12, () => pick(random, [2, 3, 4])), atMost: 10 },
    ],
  };
  for (const [asked, step] of [
    [{ fair: [], objective: 'welfare' }, 'most-welfare'],
    [{ fair: ['feasible-ef1'] }, 'reweighting'],
  ]) {
    const options = { ...asked, efficient: ['pareto'], timeLimit: Infinity };
    const result = await solve(instance, { ...options, certificate: true, stats: true });
    assert.equal(result.stats.decidedBy, step);
    const verdict = verify(instance, result.certificate);
    assert.ok(verdict.valid && (!asked.objective || /It is optimal/.test(verdict.message)), verdict.message);
    assert.equal((await check(instance, result.allocation, options)).holds, true);
    const worse = result.allocation.with(
      0,
      listOf(12, () => 0n),
    );
    const { checks } = await check(instance, worse, { fair: [], efficient: ['pareto'], timeLimit: Infinity });
    assert.deepEqual([checks[0].holds, checks[0].witness.kind], [false, 'trade']);
  }
});
