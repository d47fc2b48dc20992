// A forger may cite any key at all. So a solver that is granted the clauses of very many must still fail to refute a truth.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { formatRational, rational, subtract } from '../../src/numbers/rational.js';
import { readRational } from '../../src/proof/untrusted-json.js';
import { batchLine } from '../support/brute-force.js';
import {
  listOf,
  pick,
  randomInstance,
  randomMoneyQuestion,
  randomQuestion,
  withLimits,
} from '../support/random-questions.js';
import { prove, wanted } from './forger.js';
import { verifyWithout } from './mutants.js';
import { certified, HEAD, isTrue, refutationsIn } from './support.js';

const ROUNDS = 80;
const TRIES = 400;

function randomPremises(random, { values }, sources) {
  const [agents, types] = [values.length, values[0].length];
  const lengths = [1, 2, 2, 3, 3, 4, 5, 8, 8, agents, 1 + agents, 1 + types, 1 + agents + types, 1 + agents * types];
  const entry = () => pick(random, [-1, 0, 0, 0, 1, 1, 1, 2, 2, 3, randomInteger(random, -9, 40)]);
  return Object.keys(sources).flatMap((source) =>
    listOf(TRIES, () => listOf(pick(random, lengths), entry))
      .filter((key) => sources[source](key.map(BigInt)))
      .slice(0, 40)
      .map((key) => [source, ...key]),
  );
}

/** That there is no answer, and that none passes a bound just short of the optimum. */
function falseClaims(random, { fair, efficient, objective, ...rest }) {
  const none = { ...HEAD, status: 'none', fair, efficient, refutation: wanted() };
  if (!objective) return [none];
  const { name, value, optimality } = objective;
  const bound = value.slice(0, name === 'nash' ? 2 : 1);
  const step = rational(/^(min-|fewest-|least-)/.test(name) ? -1n : 1n, pick(random, [1n, 1000n]));
  bound.push(formatRational(subtract(readRational(bound.pop()), step)));
  const agents = rest.allocation.length;
  const ideals = pick(random, [optimality.ideals, null]) ?? listOf(2 + agents, () => randomInteger(random, 1, 30));
  const contests = name === 'nash' ? [bound[0] < agents, bound[0] > 0].filter(Boolean) : [true];
  const proof = optimality.lemmas
    ? wanted()
    : { ...(name === 'nash' && { ideals }), refutations: contests.map(() => wanted()) };
  return [none, { ...rest, fair, efficient, objective: { name, value, bound, optimality: proof } }];
}

const QUESTIONS = {
  'every notion and objective': (random) => randomQuestion(random, 100),
  nash: (random) => {
    const { counts, values } = randomInstance(random, 100);
    const instance = { counts, values: values.map((row) => row.map((value) => `${value}`.replace('-', ''))) };
    return { instance, fair: [], efficient: pick(random, [[], ['complete']]), objective: 'nash' };
  },
  limits: (random) => randomQuestion(random, 100, withLimits(random, randomInstance(random, 100))),
  money: randomMoneyQuestion,
};

for (const [name, make] of Object.entries(QUESTIONS)) {
  test(`no choice of premises proves a false claim: ${name}`, async () => {
    const random = seededRandom(7);
    let granted = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const question = make(random);
      const { instance } = question;
      const { certificate } = await certified(question);
      if (certificate.status === 'none') continue;
      // The keys of a real proof give the tightest clauses.
      const honest = refutationsIn(certificate).flatMap(({ premises }) => premises);
      const cite = (sources) => {
        const isGranted = ([source, ...key]) => sources[source]?.(key.map(BigInt));
        const premises = [...randomPremises(random, instance, sources), ...honest.filter(isGranted)];
        granted += premises.length;
        return premises;
      };
      for (const forged of falseClaims(random, certificate)) {
        assert.ok(!isTrue(instance, forged), batchLine(question));
        const { outcome } = verifyWithout(null, instance, forged, (...setting) => prove(...setting, cite));
        assert.equal(outcome, 'refused', `${batchLine(question)}\n${JSON.stringify(forged)}`);
      }
    }
    assert.ok(granted > 10 * ROUNDS, `only ${granted} premises were granted`);
  });
}
