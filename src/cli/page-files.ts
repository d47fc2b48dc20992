// Where each person's own page or sheet is put.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileError } from './file-error.js';

export interface PageFile {
  readonly path: string;
  readonly agents: readonly number[];
}

/** At up to four bytes each, this leaves room in a file name of 255. */
const MOST_CHARACTERS = 56;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

function stemOf(name: string): string {
  const words = name.normalize().replace(/[^\p{L}\p{M}\p{N}]+/gu, '-');
  const stem = [...words].slice(0, MOST_CHARACTERS).join('').replace(/^-|-$/g, '');
  return stem === '' || WINDOWS_DEVICE.test(stem) ? `${stem}_` : stem;
}

/** One file for all, to print, if `place` ends in .html. Otherwise it is a folder, made if need be, with a file each. */
export function pageFiles(place: string, names: readonly string[]): PageFile[] {
  if (/\.html?$/i.test(place)) return [{ path: place, agents: [...names.keys()] }];
  return personalFiles(place, names, 'html').map((path, agent) => ({ path, agents: [agent] }));
}

/** A path for each person in the folder `place`, which is made if need be. */
export function personalFiles(place: string, names: readonly string[], ending: string): string[] {
  try {
    mkdirSync(place, { recursive: true });
  } catch (error) {
    throw fileError('write', place, error);
  }
  // Some file systems ignore case, and nobody must be sent another's page.
  const taken = new Set<string>();
  return names.map(stemOf).map((stem, agent) => {
    const free = taken.has(stem.toUpperCase()) ? `${stem}_${agent + 1}` : stem;
    taken.add(stem.toUpperCase());
    return join(place, `${free}.${ending}`);
  });
}
