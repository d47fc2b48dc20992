// Whether a line with a cell for each agent holds a term, from its heading and from its numbers.
import type { Role } from '../roles.js';
import { isBlank } from '../spelling.js';
import { type Cell, isNumber, isPercentage, type Line } from './cell.js';
import { isSeesLabel } from './labels.js';
import { isCanPayLabel, MONEY_LABELS, mentionsCanPay } from './money-words.js';
import type { AgentTerm } from './parts.js';
import * as words from './term-words.js';
import { addsUpTo } from './totals.js';

export type Term = AgentTerm | 'loads';

export const ROLE_OF_TERM: Record<Term, Role> = {
  entitlements: 'entitlement',
  capacities: 'capacity',
  minimums: 'minimum',
  canPay: 'can-pay',
  sees: 'sees',
  ofEach: 'limit',
  loads: 'limit',
};

export interface Candidate {
  readonly label: Cell;
  readonly cells: Line;
  /** The table has counts, and this line has none. */
  readonly lacksCount: boolean;
  /** Whether such a label bounds a property of the items. */
  readonly boundsProperty: (label: Cell) => boolean;
  /** Whether the items' values are percentages or fractions too. */
  readonly valuesAreShares: boolean;
  /** About how many copies there are in all. */
  readonly stock: number;
}

export const looksLikeShares = (cells: Line): boolean =>
  cells.every((cell) => isPercentage(cell) || /^\d+ ?\/ ?\d+$|^0[.,]\d+$/.test(cell.text));

const isOfEach = (what: string): boolean => /^(copies )?(of|per) (each|any|one)( \S+)?$|^per (item|thing)$/.test(what);

/** Whether these could be the capacities: together they take the stock, and none takes it alone. */
function justHolds(cells: Line, stock: number): boolean {
  const sizes = cells.map(({ text }) => Number(text));
  return (
    sizes.every((size) => Number.isInteger(size) && size < stock) && sizes.reduce((sum, size) => sum + size) >= stock
  );
}

export function termOfLimit(label: Cell): Term {
  return isOfEach(words.loadLabelOf(label.text)?.what ?? '') ? 'ofEach' : 'loads';
}

/** With `isGuess`, the heading did not settle it. */
export function termOf(candidate: Candidate): { term: Term; isGuess?: boolean } | undefined {
  const { label, cells, lacksCount } = candidate;
  const { text } = label;
  const load = words.loadLabelOf(text);
  if (isSeesLabel(text)) return { term: 'sees' };
  if (words.isEntitlementLabel(text)) return { term: 'entitlements' };
  if (isCanPayLabel(text)) return { term: 'canPay' };
  if (candidate.boundsProperty(label)) return { term: 'loads' };
  if (load?.key === 'atMost' && isOfEach(load.what)) return { term: 'ofEach' };
  const ofLoad = load?.key === 'atLeast' ? 'minimums' : 'capacities';
  const isOfCopies =
    words.isCapacityLabel(text) || load?.what.split(' ').every((word) => word === '' || words.isLoadWord(word));
  const speaksOfLoad = load !== undefined || words.mentionsCapacity(text) || words.isStorageLabel(text);
  // A bound in kilograms or credits is no number of copies, and is refused later for want of sizes.
  if ((isOfCopies || lacksCount || /^(max|min)(imum)?\b/i.test(text)) && speaksOfLoad && words.mentionsMeasure(text))
    return { term: 'loads' };
  if (isOfCopies) return { term: ofLoad, isGuess: /^(max|min|maks)(imum|\.)?$/i.test(text) };
  const isWhole = cells.every(isNumber) && addsUpTo(1, cells);
  if (words.isLooseEntitlementLabel(text) && (lacksCount || isWhole))
    return { term: 'entitlements', isGuess: !isWhole && /quota/i.test(text) };
  if (isWhole && cells.length > 1 && looksLikeShares(cells) && !candidate.valuesAreShares) {
    return { term: 'entitlements', isGuess: true };
  }
  if (!lacksCount) return undefined;
  if (mentionsCanPay(text)) return { term: 'canPay', isGuess: true };
  if (words.mentionsShares(text) && cells.every(isNumber)) return { term: 'entitlements', isGuess: true };
  if (words.mentionsLoad(text) && justHolds(cells, candidate.stock)) return { term: ofLoad, isGuess: true };
  return speaksOfLoad && cells.every((cell) => isBlank(cell.text) || /^\d+$/.test(cell.text))
    ? { term: ofLoad, isGuess: true }
    : undefined;
}

/** The role that an item's label hints at, where nothing else does. */
export function termHintedBy(text: string, cells: Line): Role | undefined {
  const isSmall = cells.every((cell) => /^\d$/.test(cell.text));
  if (words.isLooseEntitlementLabel(text) && (isSmall || addsUpTo(100, cells))) return 'entitlement';
  if (mentionsCanPay(text)) return 'can-pay';
  const isOneAmount = new Set(cells.filter(isNumber).map((cell) => cell.text)).size === 1;
  if (MONEY_LABELS.cash.isSure(text)) return isOneAmount ? 'cash' : 'can-pay';
  if (MONEY_LABELS.debt.mentions(text) && !cells.some((cell) => /[-−(]/.test(cell.text)))
    return isOneAmount ? 'debt' : 'can-pay';
  if (/^min(imum|\.)? \p{Ll}+$/iu.test(text)) return 'minimum';
  return words.mentionsCapacity(text) || words.isStorageLabel(text) || /^max(imum|\.)? \p{Ll}+$| limit$/iu.test(text)
    ? 'capacity'
    : undefined;
}

/** What a line without a count may be besides an item, by its numbers alone. */
export function rolesOfUncounted(cells: Line): Role[] {
  const numbers = cells.filter(isNumber);
  if (numbers.length === 1 && cells.length > 1) return ['cash'];
  if (addsUpTo(100, numbers) || addsUpTo(1, numbers)) return ['entitlement'];
  return numbers.every(({ text }) => /^\d{1,3}$/.test(text)) ? ['capacity', 'entitlement'] : ['can-pay', 'capacity'];
}
