// Saved work. Each division has a key of its own, so opening a link, a file or a second tab adds to the shelf and
// overwrites nothing. An entry that this version cannot read is left where it is.
import * as v from 'valibot';
import { type Division, VERSION } from '../model/draft.js';
import { readStored } from '../model/versions.js';

const PREFIX = 'evenhand:division:';
const entrySchema = v.object({ version: v.number(), savedAt: v.number(), division: v.unknown() });

export interface Saved {
  readonly id: string;
  readonly savedAt: number;
  readonly division: Division;
}

const keyOf = (id: string): string => PREFIX + id;

/** Storage throws when it is full or switched off, and so does JSON that is damaged. */
export function attempt<T>(action: () => T): T | null {
  try {
    return action();
  } catch {
    return null;
  }
}

export const load = (id: string): Saved | null =>
  attempt(() => {
    const { version, savedAt, division } = v.parse(entrySchema, JSON.parse(localStorage.getItem(keyOf(id)) ?? ''));
    return { id, savedAt, division: readStored(version, division) };
  });

/** Whether the browser took it. */
export function save(id: string, division: Division): boolean {
  const entry = JSON.stringify({ version: VERSION, savedAt: Date.now(), division });
  return attempt(() => localStorage.setItem(keyOf(id), entry)) !== null;
}

export const discard = (id: string): void => localStorage.removeItem(keyOf(id));

/** Newest first. */
export function readShelf(): { saved: Saved[]; unreadable: number } {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  const entries = keys.filter((key) => key.startsWith(PREFIX)).map((key) => load(key.slice(PREFIX.length)));
  const saved = entries.filter((entry) => entry !== null).sort((left, right) => right.savedAt - left.savedAt);
  return { saved, unreadable: entries.length - saved.length };
}
