// Each piece of evidence as one file.
import type { Box, Point } from '../linear/model.js';
import { evaluate, negated, type Term } from '../linear/rows.js';
import { namesOf, type Question } from '../notions/definitions/definition.js';
import { denseForm } from '../notions/forms.js';
import { toRequest } from '../notions/request.js';
import { inLowestTerms, reducedValues } from '../notions/weights.js';
import { gcdOf, max, min } from '../numbers/integers.js';
import { withPrices } from '../prices/type-prices.js';
import { type Allocation, cellsOf } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import type { Evidence } from '../proof/evidence.js';
import { allOf, type Context, claimOf, type Refuted } from './claims.js';
import { type NamedClause, writeClauses } from './clauses.js';
import { Derivation } from './derivation.js';
import { cancelling, NOTHING, ViprFile } from './file.js';
import { namePremise, variableNames, variableNotes } from './words.js';

/** Beyond this many terms, the clauses of a notion are left out of the allocation's file. */
const MOST_TERMS = 200_000;

export interface Document {
  readonly name: string;
  /** What the file proves, as a sentence. */
  readonly shows: string;
  readonly notes: readonly string[];
  readonly file: ViprFile;
  lines(comment: string): string[];
}

type Of<Kind> = Extract<Evidence, { kind: Kind }>;

const termRows = (problem: Problem): NamedClause[] =>
  problem.terms.rows.map((row, position) =>
    namePremise(problem, problem.terms, { source: 'admissible', key: [BigInt(position)], clause: [row] }),
  );

/** An admissible allocation can lie outside the box, with a payment that no answer needs. */
const boxAround = ({ terms }: Problem, point: Point): Box => ({
  lower: terms.lower.map((least, cell) => min(least, point[cell])),
  upper: terms.upper.map((most, cell) => max(most, point[cell])),
});

/** By the notion's name, where all its clauses can be listed. */
function listedNotions(question: Question): Map<string, NamedClause[]> {
  const { problem, fair } = toRequest(question.problem.instance, namesOf(question));
  const listed = new Map<string, NamedClause[]>();
  for (const { name, allKeys, clause: clauseOf } of fair) {
    const clauses: NamedClause[] = [];
    let room = allKeys ? MOST_TERMS : -1;
    for (const key of allKeys?.() ?? []) {
      const clause = clauseOf(key) ?? [];
      clauses.push(namePremise(problem, problem.terms, { source: name, key, clause }));
      room -= 2 * problem.itemCount * clause.length;
      if (room < 0) break;
    }
    if (room >= 0) listed.set(name, clauses);
  }
  return listed;
}

function allocationDocument(question: Question, allocation: Allocation): Document {
  const { problem } = question;
  const point = cellsOf(allocation);
  const box = boxAround(problem, point);
  const file = new ViprFile(box, variableNames(problem, box));
  const listed = listedNotions(question);
  for (const { choices } of writeClauses(file, box, [...termRows(problem), ...[...listed.values()].flat()])) {
    for (const { row, flag } of choices) point[flag] = evaluate(row, point) <= row.limit ? 1n : 0n;
  }
  file.add('trivial', { sense: 'L', limit: 0n }, []);
  const notions = [...listed.keys(), ...(problem.complete ? ['complete'] : [])];
  const unlisted = question.fair.filter(({ name }) => !listed.has(name));
  return {
    name: 'allocation',
    shows: `The allocation, which is the file's solution, is ${allOf(['admissible', ...notions])}.`,
    notes: unlisted.map(
      ({ name }) =>
        `${name} has too many inequalities to list. What no other file shows of it, "evenhand verify" evaluates.`,
    ),
    file,
    lines: (comment) => file.maximum(comment, NOTHING, point, 0n),
  };
}

function weightsDocument({ problem }: Question, { notion, allocation, support }: Of<'weights'>): Document {
  const point = cellsOf(allocation);
  const box = boxAround(problem, point);
  const file = new ViprFile(box, variableNames(problem, box));
  const rows = writeClauses(file, box, termRows(problem));
  const multipliers = withPrices(problem, point, support);
  const objective = denseForm(reducedValues(problem, { ...support, multipliers: [] }));
  const excess = negated(denseForm(reducedValues(problem, { ...support, multipliers })));
  const value = evaluate(objective, point);
  const sum = multipliers.map(([position, multiplier]): Term => {
    const [row, { constraint }] = [problem.terms.rows[position], rows[position]];
    const [{ limit, ...form }, divisor] = [inLowestTerms(row), gcdOf(row.coefficients)];
    return [
      divisor > 1n ? file.round('rounded', { form, sense: 'L', limit }, [[constraint, 1n]], divisor) : constraint,
      multiplier,
    ];
  });
  file.add('bound', { sense: 'L', limit: value }, [...sum, ...cancelling(file, excess)]);
  return {
    name: `${notion} weights`,
    shows:
      `The allocation satisfies ${notion}: no admissible one has a larger sum of values, weighted ${support.weights.join(', ')} ` +
      'by agent, as one that dominated it would.',
    notes: [],
    file,
    lines: (comment) => file.maximum(comment, objective, point, value),
  };
}

/** VIPR's variables need ranges here, and an amount of money may have none in the instance. */
function moneyRanges({ money }: Problem, { kind }: Refuted): string[] {
  if (!money) return [];
  if (kind === 'challenge')
    return ['Nobody gains who pays more than all the things are worth, which bounds the changes in money.'];
  if (!money.canPay.includes(null)) return [];
  return [
    'A payment without a limit is given a range. Beyond it, money could be moved from those who get most to those who pay ' +
      'most, which would keep every notion and worsen no objective.',
  ];
}

function refutationDocument(question: Question, evidence: Refuted, context: Context): Document {
  const { problem } = question;
  const { kind, name = '', box, refutation } = evidence;
  const file = new ViprFile(box, variableNames(problem, box));
  const premises = refutation.premises.map((premise) => namePremise(problem, box, premise));
  new Derivation(file, box, refutation, writeClauses(file, box, premises)).write();
  return {
    name: `${name} ${kind}`.trim(),
    shows: claimOf(question, evidence, context),
    notes: [...variableNotes(box), ...moneyRanges(problem, evidence)],
    file,
    lines: (comment) => file.infeasible(comment),
  };
}

export function documentOf(question: Question, evidence: Evidence, context: Context): Document {
  if (evidence.kind === 'allocation') return allocationDocument(question, evidence.allocation);
  if (evidence.kind === 'weights') return weightsDocument(question, evidence);
  return refutationDocument(question, evidence, context);
}
