// A table with items down the side, or agents. The second is the first on its side, so both are read as lines:
// an agent's line is a column of the first and a row of the second, and an item's line is the other.
import { checkShape } from '../../problem/size-limits.js';
import { sortAgentLines } from './agent-lines.js';
import { type Line, transposed } from './cell.js';
import { sortItemLines } from './item-lines.js';
import { sideOf } from './layout.js';
import { withoutRemarks } from './left-out.js';
import type { CellMatrix, Parts, Reading } from './parts.js';

export function readWide(allColumns: readonly Line[], layout: 'items' | 'agents', reading: Reading): Parts {
  const side = sideOf(allColumns);
  const others = allColumns.filter((column) => column !== side);
  const columns = [side, ...withoutRemarks(others, side, layout, reading)];
  const [names, ...lines] = layout === 'items' ? columns : transposed(columns);
  const { agents, counts, bounds } = sortAgentLines(lines, names[0], layout === 'items' ? 'column' : 'row', reading);

  const crossing = transposed([names, ...agents, ...(counts ? [counts] : [])]);
  const { items, ...terms } = sortItemLines(crossing, agents.length, layout === 'items' ? 'row' : 'column', reading);
  checkShape(agents.length, items.length);
  const ofItems = (line: Line): Line => items.map((at) => line[at]);
  const matrix = (byAgent: readonly (Line | undefined)[]): CellMatrix | undefined =>
    byAgent.some(Boolean) ? byAgent.map((line) => items.map((at) => line?.[at])) : undefined;
  return {
    agents: agents.map(([name]) => name),
    items: ofItems(names),
    values: matrix(agents) ?? [],
    counts: counts && ofItems(counts),
    atLeast: matrix(bounds.atLeast),
    atMost: matrix(bounds.atMost),
    ...terms,
  };
}
