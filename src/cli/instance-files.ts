// The files that one instance is read from: a single one, a table from each person, or a private round's.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { ReadOptions } from '../formats/options.js';
import { readInput, readSeveral } from '../formats/read-input.js';
import { formatOf } from '../round/format.js';
import { readSource, sourceName } from './read-source.js';

export const LIST_NAME = 'list.json';
/** What a system or an open spreadsheet leaves in a folder. */
const LITTER = /^[.~]|^(thumbs\.db|desktop\.ini)$/i;

function filesAt(path: string): string[] {
  if (!existsSync(join(path, LIST_NAME))) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && !LITTER.test(entry.name))
    .map(({ name }) => join(path, name))
    .sort();
}

/** `inputs` are the paths that must not be written over. */
export async function readFiles(paths: readonly string[], options: Omit<ReadOptions, 'name'>) {
  const inputs = paths.flatMap(filesAt);
  const files = [];
  for (const path of inputs) files.push({ name: sourceName(path), source: await readSource(path) });
  const [{ name, source }] = files;
  if (files.length === 1 && !formatOf(source)) return { ...(await readInput(source, { ...options, name })), inputs };
  const round = await (await import('../round/gather.js')).gather(files, options);
  if (!round) return { ...(await readSeveral(files, options)), inputs };
  return { ...round, inputs: inputs.filter((path) => !round.leftOut.includes(path)) };
}
