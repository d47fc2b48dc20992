import { instanceToJson } from '../../src/formats/instance-json.js';
import type { ReadOptions } from '../../src/formats/options.js';
import { readDraft, readInput } from '../../src/formats/read-input.js';
import { previewOf } from '../../src/formats/roles.js';
import type { Account, Source } from '../../src/formats/source.js';
import { CellError } from '../../src/formats/table/cell.js';
import { splitCells } from '../../src/formats/table/delimited.js';
import { InputError } from '../../src/problem/errors.js';
import type { Draft } from '../model/draft.js';
import { setChoices, withoutValues } from '../model/edits.js';
import { mistakesIn } from '../model/mistakes.js';
import { toDraft } from '../model/to-draft.js';

/** A draft or a fault, and as much as is known of how the file was read. */
export interface Read extends Partial<Account> {
  readonly draft?: Draft;
  readonly fault?: string;
}

/** A table in which nobody has a value is a list of things and people, to be filled in or sent out. */
async function readList(source: Source, options: ReadOptions): Promise<Read | undefined> {
  const { instance, defaults, how, ...account } = await readInput(source, { ...options, blank: 'zero' });
  if (instance.values.some((row) => row.some(({ num }) => num !== 0n))) return undefined;
  const draft = withoutValues(setChoices(defaults)(toDraft(instanceToJson(instance))));
  return { ...account, how: `${how} It has no values yet.`, draft };
}

/** A table with bad cells opens all the same, if the grid can mark them and no setting would settle them. */
async function readOrMark(source: Source, options: ReadOptions): Promise<Read> {
  try {
    const { instance, defaults, ...account } = await readInput(source, options);
    return { ...account, draft: setChoices(defaults)(toDraft(instanceToJson(instance))) };
  } catch (error) {
    const list = error instanceof CellError && (await readList(source, options).catch(() => undefined));
    if (list) return list;
    if (!(error instanceof CellError) || error.fault.includes(' --')) throw error;
    const { draft: written, ...account } = await readDraft(source, options);
    const draft = toDraft(written);
    if (mistakesIn(draft).length === 0) throw error;
    return { ...account, draft, warnings: [error.message, ...account.warnings] };
  }
}

export const readForEditing = (source: Source, options: ReadOptions): Promise<Read> =>
  readOrMark(source, options).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    return { fault: error.message, preview: previewOf(error) };
  });

/** Without a tab it is one column, whose commas belong to its numbers or names. */
export const readBlock = (text: string): string[][] =>
  text.includes('\t')
    ? splitCells(text)
    : text
        .trimEnd()
        .split(/\r\n?|\n/)
        .map((line) => [line.trim()]);
