import { InputError } from '../problem/errors.js';
import { counted, isFields } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { isFairpyx, readInstance } from '../problem/validate.js';
import { type InstanceJson, instanceToJson } from './instance-json.js';
import type { Property } from './limits/properties.js';
import { type Defaults, type GivenMoney, hasMoneyFlags, withDraftMoney, withMoney } from './money.js';
import type { ReadOptions } from './options.js';
import { readPlainText } from './plain-text.js';
import type { Reading } from './reading.js';
import { type Account, accountFor, type Content, kindOf, openSource, type Source, withNameInErrors } from './source.js';
import type { Sorted } from './table/read-sheets.js';
import { withTerms } from './terms.js';

interface Division {
  readonly instance: Instance;
  readonly defaults: Defaults;
}

/** What a file says, before the flags have their say. */
interface Found {
  readonly instance: Instance;
  readonly money?: GivenMoney;
  readonly properties?: readonly Property[];
  /** Where they had to be told from other columns or rows. */
  readonly people?: readonly string[];
  /** Says where in the file a fault of `money` lies. */
  readonly blame?: (error: unknown) => never;
}

const FOR_TABLES = ['ignore', 'agents', 'columns', 'rows', 'lotTotals', 'thousandths'] as const;
const FOR_RATINGS = ['ranks', 'scale', 'blank'] as const;

const sizeOf = ({ agents, items }: Instance | InstanceJson): string =>
  `${counted(agents.length, 'agent')} and ${counted(items.length, 'item type')}`;

async function foundInTable(sorted: Sorted): Promise<Found> {
  const { blameCell, partsToJson, refuseCell, refuseSilentAgents } = await import('./table/to-instance.js');
  const blame = (error: unknown): never => blameCell(sorted, error);
  refuseSilentAgents(sorted);
  const { json, ...rest } = partsToJson(sorted, (cell, fault) => refuseCell(sorted, cell, fault));
  try {
    return { ...rest, instance: readInstance(json), people: json.agents, blame };
  } catch (error) {
    return blame(error);
  }
}

async function foundIn(content: Content, reading: Reading): Promise<Found> {
  const { options, remarks, warnings } = reading;
  if (content.format === 'table') {
    return foundInTable((await import('./table/read-sheets.js')).sortSheets(content.tabs, reading));
  }
  const isSet = (value: unknown): boolean =>
    typeof value === 'object' ? Object.keys(value ?? {}).length > 0 : Boolean(value);
  const stray = [...FOR_TABLES, ...(content.format === 'preflib' ? [] : FOR_RATINGS)].find((key) =>
    isSet(options[key]),
  );
  if (stray)
    throw new InputError(`--${stray.replace('T', '-t')} is for a table, and this file is not one. Leave it out.`);
  if (content.format === 'text') return { instance: readPlainText(content.text) };
  if (content.format === 'preflib') {
    return { instance: readInstance((await import('./preflib.js')).fromPreflib(content.text, reading)) };
  }
  const document = (await import('./json.js')).parseJson(content.text);
  if (isFairpyx(document)) remarks.push('in the shape of fairpyx');
  const warn = (warning: string, kind: string): void => {
    if (!warning.includes('--one-each') || !(options.oneEach || options.atMost)) warnings.add(warning, kind);
  };
  if (!hasMoneyFlags(options) || !isFields(document) || isFairpyx(document))
    return { instance: readInstance(document, warn) };
  return { instance: readInstance({ ...document, money: undefined }, warn), money: { fields: document.money } };
}

async function withFlags({ instance: read, money, properties, blame }: Found, options: ReadOptions): Promise<Division> {
  let instance = withTerms(read, options);
  if ([options.limit, options.minLoad, options.clashes].some((text) => text !== undefined)) {
    instance = (await import('./limits/flags.js')).withLimitFlags(instance, options, properties);
  }
  if (!money && !hasMoneyFlags(options)) return { instance, defaults: {} };
  try {
    return withMoney(instance, money ?? {}, options);
  } catch (error) {
    if (blame) blame(error);
    throw error;
  }
}

/** A fault in a flag is none of the file's, so its message does not begin with the file's name. */
async function readDivision(
  options: ReadOptions,
  find: (reading: Reading) => Promise<[found: Found, kind: string]>,
): Promise<Division & Account> {
  const { found, ...account } = await accountFor(options, async (reading) => {
    const [inFile, kind] = await find(reading);
    return [{ found: inFile }, kind, sizeOf(inFile.instance), inFile.people];
  });
  try {
    return { ...account, ...(await withFlags(found, options)) };
  } catch (error) {
    if (error instanceof InputError && error.message.startsWith('--')) throw error;
    return withNameInErrors(options.name, () => Promise.reject(error));
  }
}

/** Reads an instance from a table, a workbook, JSON, PrefLib or plain text. Throws `InputError`, or `CellError` for a cell. */
export function readInput(source: Source, options: ReadOptions = {}): Promise<Division & Account> {
  return readDivision(options, async (reading) => {
    const content = await openSource(source, reading);
    return [await foundIn(content, reading), kindOf(content)];
  });
}

/**
 * Reads one instance from several tables of the same items, which are matched by name. Whoever's values are under a
 * heading such as "Value" is named after their sheet, or else their file.
 */
export function readSeveral(
  files: readonly { readonly name: string; readonly source: Source }[],
  options: Omit<ReadOptions, 'name'> = {},
): Promise<Division & Account> {
  return readDivision(options, async (reading) => {
    const [{ chooseSheet }, { sortOwnLists }] = await Promise.all([
      import('./table/choose-sheet.js'),
      import('./table/read-sheets.js'),
    ]);
    const lists = [];
    for (const { name, source } of files) {
      const sheet = await withNameInErrors(name, async () => {
        const content = await openSource(source, reading);
        if (content.format === 'table') return chooseSheet(content.tabs, options.sheet, '--sheet', reading);
        throw new InputError(`Only tables can be read together, and this is ${kindOf(content)}.`);
      });
      lists.push({ owner: name.replace(/^.*[/\\]|\.\w+$/g, ''), within: name, sheet });
    }
    reading.seen.sheet = undefined;
    return [await foundInTable(sortOwnLists(lists, reading)), counted(files.length, 'file')];
  });
}

/** For an editor: as `readInput`, but a table's bad numbers and repeated names are passed on as they were written. */
export function readDraft(source: Source, options: ReadOptions = {}): Promise<{ draft: InstanceJson } & Account> {
  const draftIn = async (content: Content, reading: Reading): Promise<InstanceJson> => {
    if (content.format !== 'table') return instanceToJson((await foundIn(content, reading)).instance);
    const [{ sortSheets }, { partsToJson }] = await Promise.all([
      import('./table/read-sheets.js'),
      import('./table/to-instance.js'),
    ]);
    const { json, money } = partsToJson(sortSheets(content.tabs, reading), (cell) => cell.text);
    return money ? withDraftMoney(json, money) : json;
  };
  return accountFor(options, async (reading) => {
    const content = await openSource(source, reading);
    const draft = await draftIn(content, reading);
    return [{ draft }, kindOf(content), sizeOf(draft)];
  });
}
