// Of the lines that have a cell for each agent, which are items, and which are terms or totals.
import { quoted } from '../../problem/fields.js';
import { closest } from '../../problem/suggest.js';
import type { TableReading } from '../reading.js';
import { ROLE_WORDS, type Role } from '../roles.js';
import { isBlank } from '../spelling.js';
import { type Cell, CellError, isFilled, isNumber, isPercentage, type Line } from './cell.js';
import { isAllPersonalFigure, mentionsPersonalFigure } from './figure-words.js';
import { isCountLabel, isRemarkLabel, isSummaryLabel, isTotalLabel, mentionsTotal } from './labels.js';
import { leaveOut, takeAs } from './left-out.js';
import { type Direction, flagFor } from './line-roles.js';
import type { AgentTerm, Labelled } from './parts.js';
import {
  looksLikeShares,
  ROLE_OF_TERM,
  rolesOfUncounted,
  type Term,
  termHintedBy,
  termOf,
  termOfLimit,
} from './term-lines.js';
import { isCapacityLabel, isEntitlementLabel, isLooseEntitlementLabel, mentionsCapacity } from './term-words.js';
import { addsUpTo, approximately, shareOfSums } from './totals.js';
import { labelOf } from './words.js';

interface ItemLines extends Partial<Record<AgentTerm, Line>> {
  /** The places of the lines that are items. */
  readonly items: number[];
  readonly loads: Labelled[];
}

/** A grand total, or an item that is named like a total, takes a pass over the whole table. */
const MOST_LONG_PASSES = 20;

/** A line is its label, a cell per agent, and the count if the table has counts. */
class ItemSorter {
  readonly sorted: ItemLines = { items: [], loads: [] };
  private readonly items: Line[] = [];
  /** How many items stood above the last subtotal. */
  private subtotalled = 0;
  private grandTotals = 0;
  private falseTotals = 0;
  /** The label of the last total, unless it was a subtotal. */
  private total?: Cell;

  readonly direction: Direction;
  private readonly valuesAreShares: boolean;
  private readonly stock: number;
  /** The places of the first and the last line with a count. */
  private readonly counted: { first: number; last: number };

  constructor(
    private readonly lines: readonly Line[],
    private readonly agentCount: number,
    private readonly boundsProperty: (label: Cell) => boolean,
    private readonly reading: TableReading,
  ) {
    this.direction = reading.roles.layout === 'items' ? 'row' : 'column';
    this.valuesAreShares = lines.filter((line) => looksLikeShares(this.cellsOf(line))).length > 1;
    const hasCount = (line: Line, at: number): boolean => at > 0 && Boolean(line.at(agentCount + 1)?.text);
    const counts = lines.slice(1).map((line) => line.at(agentCount + 1));
    this.stock = counts.reduce((sum, count) => sum + (count ? approximately(count, 'point') : 1), 0);
    this.counted = { first: lines.findIndex(hasCount), last: lines.findLastIndex(hasCount) };
  }

  private cellsOf(line: Line): Line {
    return line.slice(1, this.agentCount + 1);
  }

  private termOf(line: Line): { term: Term; isGuess?: boolean } | undefined {
    const [label] = line;
    const role = this.reading.roles.chosen(label, this.direction);
    if (role === 'limit') return { term: termOfLimit(label) };
    const [term] = Object.entries(ROLE_OF_TERM).find(([, each]) => each === role) ?? [];
    if (term) return { term: term as Term };
    const count = line.at(this.agentCount + 1);
    if (role || (count && !isBlank(count.text) && !isPercentage(count))) return undefined;
    // Points to spend are often called a budget, and are the sum of the items.
    if (/budget/i.test(label.text) && line.some(isNumber) && this.shareOfSums(line, 0) === 1) return undefined;
    const { boundsProperty, valuesAreShares, stock } = this;
    return termOf({
      label,
      cells: this.cellsOf(line),
      lacksCount: count !== undefined,
      boundsProperty,
      valuesAreShares,
      stock,
    });
  }

