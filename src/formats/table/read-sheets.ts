// From the sheets of one or more files to the parts of an instance: one table, or one list a person.
import { InputError } from '../../problem/errors.js';
import { quoted } from '../../problem/fields.js';
import { countedInFlag } from '../limits/flags.js';
import { countedOnSheet, namesClashSheet, namesLimitSheet } from '../limits/sheets.js';
import { folded } from '../names.js';
import type { Reading, TableReading } from '../reading.js';
import { namesFigure } from './agent-lines.js';
import { type Cell, CellError, holdsText, type Line, type Sheet, type Tab } from './cell.js';
import {
  columnsOf,
  holdsSeveralPeople,
  isSample,
  type NamedSheet,
  pickSheet,
  readShown,
  warnOfHidden,
  warnOfUnread,
} from './choose-sheet.js';
import { doubtNames } from './doubts.js';
import { nameAbove } from './header.js';
import { joinLists } from './join-lists.js';
import { isItemLabel } from './labels.js';
import { LineRoles } from './line-roles.js';
import { headedBy, inventoryIn, needsOwner, ownColumn, ownerOf } from './own-lists.js';
import type { Parts } from './parts.js';
import { sortCells } from './read-table.js';
import { termsIn } from './separate-terms.js';
import { stackedIn, withoutPeopleBelow } from './stacked.js';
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

/** Each is compared with every other. */
const MOST_STACKED = 200;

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

const placeOfSheet = ({ name = '' }: NamedSheet): string => `sheet ${quoted(name)}`;

const placedColumns = (sheet: NamedSheet): Line[] | undefined =>
  columnsOf({ ...sheet, rows: placed(sheet.rows, placeOfSheet(sheet)) });

const listOnSheet = (sheet: NamedSheet): OwnList => ({
  owner: ownerOf(sheet.name ?? ''),
  within: placeOfSheet(sheet),
  sheet,
});

function stackedLists(whole: NamedSheet): OwnList[] {
  const blocks = stackedIn(whole);
  if (blocks.length > MOST_STACKED) return [];
  const owners = blocks.flatMap((sheet) => {
    const own = ownHeadingOf(sheet);
    return (own && (needsOwner(own) ? (nameAbove(sheet.rows)?.text ?? sheet.name) : own.text)) ?? [];
  });
  const areLists = new Set(owners).size === blocks.length && sheetsOfOwners(blocks).length === blocks.length;
  return areLists ? blocks.map((sheet) => ({ ...listOnSheet(sheet), within: '' })) : [];
}

function sortTable(sheet: NamedSheet, reading: TableReading): { parts: Parts; header: Line } {
  const { table, below } = withoutPeopleBelow(sheet);
  const { parts, header } = sortCells(table, reading);
  if (!below) return { parts, header };
  const [first] = below.rows[0];
  const columns = columnsOf(below);
  const terms = columns ? termsIn(`row ${first.row + 1}`, columns, parts, reading) : [];
  if (terms.length > 0) return { parts: joinLists([parts, ...terms], reading), header };
  const mend = 'Give it a row for each of the same people and a heading such as "Share", or remove it.';
  throw new CellError(first, `a second table begins here, and no terms can be read from it. ${mend}`);
}

function inventoryOn(sheet: NamedSheet, { remarks }: Reading): Parts | undefined {
  const columns = placedColumns(sheet);
  const inventory = columns && inventoryIn(columns);
  if (inventory) remarks.push(`counts in ${placeOfSheet(sheet)}`);
  return inventory;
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
  const sheetNames = tabs.flatMap(({ name, isShown }) => (name !== undefined && isShown ? [name] : []));
  const picked = owned.length > 0 ? undefined : pickSheet(others, options.sheet, '--sheet', plain);
  const lists = picked ? stackedLists(picked.sheet) : owned.map(listOnSheet);
  const reading = forTable(plain, limitRows.flatMap(countedOnSheet), lists.length > 0);
  seen.preview = () => reading.roles.preview(sheetNames);
  for (const sheet of owned) warnOfHidden(sheet, plain);
  if (lists.length > 0) remarks.push(picked ? 'one list a person, one under another' : 'one sheet a person');
  const rest = picked?.others ?? shown.filter((sheet) => !owned.includes(sheet));
  const inventories = picked ? [] : rest.flatMap((sheet) => inventoryOn(sheet, reading) ?? []);
  const { parts: table, header } =
    picked && lists.length === 0
      ? sortTable(picked.sheet, reading)
      : { parts: sortLists(lists, reading, inventories), header: [] };
  const terms = rest.map((sheet) => {
    const columns = isSample(sheet) ? undefined : placedColumns(sheet);
    return columns ? termsIn(`the ${placeOfSheet(sheet)}`, columns, table, reading) : [];
  });
  const parts = terms.flat().length > 0 ? joinLists([table, ...terms.flat()], reading) : table;
  const unread = rest.filter((_, at) => terms[at].length === 0);
  if (picked) warnOfUnread(picked.sheet, unread, '--sheet', reading);
  for (const sheet of picked ? [] : unread) {
    const columns = placedColumns(sheet);
    if (!columns || inventoryIn(columns)) continue;
    const cause = "it is not one person's values for the same items";
    warnings.add(`The sheet ${quoted(sheet.name ?? '')} is not read: ${cause}.`, 'sheet');
  }
  const sheets = picked ? [picked.sheet] : owned;
  for (const { name = '' } of [...limitTabs, ...clashTabs]) remarks.push(`limits in sheet ${quoted(name)}`);
  doubtNames(parts, reading);
  return { parts, header, sheets, limitRows, clashRows, reading };
}
