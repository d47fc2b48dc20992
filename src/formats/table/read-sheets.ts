// From the sheets of one or more files to the parts of an instance: one table, or one list a person.
import { InputError } from '../../problem/errors.js';
import { quoted } from '../../problem/fields.js';
import { countedInFlag } from '../limits/flags.js';
import { countedOnSheet, namesClashSheet, namesLimitSheet } from '../limits/sheets.js';
import { folded } from '../names.js';
import type { Reading, TableReading } from '../reading.js';
import { namesFigure } from './agent-lines.js';
import { type Cell, holdsText, type Line, type Sheet, type Tab } from './cell.js';
import {
  chooseSheet,
  columnsOf,
  holdsSeveralPeople,
  type NamedSheet,
  readShown,
  warnOfHidden,
} from './choose-sheet.js';
import { doubtNames } from './doubts.js';
import { nameAbove } from './header.js';
import { joinLists } from './join-lists.js';
import { isItemLabel } from './labels.js';
import { LineRoles } from './line-roles.js';
import { headedBy, inventoryIn, needsOwner, ownColumn, ownerOf } from './own-lists.js';
import type { Parts } from './parts.js';
import { sortCells } from './read-table.js';
import { anyOf, oneOf } from './words.js';

export interface Sorted {
  readonly parts: Parts;
  /** Of the table, if there is just one. */
  readonly header: Line;
  readonly sheets: readonly Sheet[];
  readonly limitRows: readonly (readonly Line[])[];
  readonly clashRows: readonly (readonly Line[])[];
  readonly reading: TableReading;
}

/** A sheet or a file of one person's own. `owner` is their name, unless a heading gives it. */
export interface OwnList {
  readonly owner: string;
  /** What messages call it. */
  readonly within: string;
  readonly sheet: NamedSheet;
}

const placed = (rows: readonly Line[], within: string): Line[] =>
  rows.map((row) => row.map((cell) => ({ ...cell, within })));

const ownHeadingOf = (sheet: Sheet): Cell | undefined => ownColumn(columnsOf(sheet) ?? [])?.[0];

function forTable(reading: Reading, bounded: readonly string[], isPartial = false): TableReading {
  return {
    ...reading,
    roles: new LineRoles(isPartial),
    clues: [],
    bounded: [...countedInFlag(reading.options.limit), ...bounded],
  };
}

const isAboutItems = anyOf(namesFigure, isItemLabel, oneOf('summary, overview, example, template, list, master'));

/** Sheets that each have one column of values, for much the same items. */
function sheetsOfOwners(sheets: readonly NamedSheet[]): NamedSheet[] {
  const itemsOf = (sheet: Sheet): string[] =>
    columnsOf(sheet)
      ?.find(holdsText)
      ?.map(({ text }) => folded(text))
      .slice(1) ?? [];
  const lists = sheets
    .filter((sheet) => ownHeadingOf(sheet) && !isAboutItems(sheet.name ?? ''))
    .map((sheet) => ({ sheet, items: new Set(itemsOf(sheet)) }));
  const owned = lists.filter(({ sheet, items }) =>
    lists.some(
      (other) => other.sheet !== sheet && 2 * [...items].filter((item) => other.items.has(item)).length >= items.size,
    ),
  );
  return owned.map(({ sheet }) => sheet);
}

function sortLists(lists: readonly OwnList[], reading: TableReading, inventories: readonly Parts[] = []): Parts {
  const headings = lists.map(({ sheet }) => ownHeadingOf(sheet));
  const isShared = (heading: Cell): boolean => headings.filter((other) => other?.text === heading.text).length > 1;
  const read = lists.map(({ owner, within, sheet }, at) => {
    const own = headings[at];
    const list = { ...reading, roles: at === 0 ? reading.roles : new LineRoles(true), remarks: [] };
    const isUnnamed = own && (needsOwner(own) || isShared(own));
    const renamed = (heading: Cell): Cell =>
      isUnnamed && heading.column === own.column ? headedBy(nameAbove(sheet.rows)?.text ?? owner, heading) : heading;
    return sortCells({ ...sheet, rows: placed(sheet.rows, within) }, list, renamed).parts;
  });
  return joinLists([...read, ...inventories], reading);
}

/** Lists of the same items, one a person. */
export function sortOwnLists(lists: readonly OwnList[], plain: Reading): Sorted {
  if (lists.length === 0) throw new InputError('There is no file to read. Give one for each person.');
  const reading = forTable(plain, [], true);
  const parts = sortLists(lists, reading);
  doubtNames(parts, reading);
  return { parts, header: [], sheets: lists.map(({ sheet }) => sheet), limitRows: [], clashRows: [], reading };
}

export function sortSheets(tabs: readonly Tab[], plain: Reading): Sorted {
  const { options, remarks, warnings, seen } = plain;
  const isOf = (names: (name: string) => boolean) => (tab: Tab) =>
    tabs.length > 1 && names(tab.name ?? '') && folded(tab.name ?? '') !== folded(options.sheet ?? '');
  const [limitTabs, clashTabs] = [namesLimitSheet, namesClashSheet].map((names) => tabs.filter(isOf(names)));
  const [limitRows, clashRows] = [limitTabs, clashTabs].map((list) =>
    list.map(({ name = '', read }) => placed(read().rows, `sheet ${quoted(name)}`)),
  );
  const others = tabs.map((tab): Tab => {
    let sheet: Sheet | undefined;
    const read = (): Sheet => {
      sheet ??= tab.read();
      return sheet;
    };
    return { name: tab.name, isShown: tab.isShown && !limitTabs.includes(tab) && !clashTabs.includes(tab), read };
  });
  const shown = tabs.length > 1 && options.sheet === undefined ? readShown(others) : [];
  const owned = shown.length < 2 || shown.some(holdsSeveralPeople) ? [] : sheetsOfOwners(shown);
  const reading = forTable(plain, limitRows.flatMap(countedOnSheet), owned.length > 0);
  seen.preview = () =>
    reading.roles.preview(tabs.flatMap(({ name, isShown }) => (name !== undefined && isShown ? [name] : [])));
  const sheets = owned.length > 0 ? owned : [chooseSheet(others, options.sheet, '--sheet', plain)];
  for (const sheet of owned) warnOfHidden(sheet, plain);
  if (owned.length > 0) remarks.push('one sheet a person');
  const inventories = shown
    .filter((sheet) => owned.length > 0 && !owned.includes(sheet))
    .flatMap(({ name = '', ...sheet }) => {
      const columns = columnsOf({ ...sheet, rows: placed(sheet.rows, `sheet ${quoted(name)}`) });
      const inventory = columns && inventoryIn(columns);
      if (inventory) remarks.push(`counts in sheet ${quoted(name)}`);
      else if (columns)
        warnings.add(
          `The sheet ${quoted(name)} is not read: it is not one person's values for the same items.`,
          'sheet',
        );
      return inventory ?? [];
    });
  const lists = owned.map((sheet) => ({
    owner: ownerOf(sheet.name ?? ''),
    within: `sheet ${quoted(sheet.name ?? '')}`,
    sheet,
  }));
  const { parts, header } =
    owned.length > 0 ? { parts: sortLists(lists, reading, inventories), header: [] } : sortCells(sheets[0], reading);
  for (const { name = '' } of [...limitTabs, ...clashTabs]) remarks.push(`limits in sheet ${quoted(name)}`);
  doubtNames(parts, reading);
  return { parts, header, sheets, limitRows, clashRows, reading };
}
