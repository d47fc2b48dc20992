// Which sheet of a workbook holds the table.
import { InputError } from '../../problem/errors.js';
import { quoted } from '../../problem/fields.js';
import { NameIndex } from '../names.js';
import type { Reading } from '../reading.js';
import { Warnings } from '../warnings.js';
import { isNumber, type Line, type Sheet, type Tab, transposed } from './cell.js';
import { findTable, hasData, keywordsIn } from './header.js';
import { isAgentLabel } from './labels.js';
import { isCanPayLabel } from './money-words.js';
import { namedColumns } from './own-lists.js';
import { isCapacityLabel, isEntitlementLabel, isLooseEntitlementLabel } from './term-words.js';
import { anyOf, mentionOf } from './words.js';

export interface NamedSheet extends Sheet {
  readonly name?: string;
}

export const readShown = (tabs: readonly Tab[]): NamedSheet[] =>
  tabs.filter(({ isShown }) => isShown).map(({ name, read }) => ({ name, ...read() }));

/** Of its table, if it has one that can be made out. */
export function columnsOf(sheet: Sheet): Line[] | undefined {
  try {
    return transposed(findTable(sheet, new Warnings()).table);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const namesTerm = anyOf(isEntitlementLabel, isLooseEntitlementLabel, isCapacityLabel, isCanPayLabel);

/** A cover has details in pairs, and an inventory has no people. A table with a fault is still the table. */
export function holdsSeveralPeople(sheet: Sheet): boolean {
  const columns = columnsOf(sheet);
  if (!columns)
    return sheet.rows.filter((row) => row.filter(isNumber).length > 1).length > 1 && sheet.rows.some(keywordsIn);
  const isLong =
    columns.length > 2 &&
    columns.some(([{ text }]) => isAgentLabel(text)) &&
    keywordsIn(columns.map(([heading]) => heading)) > 1;
  return (
    sheet.rows.some(hasData) && (isLong || namedColumns(columns).filter(([{ text }]) => !namesTerm(text)).length > 1)
  );
}

export function warnOfHidden({ hidden = [], name }: NamedSheet, { warnings }: Reading): void {
  for (const line of hidden)
    warnings.add(`${line} is hidden in the sheet ${quoted(name ?? '')}, but is read like the rest.`, 'hidden');
}

const namesSample = mentionOf(
  'example, sample, template, demo, beispiel, vorlage, exemple, ejemplo, esempio, voorbeeld',
);
export const isSample = ({ name = '' }: NamedSheet): boolean => namesSample(name);

function tabNamed(wanted: string, tabs: readonly Tab[], flag: string): Tab {
  const names = new NameIndex(
    tabs.map(({ name = '' }) => name),
    'sheet',
  );
  const tab = tabs[names.find(wanted) ?? Number(wanted) - 1];
  if (!tab) throw new InputError(`${flag}: ${names.missing(wanted)}`);
  return { ...tab, isShown: true };
}

/** The sheet asked for, or else the first that is shown and has several people's values, or any numbers. */
export function pickSheet(
  tabs: readonly Tab[],
  wanted: string | undefined,
  flag: string,
  reading: Reading,
): { sheet: NamedSheet; others: NamedSheet[] } {
  const sheets = readShown(wanted === undefined || tabs[0].name === undefined ? tabs : [tabNamed(wanted, tabs, flag)]);
  const filled = sheets.filter(({ rows }) => rows.some(hasData));
  const largest = sheets.reduce(
    (most, each) => (each.rows.flat().length > most.rows.flat().length ? each : most),
    sheets[0],
  );
  const sheet =
    (filled.length > 1
      ? [...filled.filter((each) => !isSample(each)), ...filled].find(holdsSeveralPeople)
      : undefined) ??
    filled[0] ??
    largest;
  if (!sheet)
    throw new InputError(`Every sheet is hidden or holds limits. Add a sheet of values, or name one with ${flag}.`);
  warnOfHidden(sheet, reading);
  reading.seen.sheet = sheet.name;
  return { sheet, others: filled.filter((other) => other !== sheet) };
}

export function warnOfUnread(
  sheet: NamedSheet,
  others: readonly NamedSheet[],
  flag: string,
  { warnings }: Reading,
): void {
  if (others.length === 0) return;
  const names = others.map(({ name = '' }) => quoted(name)).join(', ');
  warnings.add(`Only the sheet ${quoted(sheet.name ?? '')} is read, not ${names}. Choose another with ${flag}.`);
}

/** As `pickSheet`, where the other sheets are of no use. */
export function chooseSheet(
  tabs: readonly Tab[],
  wanted: string | undefined,
  flag: string,
  reading: Reading,
): NamedSheet {
  const { sheet, others } = pickSheet(tabs, wanted, flag, reading);
  warnOfUnread(sheet, others, flag, reading);
  return sheet;
}
