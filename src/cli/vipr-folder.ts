import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../problem/errors.js';
import { INDEX, type TextFile } from '../vipr/export.js';
import { fileError } from './file-error.js';
import { writeAtomically } from './write-file.js';

/** Files of an earlier certificate would pass for this one's, and writing over them would lose them. */
function prepare(folder: string): void {
  let names: string[];
  try {
    mkdirSync(folder, { recursive: true });
    names = readdirSync(folder);
  } catch (error) {
    throw fileError('write', folder, error);
  }
  const taken = names.find((name) => name === INDEX || name.endsWith('.vipr'));
  if (taken) throw new InputError(`The folder ${folder} holds ${taken} already. Give --vipr a new or an empty folder.`);
}

/** Returns the number of proofs. A file can be longer than the longest string. */
export function writeViprFolder(folder: string, files: Iterable<TextFile>): number {
  prepare(folder);
  let proofs = 0;
  for (const { name, lines } of files) {
    writeAtomically(join(folder, name), Buffer.concat(lines.map((line) => Buffer.from(`${line}\n`))));
    if (name !== INDEX) proofs++;
  }
  return proofs;
}
