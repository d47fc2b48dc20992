import { InputError } from '../problem/errors.js';
import { counted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { isFairpyx, readInstance } from '../problem/validate.js';
import type { InstanceJson } from './instance-json.js';
import { instanceToJson } from './instance-json.js';
import type { ReadOptions } from './options.js';
import { readPlainText } from './plain-text.js';
import { type Account, type Content, readSource, type Source } from './source.js';
import type { Reading } from './table/parts.js';
import { withTerms } from './terms.js';

interface ReadResult extends Account {
  readonly instance: Instance;
}

const sizeOf = ({ agents, items }: Instance | InstanceJson): string =>
  `${counted(agents.length, 'agent')} and ${counted(items.length, 'item type')}`;

async function instanceIn(content: Content, reading: Reading): Promise<Instance> {
  if (content.format === 'table') {
    const { sortCells, partsToInstance } = await import('./table/read-table.js');
    const { parts, table } = sortCells(content.grid, reading);
    return partsToInstance(parts, table, content.grid.separator, reading);
  }
  const forTables = (['ignore', 'agents'] as const).find((key) => reading.options[key]?.length);
  if (forTables) throw new InputError(`--${forTables} picks from a table, and this file is not one. Leave it out.`);
  if (content.format === 'text') return readPlainText(content.text);
  const { parseJson } = await import('./json.js');
  const document = parseJson(content.text);
  if (isFairpyx(document)) reading.remarks.push('in the shape of fairpyx');
  return readInstance(document, (warning, kind) => reading.warnings.add(warning, kind));
}

/** Reads an instance from CSV, TSV, xlsx, JSON or plain text. Throws `InputError`, or `CellError` for a table's cell. */
export async function readInput(source: Source, options: ReadOptions = {}): Promise<ReadResult> {
  const read = await readSource(source, options, async (content, reading) => {
    const instance = await instanceIn(content, reading);
    return [{ instance }, sizeOf(instance)];
  });
  return { ...read, instance: withTerms(read.instance, options) };
}

/** For an editor: as `readInput`, but a table's bad numbers and repeated names are passed on as they were written. */
export function readDraft(source: Source, options: ReadOptions = {}): Promise<{ draft: InstanceJson } & Account> {
  const draftIn = async (content: Content, reading: Reading): Promise<InstanceJson> => {
    if (content.format !== 'table') return instanceToJson(await instanceIn(content, reading));
    const { sortCells, partsToJson } = await import('./table/read-table.js');
    const { parts } = sortCells(content.grid, reading);
    return partsToJson(parts, content.grid.separator, reading, (cell) => cell.text);
  };
  return readSource(source, options, async (content, reading) => {
    const draft = await draftIn(content, reading);
    return [{ draft }, sizeOf(draft)];
  });
}
