// A row for each person, with the names of what they want: under "1st choice, 2nd choice", or in one cell as "a;b;c;".
import { quoted } from '../../problem/fields.js';
import { checkShape } from '../../problem/size-limits.js';
import { folded } from '../names.js';
import type { TableReading } from '../reading.js';
import { isBlank } from '../spelling.js';
import { type Cell, CellError, cleaned, holdsText, isNumber, type Line, transposed } from './cell.js';
import { isItemLabel } from './labels.js';
import { sideOf } from './layout.js';
import { leaveOut } from './left-out.js';
import type { CellMatrix, Parts } from './parts.js';
import { isChoiceLabel, isChoiceWord, isOrdinal, mentionsRank } from './rank-words.js';

/** As Microsoft Forms writes a ranking: everyone lists the same things. */
function holdsOrders([, ...cells]: Line): boolean {
  const sorted = ({ text }: Cell): string => text.split(';').sort().join();
  return cells.every((cell) => /;.*;$/s.test(cell.text) && sorted(cell) === sorted(cells[0]));
}

/** "Rank, Ann, Ben", with the places down the side. */
function hasPlacesDown([[corner, ...places], ...lists]: readonly Line[]): boolean {
  const isHeaded = mentionsRank(corner.text) || isChoiceWord(corner.text);
  const isPlace = ({ text }: Cell, at: number): boolean =>
    isChoiceLabel(text) || (isHeaded && Number.parseInt(text, 10) === at + 1);
  return lists.length > 1 && places.length > 1 && places.every(isPlace) && lists.every(holdsText);
}

export function readChoices(table: readonly Line[], reading: TableReading): Parts | undefined {
  const isTurned = reading.options.scale?.includes('=') !== true && hasPlacesDown(table);
  const columns = isTurned ? transposed(table) : table;
  const isPlace = (column: Line): boolean =>
    isChoiceLabel(column[0].text) || (isOrdinal(column[0].text) && holdsText(column) && !isNumber(column[0]));
  const numbered = isTurned ? columns.slice(1) : columns.filter(isPlace);
  const choices = numbered.length > 1 ? numbered : columns.filter(holdsOrders).slice(0, 1);
  const others = columns.filter((column) => !choices.includes(column));
  // "Option 1" and "Option 2" may be things, with values under them.
  const mayBeThings = choices.some((column) => !holdsText(column) && /option|val/i.test(column[0].text));
  if (choices.length === 0 || others.length === 0 || mayBeThings) return undefined;
  const side = isTurned ? columns[0] : sideOf(others, reading.roles);
  if (isItemLabel(side[0].text)) return undefined;
  reading.roles.layout = isTurned ? 'items' : 'agents';
  reading.remarks.unshift("each person's choices in order");
  reading.roles.note(side[0], 'column', 'names');
  for (const [header] of others.filter((column) => column !== side)) leaveOut(header, 'column', reading);
  const agents = side.slice(1);
  const items = new Map<string, { name: Cell; ranks: Map<number, Cell> }>();
  for (const agent of agents.keys()) {
    const cells = choices.map((column) => column[agent + 1]);
    const listed =
      numbered.length > 1 ? cells : cells[0].text.split(';').map((text) => ({ ...cells[0], text: cleaned(text) }));
    for (const [at, name] of listed.entries()) {
      if (isBlank(name.text)) continue;
      const item = items.get(folded(name.text)) ?? { name, ranks: new Map<number, Cell>() };
      items.set(folded(name.text), item);
      if (!item.ranks.has(agent)) item.ranks.set(agent, { row: name.row, column: name.column, text: `${at + 1}` });
      else
        reading.warnings.add(
          `${quoted(agents[agent].text)} chose ${quoted(name.text)} twice. The first counts.`,
          'twice',
        );
    }
  }
  if (items.size === 0)
    throw new CellError(choices[0][0], 'nobody has chosen anything. Fill in the names of the things.');
  checkShape(agents.length, items.size);
  const all = [...items.values()];
  const values: CellMatrix = agents.map((_, agent) => all.map(({ ranks }) => ranks.get(agent)));
  return { agents, items: all.map(({ name }) => name), values, properties: [], loads: [], amounts: [], holds: 'ranks' };
}
