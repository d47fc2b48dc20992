// Of the lines that have a cell for each agent, which are items, and which are terms or totals.
import { quoted } from '../../problem/fields.js';
import { closest } from '../../problem/suggest.js';
import { isBlank } from '../spelling.js';
import { type Cell, CellError, isFilled, isNumber, type Line } from './cell.js';
import {
  isCapacityLabel,
  isCountLabel,
  isEntitlementLabel,
  isLooseEntitlementLabel,
  isRemarkLabel,
  isSeesLabel,
  isSummaryLabel,
  isTotalLabel,
  labelOf,
  mentionsTotal,
} from './labels.js';
import { type Direction, leaveOut, lineName } from './left-out.js';
import type { Parts, Reading } from './parts.js';
import { addsUpTo, shareOfSums } from './totals.js';

type Term = 'entitlements' | 'capacities' | 'sees';

interface ItemLines extends Pick<Parts, Term> {
  /** The places of the lines that are items. */
  readonly items: number[];
}

const TERM_WORDS: Record<Term, string> = { entitlements: 'entitlements', capacities: 'capacities', sees: 'the graph' };

/** A grand total, or an item that is named like a total, takes a pass over the whole table. */
const MOST_LONG_PASSES = 20;

/** A line is its label, a cell per agent, and the count if the table has counts. */
class ItemSorter {
  readonly sorted: ItemLines = { items: [] };
  private readonly items: Line[] = [];
  /** How many items stood above the last subtotal. */
  private subtotalled = 0;
  private grandTotals = 0;
  private falseTotals = 0;
  /** The label of the last total, unless it was a subtotal. */
  private total?: Cell;

  constructor(
    private readonly agentCount: number,
    private readonly direction: Direction,
    private readonly reading: Reading,
  ) {}

  private termOf(line: Line): Term | undefined {
    const [{ text }] = line;
    const count = line.at(this.agentCount + 1);
    if (count && !isBlank(count.text)) return undefined;
    if (isCapacityLabel(text)) return 'capacities';
    if (isSeesLabel(text)) return 'sees';
    if (isEntitlementLabel(text)) return 'entitlements';
    return isLooseEntitlementLabel(text) && (count || addsUpTo(1, line.slice(1))) ? 'entitlements' : undefined;
  }

  private shareOfSums(line: Line, from: number): number {
    const countAt = line.length > this.agentCount + 1 ? this.agentCount + 1 : undefined;
    return shareOfSums(line, this.items.slice(from), [...line.keys()].slice(1), countAt);
  }

  private isTotal(line: Line): boolean {
    const [label] = line;
    const isSure = isTotalLabel(label.text) || !isFilled(label);
    if (!isSure && !(mentionsTotal(label.text) && line.some(isNumber) && this.falseTotals < MOST_LONG_PASSES))
      return false;
    const sumsFrom = (from: number): boolean => this.shareOfSums(line, from) >= (isSure ? 0.5 : 0.6);
    if (sumsFrom(this.subtotalled)) return true;
    if (this.subtotalled > 0 && this.grandTotals++ < MOST_LONG_PASSES && sumsFrom(0)) return true;
    this.falseTotals++;
    return false;
  }

  /** Why a line with a name is no item, if it is none. */
  private asideOf(line: Line): string | undefined {
    const [{ text }, ...cells] = line;
    const count = cells.at(this.agentCount);
    if (count && isFilled(count)) return undefined;
    if (isSummaryLabel(text)) return 'it looks worked out from the items. Rename it if it is one.';
    const looksLikeHeading = count !== undefined || /^\p{Lu}[^\p{Ll}]{4,}$|:$/u.test(text);
    const isHeading = this.direction === 'row' && looksLikeHeading && !cells.some(isFilled);
    return isHeading ? 'it has no numbers, so it is taken for a heading. If it is an item, fill them in.' : undefined;
  }

  private addTerm(term: Term, line: Line): void {
    if (this.sorted[term])
      throw new CellError(line[0], `duplicate ${this.direction} of ${TERM_WORDS[term]}. Remove one.`);
    this.sorted[term] = line.slice(1, this.agentCount + 1);
    this.reading.remarks.push(`${TERM_WORDS[term]} in ${lineName(line[0], this.direction)}`);
  }

  private doubtAbout(line: Line, isLast: boolean): string | undefined {
    const [{ text }] = line;
    if (isEntitlementLabel(text) || isCapacityLabel(text)) return 'Leave its count empty if it is not one.';
    if (isCountLabel(text) && line.length === this.agentCount + 1)
      return 'If it gives the counts, pass the other --layout.';
    const meant = text.length > 6 && closest(labelOf(text), ['entitlement', 'capacity']);
    if (meant) return `Did you mean "${meant}"?`;
    const isUncounted = !line.at(this.agentCount + 1)?.text;
    const mayBeShares = isLooseEntitlementLabel(text) && (this.direction === 'column' || addsUpTo(100, line.slice(1)));
    if (isUncounted && mayBeShares) return 'Rename it "entitlement" if it gives the shares that are due.';
    if (isUncounted && mentionsTotal(text)) return 'If it is a total, leave it out with --ignore.';
    if (this.total) return `It comes after ${quoted(this.total.text)}: if it is not one, leave it out with --ignore.`;
    const isSum = isLast && this.items.length > 2 && line.slice(1).every(isNumber) && this.shareOfSums(line, 0) === 1;
    return isSum ? 'It is the sum of the others: name it "total" if it is not an item.' : undefined;
  }

  add(line: Line, at: number, isLast: boolean): void {
    const [label] = line;
    const term = this.termOf(line);
    if (term) {
      this.addTerm(term, line);
      return;
    }
    const isNote = isRemarkLabel(label.text) && line.slice(1).some(isFilled) && !line.some(isNumber);
    const isTotal = !isNote && this.isTotal(line);
    if (isTotal) {
      this.subtotalled = this.items.length;
      this.total = isTotalLabel(label.text) && !/^sub/i.test(label.text) ? label : undefined;
    }
    const aside = isNote || isTotal ? undefined : this.asideOf(line);
    if (isNote || isTotal || aside) {
      leaveOut(label, this.direction, this.reading, aside);
      return;
    }
    if (isTotalLabel(label.text)) {
      const mend = 'Leave it out with --ignore if it is a total, or rename it if it is an item.';
      throw new CellError(
        label,
        `${quoted(label.text)} looks like a total, but is not the sum of the items before it. ${mend}`,
      );
    }
    if (!isFilled(label)) throw new CellError(label, 'this item has no name. Give it one.');
    const doubt = this.doubtAbout(line, isLast);
    if (doubt)
      this.reading.warnings.add(`Read ${lineName(label, this.direction)} as an item. ${doubt}`, 'doubtful item');
    this.items.push(line);
    this.sorted.items.push(at);
  }
}

/** The first line holds the agents' names. */
export function sortItemLines(
  lines: readonly Line[],
  agentCount: number,
  direction: Direction,
  reading: Reading,
): ItemLines {
  const sorter = new ItemSorter(agentCount, direction, reading);
  for (let at = 1; at < lines.length; at++) sorter.add(lines[at], at, at === lines.length - 1);
  if (sorter.sorted.items.length > 0) return sorter.sorted;
  throw new CellError(lines[0][0], `the table has no items. Add a ${direction} for each.`);
}
