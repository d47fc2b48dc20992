import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../problem/errors.js';
import { fileError } from './file-error.js';

const statIfThere = (path: string): Stats | undefined => statSync(path, { throwIfNoEntry: false });

/** Where a write to `path` lands once links are followed, whether or not the file exists yet. */
function destination(path: string): string {
  if (statIfThere(path)) return realpathSync.native(path);
  const folder = realpathSync.native(dirname(path));
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? destination(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
}

const draftBeside = (target: string): string =>
  join(dirname(target), `.evenhand-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);

const isSameFile = (one: Stats, other: Stats | undefined): boolean => other?.dev === one.dev && other.ino === one.ino;

const statOfInput = (input: string): Stats | undefined => (input === '-' ? fstatSync(0) : statIfThere(input));

/** Returns the destination, or `null` for a device or a pipe. */
function checkWritable(path: string, inputs: readonly string[]): string | null {
  const existing = statIfThere(path);
  // Replacing the file that standard output is redirected to would lose what is printed.
  if (path === '-' || (existing?.isFile() && isSameFile(existing, fstatSync(1))))
    throw new InputError('Standard output is taken by the result. Give the name of another file to write.');
  if (existing?.isDirectory() || /(^|[\\/])$/.test(path))
    throw new InputError(`Cannot write "${path}": it is not the name of a file. Add a file name.`);
  if (existing?.isFile() && inputs.some((input) => isSameFile(existing, statOfInput(input))))
    throw new InputError(`Will not write over ${path}: it is the input. Choose another name for the output.`);
  if (existing) accessSync(path, constants.W_OK);
  if (existing && !existing.isFile()) return null;
  const target = destination(path);
  const draft = draftBeside(target);
  writeFileSync(draft, '', { flag: 'wx' });
  rmSync(draft);
  return target;
}

/** Call before the work starts. Refuses outputs that cannot be written, or that are an input or each other. */
export function checkOutputs(outputs: readonly string[], inputs: readonly string[]): void {
  const targets = new Set<string | null>();
  for (const path of outputs) {
    try {
      const target = checkWritable(path, inputs);
      if (target !== null && targets.has(target))
        throw new InputError(`Two outputs would be written to ${path}. Give each its own name.`);
      targets.add(target);
    } catch (error) {
      throw fileError('write', path, error);
    }
  }
}

function replaceFile(target: string, content: string | Uint8Array, mode: number | undefined): void {
  const draft = draftBeside(target);
  const descriptor = openSync(draft, 'wx', mode);
  try {
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Afterwards the file has the whole of `content`, or is as it was. Devices and pipes are simply written to. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  try {
    const existing = statIfThere(path);
    if (existing && !existing.isFile()) writeFileSync(path, content);
    else replaceFile(destination(path), content, existing && existing.mode & 0o777);
  } catch (error) {
    throw fileError('write', path, error);
  }
}
