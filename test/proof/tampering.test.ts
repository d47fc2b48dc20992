// Spoiling the proof of a true claim cannot make the claim false. So these tests make the claim itself false, as the
// brute force judges it, and then try the proof on it both as it was and tampered with.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { verify } from '../../src/proof/verify.js';
import { BruteForce, batchLine } from '../support/brute-force.js';
import { listOf, pick, randomNames, randomQuestion } from '../support/random-questions.js';
import { assertRefused, certified, HEAD, isTrue, refutationsIn } from './support.js';

const samples = [];
for (const random = seededRandom(1); samples.length < 200; ) {
  const question = randomQuestion(random, 200);
  const { certificate } = await certified(question);
  const isBranched = refutationsIn(certificate).some(({ lemmas }) => lemmas.length > 1);
  if (isBranched || random() < 0.3) samples.push({ question, certificate });
}

const nudged = (random, value) => `${BigInt(value) + pick(random, [-2n, -1n, 1n, 1n, 2n])}`;
const anyIndex = (random, list) => randomInteger(random, 0, list.length - 1);
const branchesOf = ({ lemmas }) => lemmas.flatMap(([, branches]) => branches);
const sumsOf = (refutation) =>
  [...refutation.lemmas.map((lemma) => lemma[2]), ...branchesOf(refutation).map((branch) => branch[3])].filter(
    Array.isArray,
  );

/** Each changes a refutation in place, and returns something false if it has nothing to change. */
const TAMPERINGS = {
  'a dropped branch'(random, { lemmas }) {
    const branches = pick(
      random,
      lemmas.map((lemma) => lemma[1]).filter(({ length }) => length > 0),
    );
    return branches?.splice(anyIndex(random, branches), 1);
  },
  'a dropped lemma': (random, { lemmas }) => lemmas.splice(anyIndex(random, lemmas), 1),
  'a dropped assumption': (random, { lemmas }) => pick(random, lemmas)[0].pop(),
  'a changed multiplier'(random, refutation) {
    const sum = pick(random, sumsOf(refutation));
    if (!sum?.length) return false;
    const at = anyIndex(random, sum) | 1;
    return sum.splice(at, 1, pick(random, [0, `${-BigInt(sum[at])}`, nudged(random, sum[at])]));
  },
  'a moved split'(random, refutation) {
    const bound = pick(random, [...branchesOf(refutation), ...refutation.lemmas.flatMap(([assume]) => assume)]);
    return bound?.splice(2, 1, nudged(random, bound[2]));
  },
  'a changed premise'(random, { premises }) {
    const premise = pick(random, premises);
    if (!premise) return false;
    const at = randomInteger(random, 1, premise.length - 1);
    return premise.splice(at, 1, nudged(random, premise[at]));
  },
};

function tampered(random, certificate, tamper) {
  const copy = structuredClone(certificate);
  const refutation = pick(random, refutationsIn(copy));
  return refutation && tamper(random, refutation) ? copy : null;
}

for (const [name, tamper] of Object.entries(TAMPERINGS)) {
  test(`${name} is noticed, unless the proof could do without`, () => {
    const random = seededRandom(2);
    const verdicts = samples.flatMap(({ question, certificate }) => {
      const copy = tampered(random, certificate, tamper);
      return copy ? [verify(question.instance, copy).valid] : [];
    });
    const refused = verdicts.filter((valid) => !valid).length;
    assert.ok(refused > 15 && refused > verdicts.length / 2, `${refused} of ${verdicts.length} were refused`);
  });
}

function neighbourOf(random, original) {
  const instance = JSON.parse(JSON.stringify(original));
  const { values, counts } = instance;
  const [agent, item] = [anyIndex(random, values), anyIndex(random, counts)];
  const change = pick(random, [
    () => values[agent].splice(item, 1, pick(random, ['0', '1', '7', pick(random, values.flat())])),
    () => values.reverse(),
    () => counts.splice(item, 1, Math.abs(counts[item] + pick(random, [-1, 1]))),
    () => instance.graph.splice(0, Infinity, ...original.graph.map(([from, to]) => [to, from])),
    () => delete instance[pick(random, ['entitlements', 'capacities', 'atLeast', 'atMost'])],
    () => Object.assign(instance, { capacities: values.map(() => randomInteger(random, 1, 4)) }),
  ]);
  change();
  return instance;
}

