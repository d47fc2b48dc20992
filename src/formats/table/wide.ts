// A table with items down the side, or agents. The second is the first on its side, so both are read as lines:
// an agent's line is a column of the first and a row of the second, and an item's line is the other.
import { checkShape } from '../../problem/size-limits.js';
import type { TableReading } from '../reading.js';
import { listsClashes, sortAgentLines } from './agent-lines.js';
import type { Amounts } from './amounts.js';
import { boundedLines } from './bounded.js';
import { isFilled, isNumber, type Line, transposed } from './cell.js';
import { sortItemLines } from './item-lines.js';
import { sideOf } from './layout.js';
import { withoutRemarks } from './left-out.js';
import { holdsLotTotals, withoutLotWords } from './lot-totals.js';
import type { CellMatrix, Parts } from './parts.js';
import { refuseWordsWithoutScale } from './ratings.js';
import { loadLabelOf } from './term-words.js';

/** The names of the items, then the lines that have a cell for each. */
function linesOf(allColumns: readonly Line[], amounts: Amounts, reading: TableReading) {
  const sideAt = allColumns.indexOf(sideOf(allColumns, reading.roles));
  reading.roles.note(allColumns[sideAt][0], 'column', 'names');
  const others = amounts.withoutRows(allColumns, allColumns[sideAt]);
  const [side] = others.splice(sideAt, 1);
  refuseWordsWithoutScale(others, reading);
  if (reading.roles.layout === 'items') {
    const bounded = boundedLines(others, side.slice(1), reading.bounded);
    const kept = withoutRemarks(others, side, (line) => bounded.isBounded(line) || listsClashes(line), reading);
    return { names: side, lines: kept, ...bounded };
  }
  const things = others.filter(([label, ...cells]) => !amounts.take(label, cells, side.slice(1), 'column'));
  const kept = withoutRemarks(things, side, ([{ text }]) => loadLabelOf(text) !== undefined, reading);
  const [names, ...lines] = transposed([side, ...kept]);
  return { names, lines, ...boundedLines(lines, names.slice(1), reading.bounded) };
}

export function readWide(allColumns: readonly Line[], amounts: Amounts, reading: TableReading): Parts {
  const { names, lines, isBounded, boundsProperty } = linesOf(allColumns, amounts, reading);
  const sorted = sortAgentLines(lines, names[0], isBounded, reading);
  const { agents, counts, salePrices, clashes, bounds } = sorted;
  const crossing = transposed([names, ...agents, ...(counts ? [counts] : [])]);
  const { items, ...terms } = sortItemLines(crossing, agents.length, boundsProperty, reading);
  checkShape(agents.length, items.length);
  const loads = terms.loads.map(({ label, cells }) => {
    const forAll = sorted.properties.map((line) => line[names.indexOf(label)]).find(isNumber);
    return { label, cells: forAll ? cells.map((cell) => (isFilled(cell) ? cell : forAll)) : cells };
  });
  const ofItems = (line: Line): Line => items.map((at) => line[at]);
  const matrix = (byAgent: readonly (Line | undefined)[]): CellMatrix | undefined =>
    byAgent.some(Boolean) ? byAgent.map((line) => items.map((at) => line?.[at])) : undefined;
  const areTotals = holdsLotTotals(sorted, reading);
  return {
    agents: agents.map(([name]) => (areTotals ? withoutLotWords(name) : name)),
    items: ofItems(names),
    values: matrix(agents) ?? [],
    counts: counts && ofItems(counts),
    salePrices: salePrices && ofItems(salePrices),
    clashes: clashes && ofItems(clashes),
    atLeast: matrix(bounds.atLeast),
    atMost: matrix(bounds.atMost),
    properties: sorted.properties.map((line) => ({ label: line[0], cells: ofItems(line) })),
    amounts: amounts.found,
    holds: areTotals ? 'lot totals' : undefined,
    ...terms,
    loads,
  };
}