  private shareOfSums(line: Line, from: number): number {
    const countAt = line.length > this.agentCount + 1 ? this.agentCount + 1 : undefined;
    return shareOfSums(line, this.items.slice(from), [...line.keys()].slice(1), countAt);
  }

  private isTotal(line: Line): boolean {
    const [label] = line;
    const isSure = isTotalLabel(label.text) || !isFilled(label);
    const mayBe = mentionsTotal(label.text) || /budget/i.test(label.text);
    if (!isSure && !(mayBe && line.some(isNumber) && this.falseTotals < MOST_LONG_PASSES)) return false;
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
    if (isAllPersonalFigure(text) || (count && this.direction === 'column' && mentionsPersonalFigure(text))) {
      return `it seems to describe the people. If it is an item, pass ${flagFor(line[0], this.direction, 'item')}.`;
    }
    const looksLikeHeading = count !== undefined || /^\p{Lu}[^\p{Ll}]{4,}$|:$/u.test(text);
    const isHeading = this.direction === 'row' && looksLikeHeading && !cells.some(isFilled);
    return isHeading ? 'it has no numbers, so it is taken for a heading. If it is an item, fill them in.' : undefined;
  }

  private addTerm(line: Line, term: Term, isGuess?: boolean): void {
    const [label, role, cells] = [line[0], ROLE_OF_TERM[term], this.cellsOf(line)];
    if (term === 'loads') this.sorted.loads.push({ label, cells });
    else if (this.sorted[term])
      throw new CellError(label, `duplicate ${this.direction} of ${ROLE_WORDS[role]}. Remove one.`);
    else this.sorted[term] = cells;
    const largest = Math.max(...cells.map((cell) => approximately(cell, 'point')));
    const isVast = largest > Math.max(100, 10 * this.stock) && this.reading.options.counts === undefined;
    const other = term === 'entitlements' && !addsUpTo(1, cells) ? 'capacity' : 'item';
    const guess = isGuess ? `If it is ${ROLE_WORDS[other]}, pass ${flagFor(label, this.direction, other)}.` : undefined;
    const doubt =
      term === 'capacities' && isVast && !this.reading.roles.chosen(label, this.direction)
        ? `It is far above all the copies together. If it is money, pass ${flagFor(label, this.direction, 'can-pay')}; for a weight, see --limit.`
        : guess;
    takeAs(role, label, this.direction, this.reading, doubt);
  }

  /** Terms stand before the things or after them. */
  private isAtEdge(at: number): boolean {
    return this.counted.first < 0 ? false : at < this.counted.first || at > this.counted.last;
  }

  /** One word does not settle a line that stands among the things and is filled in like them: "Budget", "Age". */
  private askIfAmongItems(line: Line, at: number, role: Role): void {
    const [[label, ...cells], { roles }] = [line, this.reading];
    const isLikeItems = cells.length === this.agentCount && cells.every(isNumber) && this.items.length > 0;
    if (!isLikeItems || roles.isForm || roles.chosen(label, this.direction)) return;
    const isThing = (each: Line): boolean =>
      isFilled(each[0]) && !mentionsTotal(each[0].text) && !this.termOf(each) && !this.asideOf(each);
    const next = this.lines.at(at + 1);
    if (!next?.some(isNumber) || !isThing(next)) return;
    const other = role === 'ignore' ? 'a fact about the people' : ROLE_WORDS[role];
    const cause = `${quoted(label.text)} stands among the things, but could be ${other}.`;
    roles.ask(label, this.direction, cause, 'item', role);
  }

