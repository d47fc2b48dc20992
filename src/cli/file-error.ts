import { InputError } from '../problem/errors.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder. Check the spelling of the path',
  ENOTDIR: 'a part of the path is not a folder. Check the spelling of the path',
  EISDIR: 'it is a folder. Name a file',
  EACCES: 'permission is denied. Change the permissions, or use another place',
  EPERM: 'the system does not permit it. If another program has the file open, close it',
  EBUSY: 'another program has it open. Close it there first',
  EROFS: 'the disk is read-only. Use another place',
  ENOSPC: 'the disk is full. Free some space, or use another place',
  ENAMETOOLONG: 'the name is too long. Use a shorter one',
  ELOOP: 'its links go round in a circle. Name the file itself',
};

/** A failed system call in words, as an `InputError`. Any other error is returned as it is. */
export function fileError(action: 'read' | 'write', file: string, error: unknown): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) return error;
  return new InputError(`Cannot ${action} ${file}: ${CAUSES[code] ?? message}.`);
}
