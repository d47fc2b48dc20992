// How the table as a whole writes its numbers: whether 9,000 is nine thousand or nine, and in which currency.
import type { Decimal } from '../../src/formats/options.js';
import { decimalShown, isAmbiguous, spellingOf } from '../../src/formats/spelling.js';
import type { Draft, Item } from './draft.js';

interface Clues {
  readonly marks: Set<Decimal>;
  /** Of the numbers that can be read in two ways, one for each sign that they hold: best one that ends in 0. */
  readonly open: Partial<Record<Decimal, string>>;
  currency?: string;
}

interface Notation {
  readonly decimal: Decimal;
  /** A number to ask about, if neither the table nor the language settles it. */
  readonly doubt?: string;
  readonly currency?: string;
}

const OTHER = { point: 'comma', comma: 'point' } as const;
const isRound = (text: string): boolean => /0\D*$/.test(text);

function keepOpen({ open }: Clues, sign: Decimal, text?: string): void {
  if (text && (!open[sign] || (isRound(text) && !isRound(open[sign])))) open[sign] = text;
}

function cluesIn(amounts: readonly string[], counts: readonly string[]): Clues {
  const clues: Clues = { marks: new Set(), open: {} };
  for (const [at, text] of [...counts, ...amounts].entries()) {
    const spelling = /[^\d-]/.test(text) ? spellingOf(text.trim()) : undefined;
    if (!spelling) continue;
    clues.currency ??= spelling.currency;
    const [shown, sign] = [decimalShown(spelling), text.includes(',') ? 'comma' : 'point'] as const;
    if (shown) clues.marks.add(shown);
    if (!isAmbiguous(spelling)) continue;
    // Neither copies nor money come in thousandths.
    if (at < counts.length || spelling.currency) clues.marks.add(OTHER[sign]);
    keepOpen(clues, sign, text.trim());
  }
  return clues;
}

/** An edit keeps the rows that it does not touch, so a keystroke looks at one row again and not the whole table. */
const rowClues = new WeakMap<Item, Clues>();

function cluesOfRow(item: Item): Clues {
  const clues = rowClues.get(item) ?? cluesIn([...item.values, item.salePrice, ...item.sizes], [item.count]);
  rowClues.set(item, clues);
  return clues;
}

function cluesOf({ people, items, rules, limits, money }: Draft): Clues {
  const all = cluesIn(
    [
      money?.cash ?? '',
      ...people.flatMap(({ entitlement, canPay }) => [entitlement, canPay]),
      ...limits.flatMap(({ atLeast, atMost }) => [atLeast, atMost]),
    ],
    [...people.map(({ capacity }) => capacity), ...rules.map(({ copies }) => copies)],
  );
  for (const { marks, open, currency } of items.map(cluesOfRow)) {
    for (const mark of marks) all.marks.add(mark);
    keepOpen(all, 'point', open.point);
    keepOpen(all, 'comma', open.comma);
    all.currency ??= currency;
  }
  return all;
}

export function notationOf(draft: Draft): Notation {
  const { marks, open, currency } = cluesOf(draft);
  const { usual, chosen } = draft.decimal;
  if (chosen) return { decimal: chosen, currency };
  const witnesses = [...marks, ...(usual ? [usual] : [])];
  const decimal = witnesses[0] ?? 'point';
  if (marks.size > 1 || witnesses.length === 0) return { decimal, currency, doubt: open.comma ?? open.point };
  // Three decimals are rarer than thousands, and 310.000 is hardly ever 310: that reading needs more support.
  const fraction = open[decimal];
  const isSure = witnesses.length > 1 ? witnesses[1] === decimal : !isRound(fraction ?? '') && !open[OTHER[decimal]];
  return { decimal, currency, doubt: isSure ? undefined : fraction };
}

/** The draft as written by someone whose browser speaks this language. */
export const inLanguage = (draft: Draft, language: string): Draft => ({
  ...draft,
  decimal: { usual: (0.5).toLocaleString(language).includes(',') ? 'comma' : 'point', chosen: null },
});
