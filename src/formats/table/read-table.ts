// One sheet, from its cells to the parts of an instance.
import type { Layout } from '../options.js';
import type { TableReading } from '../reading.js';
import { Amounts } from './amounts.js';
import { type Cell, holdsText, isFilled, type Line, type Sheet } from './cell.js';
import { readChoices } from './choices.js';
import { asForm } from './forms.js';
import { findTable } from './header.js';
import { joinLists } from './join-lists.js';
import { guessLayout } from './layout.js';
import { keptColumns } from './left-out.js';
import { readLong } from './long.js';
import { listsSideBySide } from './own-lists.js';
import type { Parts } from './parts.js';
import { withWordsAsNumbers } from './ratings.js';
import { readWide } from './wide.js';

const LAYOUT_WORDS: Record<Layout, string> = {
  items: 'items down the side',
  agents: 'agents down the side',
  long: 'one valuation a row',
};

function readColumns(columns: readonly Line[], layout: Layout, amounts: Amounts, reading: TableReading): Parts {
  reading.roles.settleLayout(layout);
  return layout === 'long' ? readLong(columns, amounts, reading) : readWide(columns, amounts, reading);
}

/** `renamed` may put the name of a list's owner in place of a heading. */
export function sortCells(
  sheet: Sheet,
  reading: TableReading,
  renamed = (heading: Cell): Cell => heading,
): { parts: Parts; header: Line } {
  const { options, roles, remarks, warnings, clues } = reading;
  const { table: found, above } = findTable(withWordsAsNumbers(sheet, options), warnings);
  const [header] = found;
  const headsNumbers = (_: Cell, at: number): boolean =>
    at === 0 || !holdsText(found.slice(0, 50).map((row) => row[at]));
  const notes = sheet.rows
    .slice(-5)
    .filter((row) => row.filter(isFilled).length === 1 && row[0].row > (found.at(-1) as Line)[0].row);
  clues.push(
    ...[...above.flat(), ...header.filter(headsNumbers), ...notes.flat()].map(({ text }) => text).filter(Boolean),
  );
  if (above.length > 0) remarks.push(`header in row ${header[0].row + 1}`);
  const named = [header.map(renamed), ...found.slice(1)];
  roles.open(named, options);
  const form = asForm(named, reading);
  const columns = keptColumns(form ?? named, reading);
  const choices = readChoices(columns, reading);
  if (choices) return { parts: choices, header };

  const lists = form || (options.layout ?? 'items') !== 'items' ? undefined : listsSideBySide(columns);
  const layout = options.layout ?? (form ? 'agents' : guessLayout(lists?.[0] ?? columns, roles));
  remarks.unshift(LAYOUT_WORDS[layout] + (lists ? `, in ${lists.length} lists matched by name` : ''));
  const read = (lists ?? [columns]).map((list, at) => {
    const amounts = new Amounts(reading);
    if (at === 0) amounts.takeAbove(above);
    return readColumns(list, layout, amounts, reading);
  });
  roles.refuseIfAsked();
  return { parts: lists ? joinLists(read, reading) : read[0], header };
}
