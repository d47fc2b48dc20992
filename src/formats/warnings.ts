import { counted } from '../problem/fields.js';

const MOST_OF_A_KIND = 5;

/** What a reader assumed or left out. Each kind is cut short, so that a thousand empty cells hide nothing else. */
export class Warnings {
  private readonly kinds = new Map<string, { shown: string[]; more: number }>();

  add(warning: string, kind = warning): void {
    const entry = this.kinds.get(kind) ?? { shown: [], more: 0 };
    this.kinds.set(kind, entry);
    if (entry.shown.includes(warning)) return;
    if (entry.shown.length < MOST_OF_A_KIND) entry.shown.push(warning);
    else entry.more++;
  }

  list(): string[] {
    return [...this.kinds.values()].flatMap(({ shown, more }) =>
      more === 0 ? shown : [...shown, `The same goes for ${counted(more, 'more place')}.`],
    );
  }
}
