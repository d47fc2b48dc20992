// The libraries that read xlsx whole hand over doubles, and hide what would show a misread: the digits as stored,
// hidden rows, formulas without a result. So the few parts that are needed are read here, with a zip and an XML library.
import { InputError } from '../../problem/errors.js';
import { quoted } from '../../problem/fields.js';
import { NameIndex } from '../names.js';
import type { Grid } from '../table/cell.js';
import { hasData } from '../table/header.js';
import type { Reading } from '../table/parts.js';
import { damaged, unpack } from './archive.js';
import { readSheet, type Sheet } from './sheet.js';
import { readShared } from './stored-cell.js';
import { elements, unescaped } from './xml.js';

interface Tab {
  readonly name: string;
  readonly isShown: boolean;
  readonly read: () => Sheet;
}

function tabsOf(bytes: Uint8Array): Tab[] {
  const part = unpack(bytes);
  const workbook = part('xl/workbook.xml');
  if (workbook === undefined) {
    throw new InputError('This archive is not an xlsx workbook, or is cut short. Save the table as xlsx or CSV.');
  }
  const relations = elements(part('xl/_rels/workbook.xml.rels'), 'Relationship');
  const partAt = (target = ''): string | undefined => part(target.startsWith('/') ? target.slice(1) : `xl/${target}`);
  const partOfType = (type: string): string | undefined =>
    partAt(relations.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target ?? `${type}.xml`);
  const shared = readShared(partOfType('sharedStrings'), partOfType('styles'));
  const targets = new Map(relations.map(({ Id, Target }) => [Id, Target]));
  const taken = new Set<string | undefined>();
  return elements(workbook, 'sheet').map((sheet) => {
    const target = targets.get(Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1]);
    if (taken.has(target?.toLowerCase())) throw damaged();
    taken.add(target?.toLowerCase());
    const read = (): Sheet => {
      const xml = partAt(target);
      if (xml === undefined) throw damaged();
      return readSheet(xml, shared);
    };
    return { name: unescaped(sheet.name ?? ''), isShown: (sheet.state ?? 'visible') === 'visible', read };
  });
}

function tabNamed(wanted: string, tabs: readonly Tab[], flag: string): Tab {
  const names = new NameIndex(
    tabs.map(({ name }) => name),
    'sheet',
  );
  const tab = tabs[names.find(wanted) ?? Number(wanted) - 1];
  if (!tab) throw new InputError(`${flag}: ${names.missing(wanted)}`);
  return tab;
}

/** The sheet asked for, or else the first that is shown and has rows of numbers. */
export function readWorkbook(bytes: Uint8Array, { options, sheets: { flag, usual }, warnings }: Reading): Grid {
  const tabs = tabsOf(bytes);
  const wanted = options.sheet ?? tabs.find(({ name }) => name === usual)?.name;
  const candidates = wanted === undefined ? tabs.filter(({ isShown }) => isShown) : [tabNamed(wanted, tabs, flag)];
  const sheets = candidates.map(({ name, read }) => ({ name, ...read() }));
  const [first, ...others] = sheets.filter(({ rows }) => rows.some(hasData));
  const sheet = first ?? sheets.find(({ rows }) => rows.length > 0) ?? sheets[0];
  if (!sheet) throw damaged();
  if (others.length > 0) {
    const names = others.map(({ name }) => quoted(name)).join(', ');
    warnings.add(`Only the sheet ${quoted(sheet.name)} is read, not ${names}. Choose another with ${flag}.`);
  }
  for (const line of sheet.hidden) warnings.add(`${line} is hidden in the sheet, but is read like the rest.`, 'hidden');
  return { rows: sheet.rows, description: `xlsx, sheet ${quoted(sheet.name)}` };
}
