// The rows that make `z` an admissible and fair allocation.
import type { Clause, Row } from '../../linear/model.js';
import { atLeast, atMost, formOf, termsOf, variableForm } from '../../linear/rows.js';
import type { Task } from '../../linear/task.js';
import { sumForm } from '../../notions/forms.js';
import { ModelBuilder } from '../../notions/model-builder.js';
import type { Notion } from '../../notions/notion.js';
import { max } from '../../numbers/integers.js';
import { InputError } from '../../problem/errors.js';
import type { Problem } from '../../problem/problem.js';
import { listed } from './listing.js';

/** No cell is negative, or outside the bounds that the instance sets. */
export const cellRows = ({ terms }: Problem): Row[] => [
  ...terms.least.flatMap((least, cell) => (least === null ? [] : atLeast(variableForm(cell), least))),
  ...terms.most.flatMap((most, cell) => (most === null ? [] : atMost(variableForm(cell), most))),
];

function* rangeOf(variable: number, most: bigint): Generator<Row> {
  yield atLeast(variableForm(variable), 0n);
  yield atMost(variableForm(variable), most);
}

/**
 * A choice between rows gets a 0–1 switch for each. Its big-M is as large as the counts, which does no harm in `Q`:
 * the paper's bound on the running time minds the size of the numbers in `A` only.
 */
function* rowsOfClause(clause: Clause, box: ModelBuilder): Generator<Row> {
  if (clause.length === 1) return yield clause[0];
  const switches: number[] = [];
  for (const row of clause) {
    const isOn = box.variable(0n, 1n);
    const bigM = max(0n, box.highest(row) - row.limit);
    switches.push(isOn);
    yield* rangeOf(isOn, 1n);
    yield atMost(formOf([...termsOf(row), [isOn, bigM]]), row.limit + bigM);
  }
  yield atLeast(sumForm(switches), 1n);
}

function* rowsOfNotion(notion: Notion, box: ModelBuilder): Generator<Row> {
  if (!notion.allKeys) {
    throw new InputError(
      `"${notion.name}" cannot be listed as linear conditions on the allocation, so it has no pilp sentence. ` +
        'Solve with the method auto, or ask for ef, ef:α, ef1, efx, efx0, their graph forms, group-ef, prop or prop1.',
    );
  }
  for (const key of notion.allKeys()) {
    const clause = notion.clause(key);
    if (clause) yield* rowsOfClause(clause, box);
  }
}

/** `z` has an entry of 0 for each entry of `x` beyond the cells, so that `x = z` is the rival that moves nothing. */
export function* fairnessRows(
  problem: Problem,
  fair: readonly Notion[],
  further: readonly Clause[],
  unknowns: number,
): Task<{ rows: Row[]; dimension: number }> {
  const box = new ModelBuilder(problem.terms);
  const parts: Row[][] = [];
  while (box.lower.length < unknowns) parts.push([...rangeOf(box.variable(0n, 0n), 0n)]);
  for (const notion of fair) parts.push(yield* listed(notion.name, rowsOfNotion(notion, box)));
  for (const clause of further) parts.push([...rowsOfClause(clause, box)]);
  return { rows: parts.flat(), dimension: box.lower.length };
}
