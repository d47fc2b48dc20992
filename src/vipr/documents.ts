// Each piece of evidence as one file.
import type { Box, Clause, Point } from '../linear/model.js';
import { evaluate, formOf, type Term } from '../linear/rows.js';
import type { Request } from '../notions/notion.js';
import { reducedValues } from '../notions/weights.js';
import { max, min } from '../numbers/integers.js';
import { type Allocation, cellOf, cellsOf } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import type { Evidence } from '../proof/evidence.js';
import { type NamedClause, writeClauses } from './clauses.js';
import { Derivation } from './derivation.js';
import { cancelling, NOTHING, ViprFile } from './file.js';
import { cellNames, namePremise, nameRow } from './words.js';

/** Beyond this many terms, the clauses of a notion are left out of the allocation's file. */
const MOST_TERMS = 200_000;

export interface Document {
  readonly name: string;
  /** What the file proves, as a sentence. */
  readonly shows: string;
  readonly file: ViprFile;
  lines(comment: string): string[];
}

type Of<Kind> = Extract<Evidence, { kind: Kind }>;

const termRows = (problem: Problem): NamedClause[] => problem.terms.rows.map((row) => nameRow(problem, row));

/** An admissible allocation can lie outside the box, with a payment that no answer needs. */
const boxAround = ({ terms }: Problem, point: Point): Box => ({
  lower: terms.lower.map((least, cell) => min(least, point[cell])),
  upper: terms.upper.map((most, cell) => max(most, point[cell])),
});

/** By the notion's name, where all its clauses can be listed. */
function listedNotions({ problem, fair }: Request): Map<string, NamedClause[]> {
  const listed = new Map<string, NamedClause[]>();
  for (const { name, allKeys, clause: clauseOf } of fair) {
    const clauses: NamedClause[] = [];
    let room = allKeys ? MOST_TERMS : -1;
    for (const key of allKeys?.() ?? []) {
      const clause = clauseOf(key) ?? [];
      clauses.push(namePremise(problem, { source: name, key, clause }, () => name));
      room -= 2 * problem.itemCount * clause.length;
      if (room < 0) break;
    }
    if (room >= 0) listed.set(name, clauses);
  }
  return listed;
}

function allocationDocument(request: Request, allocation: Allocation): Document {
  const { problem } = request;
  const point = cellsOf(allocation);
  const box = boxAround(problem, point);
  const file = new ViprFile(box, cellNames(problem, 'gets'));
  const listed = listedNotions(request);
  for (const { choices } of writeClauses(file, box, [...termRows(problem), ...[...listed.values()].flat()])) {
    for (const { row, flag } of choices) point[flag] = evaluate(row, point) <= row.limit ? 1n : 0n;
  }
  file.add('trivial', { sense: 'L', limit: 0n }, []);
  const notions = [...listed.keys(), ...(problem.complete ? ['complete'] : [])];
  return {
    name: 'allocation',
    shows: `The allocation, which is the file's solution, is ${['admissible', ...notions].join(' and ')}.`,
    file,
    lines: (comment) => file.maximum(comment, NOTHING, point, 0n),
  };
}

/** The multipliers of the rows that count copies: for each type, the highest bid of those who could take more. */
function pricesOf(problem: Problem, point: Point, reduced: readonly bigint[]): Term[] {
  const { terms, values } = problem;
  return terms.rows.flatMap(({ origin }, position): Term[] => {
    if (origin.rule !== 'count') return [];
    const cells = values.map((_, agent) => cellOf(problem, agent, origin.item));
    const bids = cells.filter((cell) => point[cell] < terms.upper[cell]).map((cell) => reduced[cell]);
    const floor = terms.handsOut[origin.item] ? cells.map((cell) => reduced[cell]).reduce(min) : 0n;
    const price = bids.reduce(max, floor);
    // The row that hands every copy out comes straight after.
    return [price < 0n ? [position + 1, -price] : [position, price]];
  });
}

function weightsDocument({ problem }: Request, { notion, allocation, support }: Of<'weights'>): Document {
  const point = cellsOf(allocation);
  const box = boxAround(problem, point);
  const file = new ViprFile(box, cellNames(problem, 'gets'));
  const rows = writeClauses(file, box, termRows(problem));
  const multipliers = [...support.multipliers, ...pricesOf(problem, point, reducedValues(problem, support))];
  const asForm = (list: readonly bigint[], sign = 1n) => formOf(list.map((entry, cell) => [cell, sign * entry]));
  const objective = asForm(reducedValues(problem, { ...support, multipliers: [] }));
  const excess = asForm(reducedValues(problem, { ...support, multipliers }), -1n);
  const value = evaluate(objective, point);
  const sum = multipliers.map(([position, multiplier]): Term => [rows[position].constraint, multiplier]);
  file.add('bound', { sense: 'L', limit: value }, [...sum, ...cancelling(file, excess)]);
  return {
    name: `${notion} weights`,
    shows:
      `The allocation has ${notion}: no admissible one has a larger sum of values, weighted ${support.weights.join(', ')} ` +
      'by agent, as one that dominated it would.',
    file,
    lines: (comment) => file.maximum(comment, objective, point, value),
  };
}

function claimOf({ fair, efficient }: Request, { kind, name }: Of<'none' | 'challenge' | 'better'>): string {
  const asked = ['admissible', ...[...fair, ...efficient].map((notion) => notion.name)].join(' and ');
  if (kind === 'none') return `No allocation is ${asked}.`;
  if (kind === 'better')
    return `No allocation that is ${asked} is better for ${name}, in one of the ways that there are.`;
  return `The allocation has ${name}, as far as one challenge goes: there is no rival that would show it to lack that.`;
}

function refutationDocument(request: Request, evidence: Of<'none' | 'challenge' | 'better'>): Document {
  const { problem } = request;
  const { kind, name = '', box, refutation } = evidence;
  const cells = kind === 'challenge' ? [] : cellNames(problem, 'gets');
  const file = new ViprFile(
    box,
    box.lower.map((_, variable) => cells[variable] ?? `x ${variable}`),
  );
  const premises = refutation.premises.map((premise) => namePremise(problem, premise, (_: Clause) => kind));
  new Derivation(file, box, refutation, writeClauses(file, box, premises)).write();
  return {
    name: `${name} ${kind}`.trim(),
    shows: claimOf(request, evidence),
    file,
    lines: (comment) => file.infeasible(comment),
  };
}

export function documentOf(request: Request, evidence: Evidence): Document {
  if (evidence.kind === 'allocation') return allocationDocument(request, evidence.allocation);
  return evidence.kind === 'weights' ? weightsDocument(request, evidence) : refutationDocument(request, evidence);
}