  private doubtAbout(line: Line, at: number): string | undefined {
    const [{ text }] = line;
    if (isEntitlementLabel(text) || isCapacityLabel(text)) return 'Leave its count empty if it is not one.';
    if (isCountLabel(text) && line.length === this.agentCount + 1)
      return 'If it gives the counts, pass the other --layout.';
    const meant = text.length > 6 && closest(labelOf(text), ['entitlement', 'capacity']);
    if (meant) return `Did you mean "${meant}"?`;
    const isUncounted = !line.at(this.agentCount + 1)?.text;
    const mayBeShares = this.direction === 'column' && isLooseEntitlementLabel(text);
    const hint = isUncounted && (mayBeShares ? 'entitlement' : termHintedBy(text, this.cellsOf(line)));
    if (hint) return `If it is ${ROLE_WORDS[hint]}, pass ${flagFor(line[0], this.direction, hint)}.`;
    const roles =
      line.length > this.agentCount + 1 && isUncounted && this.isAtEdge(at) ? rolesOfUncounted(this.cellsOf(line)) : [];
    if (isUncounted && mentionsTotal(text)) return 'If it is a total, leave it out with --ignore.';
    if (this.total) return `It comes after ${quoted(this.total.text)}: if it is not one, leave it out with --ignore.`;
    if (roles.length > 0) {
      const choices = roles.map((role) => `${flagFor(line[0], this.direction, role)} (${ROLE_WORDS[role]})`);
      return `It has no count. If it is no thing, pass ${choices.join(' or ')}.`;
    }
    const isLast = at === this.lines.length - 1;
    const isHundred = (each: Line): boolean => addsUpTo(100, this.cellsOf(each));
    const isRound = this.cellsOf(line).every(({ text }) => /^\d?[05]$|^(33|66|67|12|16|37)([.,]\d+)?$/.test(text));
    if (isLast && isUncounted && isRound && isHundred(line) && !this.items.some(isHundred))
      return `It adds up to 100. If it is ${ROLE_WORDS.entitlement}, pass ${flagFor(line[0], this.direction, 'entitlement')}.`;
    const isSum = isLast && this.items.length > 2 && line.slice(1).every(isNumber) && this.shareOfSums(line, 0) === 1;
    return isSum ? 'It is the sum of the others: name it "total" if it is not an item.' : undefined;
  }

  add(line: Line, at: number): void {
    const [label] = line;
    const found = this.termOf(line);
    if (found) {
      this.addTerm(line, found.term, found.isGuess);
      const isPlain = isEntitlementLabel(label.text) || mentionsCapacity(label.text) || label.text.includes(' ');
      if (!isPlain) this.askIfAmongItems(line, at, ROLE_OF_TERM[found.term]);
    } else if (this.reading.roles.chosen(label, this.direction) || this.isItem(line, at)) {
      this.items.push(line);
      this.sorted.items.push(at);
    }
  }

  private isItem(line: Line, at: number): boolean {
    const [label] = line;
    const isNote = isRemarkLabel(label.text) && line.slice(1).some(isFilled) && !line.some(isNumber);
    const isTotal = !isNote && this.isTotal(line);
    if (isTotal) {
      this.subtotalled = this.items.length;
      this.total = isTotalLabel(label.text) && !/^sub/i.test(label.text) ? label : undefined;
    }
    const aside = isNote || isTotal ? undefined : this.asideOf(line);
    if (isNote || isTotal || aside) {
      leaveOut(label, this.direction, this.reading, aside);
      if (aside && !isSummaryLabel(label.text)) this.askIfAmongItems(line, at, 'ignore');
      return false;
    }
    if (isTotalLabel(label.text)) {
      const mend = 'Leave it out with --ignore if it is a total, or rename it if it is an item.';
      throw new CellError(
        label,
        `${quoted(label.text)} looks like a total, but is not the sum of the items before it. ${mend}`,
      );
    }
    if (!isFilled(label)) throw new CellError(label, 'this item has no name. Give it one.');
    const doubt = this.doubtAbout(line, at);
    if (doubt) takeAs('item', label, this.direction, this.reading, doubt);
    return true;
  }
}

/** The first line holds the agents' names. */
export function sortItemLines(
  lines: readonly Line[],
  agentCount: number,
  boundsProperty: (label: Cell) => boolean,
  reading: TableReading,
): ItemLines {
  const sorter = new ItemSorter(lines, agentCount, boundsProperty, reading);
  for (let at = 1; at < lines.length; at++) sorter.add(lines[at], at);
  if (sorter.sorted.items.length > 0) return sorter.sorted;
  throw new CellError(lines[0][0], `the table has no items. Add a ${sorter.direction} for each.`);
}
