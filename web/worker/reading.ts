import { instanceToJson } from '../../src/formats/instance-json.js';
import type { ReadOptions } from '../../src/formats/options.js';
import { readDraft, readInput } from '../../src/formats/read-input.js';
import type { Account, Source } from '../../src/formats/source.js';
import { CellError } from '../../src/formats/table/cell.js';
import { splitCells } from '../../src/formats/table/delimited.js';
import type { Draft } from '../model/draft.js';
import { mistakesIn } from '../model/mistakes.js';
import { toDraft } from '../model/to-draft.js';

/** A table with bad cells opens all the same, if the grid can mark them and no setting would settle them. */
export async function readForEditing(source: Source, options: ReadOptions): Promise<{ draft: Draft } & Account> {
  try {
    const { instance, ...account } = await readInput(source, options);
    return { ...account, draft: toDraft(instanceToJson(instance)) };
  } catch (error) {
    if (!(error instanceof CellError) || error.fault.includes(' --')) throw error;
    const { draft: written, how, warnings } = await readDraft(source, options);
    const draft = toDraft(written);
    if (mistakesIn(draft).length === 0) throw error;
    return { draft, how, warnings: [error.message, ...warnings] };
  }
}

/** Without a tab it is one column, whose commas belong to its numbers or names. */
export const readBlock = (text: string): string[][] =>
  text.includes('\t')
    ? splitCells(text)
    : text
        .trimEnd()
        .split(/\r\n?|\n/)
        .map((line) => [line.trim()]);