/** The certificate, with the objective's value and the proofs' names made to fit the changes. */
function restated({ instance }, certificate, changes) {
  const { objective, proofs, ...rest } = { ...certificate, ...changes };
  if (rest.status === 'none') return rest;
  const kept = Object.entries(proofs).filter(([name]) => [...rest.fair, ...rest.efficient].includes(name));
  const held = rest.allocation.map((bundle) => bundle.map(BigInt));
  const value = objective && new BruteForce({ instance }).value(objective.name, held);
  return { ...rest, proofs: Object.fromEntries(kept), ...(objective && { objective: { ...objective, value } }) };
}

function anyAllocation(random, question) {
  const { admissible } = new BruteForce(question).world;
  const nothing = question.instance.values.map((row) => row.map(() => 0n));
  return (pick(random, admissible) ?? nothing).map((bundle) => bundle.map(String));
}

/** Each makes a claim that may well be false, with the best proof that it can borrow. */
const FORGERIES = {
  'another instance': (random, { instance }, certificate) => [neighbourOf(random, instance), certificate],
  'another allocation': (random, question, certificate) =>
    certificate.status === 'found' && [
      question.instance,
      restated(question, certificate, { allocation: anyAllocation(random, question) }),
    ],
  'another request'(random, question, certificate) {
    const list = pick(random, ['fair', 'efficient']);
    const [dropped, added] = [
      pick(random, certificate[list]),
      pick(random, randomNames(random, question.instance)[list]),
    ];
    const renamed =
      dropped === 'complete'
        ? certificate
        : JSON.parse(JSON.stringify(certificate).replaceAll(`"${dropped}"`, `"${added}"`));
    const names = certificate[list].filter((name) => name !== dropped);
    return [question.instance, restated(question, renamed, { [list]: random() < 0.3 ? names : [...names, added] })];
  },
  'a flipped verdict'(random, question, certificate) {
    const { fair, efficient } = certificate;
    const head = { ...HEAD, fair, efficient };
    if (certificate.status === 'found') {
      const refutation = pick(random, refutationsIn(certificate)) ?? {
        forms: [],
        premises: [],
        lemmas: [[[], [], []]],
      };
      return [question.instance, { ...head, status: 'none', refutation }];
    }
    const weights = question.instance.values.map(() => randomInteger(random, 0, 3));
    const proof = pick(random, [{ weights }, { refutations: [] }, { refutations: [certificate.refutation] }]);
    const proofs = Object.fromEntries(efficient.filter((name) => name !== 'complete').map((name) => [name, proof]));
    return [question.instance, { ...head, status: 'found', allocation: anyAllocation(random, question), proofs }];
  },
};

for (const [name, forge] of Object.entries(FORGERIES)) {
  test(`${name} is never proved falsely`, () => {
    const random = seededRandom(3);
    let falseClaims = 0;
    for (const { question, certificate } of listOf(3, () => samples).flat()) {
      const [instance, forged] = forge(random, question, certificate) || [];
      if (!forged || isTrue(instance, forged)) continue;
      falseClaims++;
      for (const attempt of [forged, ...Object.values(TAMPERINGS).map((tamper) => tampered(random, forged, tamper))]) {
        if (attempt && verify(instance, attempt).valid)
          assert.fail(`${batchLine({ instance })}\n${JSON.stringify(attempt)}`);
      }
    }
    assert.ok(falseClaims > 50, `only ${falseClaims} false claims were tried`);
  });
}

test('a trade that improves nobody excludes nothing', () => {
  const instance = {
    values: [
      [1, 1],
      [1, 1],
    ],
  };
  const forged = (trade) => ({
    ...HEAD,
    status: 'none',
    fair: [],
    efficient: ['complete', 'pareto'],
    refutation: { forms: [], premises: [['pareto', ...trade]], lemmas: [[[], [], 'p0']] },
  });
  // Nothing ever stands in the way of the first four, so each would refute any request. The last is an even swap.
  for (const trade of [[], [0, 0, 0, 1], [0, 1, 0, 1, 1, 0, 0, 1], [0, 1, 0, 0], [0, 1, 0, 1, 1, 0, 1, 1]]) {
    assertRefused(instance, forged(trade), /premise 0: it does not follow from "pareto"/);
  }
});

test('a trade of a real refutation is refused once reversed', () => {
  let reversed = 0;
  for (const { question, certificate } of samples) {
    const copy = structuredClone(certificate);
    const trade = refutationsIn(copy)
      .flatMap(({ premises }) => premises)
      .find(([source]) => source.includes('pareto'));
    if (!trade) continue;
    for (let at = 1; at < trade.length; at += 4) trade.splice(at, 2, trade[at + 1], trade[at]);
    assertRefused(question.instance, copy, /does not follow from/);
    reversed++;
  }
  assert.ok(reversed > 15, `only ${reversed} trades were reversed`);
});
