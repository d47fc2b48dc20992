// What else a table says of its items, such as a time slot or a weight, and the names that limits call it by.
import { isLoadWord, mentionsMeasure } from '../table/term-words.js';
import { wordsOf } from '../table/words.js';

export interface Property {
  readonly name: string;
  /** For each item, as written. */
  readonly cells: readonly string[];
  /** The same in plain form, if they are numbers to add up. */
  readonly sizes?: readonly string[];
}

function stemsOf(text: string): string[] {
  const words = wordsOf(text).split(' ');
  const telling = words.filter((word) => !isLoadWord(word));
  return (telling.length > 0 ? telling : words).map((word) => word.replace(/(?<=...)s$/, ''));
}

/** "per slot" names "Time slot", and "weight (kg)" names "Weight". */
export function namesProperty(what: string, heading: string): boolean {
  const [wanted, given] = [stemsOf(what), stemsOf(heading)];
  const lacking = wanted.filter((word) => !given.includes(word));
  return wanted[0] !== '' && lacking.length < wanted.length && lacking.every(mentionsMeasure);
}

/** The items of each group. A cell may name several, with semicolons between them. */
export function groupsOf({ cells }: Property): { name: string; items: number[] }[] {
  const groups = new Map<string, { name: string; items: number[] }>();
  for (const [item, cell] of cells.entries()) {
    for (const name of cell.split(';').map((part) => part.trim())) {
      const key = wordsOf(name);
      const group = groups.get(key) ?? { name, items: [] };
      if (key !== '' && group.items.at(-1) !== item) groups.set(key, group).get(key)?.items.push(item);
    }
  }
  return [...groups.values()];
}
