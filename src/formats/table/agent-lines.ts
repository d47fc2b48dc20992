// Of the lines that have a cell for each item, which are agents, and which are counts, bounds, prices or none of these.
import { InputError } from '../../problem/errors.js';
import { quoted } from '../../problem/fields.js';
import { checkShape } from '../../problem/size-limits.js';
import type { TableReading } from '../reading.js';
import type { Role } from '../roles.js';
import { boundLines, boundsByAgent, namesOf } from './bound-lines.js';
import { type Cell, CellError, holdsNumbers, isFilled, type Line } from './cell.js';
import { type Evidence, WEIGHTS, weigh } from './evidence.js';
import { isAllFigure } from './figure-words.js';
import { doubtAmounts, doubtCounts, findCounts, IF_AGENT } from './find-counts.js';
import {
  type BoundLabel,
  isFigureLabel,
  isLooseCountLabel,
  isTotalLabel,
  isValueLabel,
  mentionsLot,
} from './labels.js';
import { isListedAgent, isProse, leaveOut, takeAs } from './left-out.js';
import { type Direction, flagFor } from './line-roles.js';
import { isSalePriceLabel, mentionsSale } from './money-words.js';
import { weighNamesake } from './namesakes.js';
import { mentionsClash } from './term-words.js';
import { shareOfSums } from './totals.js';
import { labelOf } from './words.js';

export interface AgentLines {
  readonly agents: readonly Line[];
  readonly counts?: Line;
  readonly salePrices?: Line;
  readonly clashes?: Line;
  readonly properties: readonly Line[];
  /** Numbers about the items that are nobody's own. */
  readonly figures: readonly Line[];
  readonly bounds: Record<BoundLabel['key'], (Line | undefined)[]>;
}

/** Each takes a pass over all the people. */
const MOST_NAMESAKES = 50;

export const listsClashes = (line: Line): boolean => mentionsClash(line[0].text) && !holdsNumbers(line);

/** An estimate is given for everything, and a sale price only for what can be sold. */
const listsSalePrices = (line: Line): boolean =>
  isSalePriceLabel(line[0].text) ||
  (mentionsSale(line[0].text) && !/\blast\b/i.test(line[0].text) && holdsNumbers(line) && !line.every(isFilled));

export const namesFigure = (text: string): boolean =>
  isTotalLabel(text) ||
  isFigureLabel(text) ||
  /^(\p{Sc}|USD|EUR|GBP|CHF)$/u.test(text) ||
  isLooseCountLabel(text) ||
  isAllFigure(text);

const isSumOf = (line: Line, parts: readonly Line[]): boolean =>
  shareOfSums(line, parts, [...line.keys()].slice(1)) >= 0.5;

/** "Value (Ann)" and "Value (Ben)", or "Year 7" and "Year 8", where nothing else names anybody. */
function namedInPassing(lines: readonly Line[]): Line[] {
  const bracketed = lines.filter(([{ text }]) => isValueLabel(text) && /\(\p{Lu}\p{Ll}[^(]*\)$/u.test(text));
  const numbered = lines.filter(([{ text }]) => / \d{1,3}$/.test(text));
  return [bracketed, numbered].find(({ length }) => length > 1) ?? [];
}

class AgentSorter {
  /** Why a line that is not named like a figure was left out all the same. */
  private readonly reasons = new Map<Line, string>();

  constructor(
    private readonly lines: readonly Line[],
    private readonly direction: Direction,
    private readonly reading: TableReading,
  ) {}

  readonly chosen = ([label]: Line): Role | undefined =>
    this.reading.roles.chosen(label, this.direction) ?? (isListedAgent(label, this.reading) ? 'person' : undefined);

  /** The one line that was given the role, or else that looks the part. */
  single(role: Role, find: (free: Line[]) => Line | undefined): Line | undefined {
    const [given, second] = this.lines.filter((line) => this.chosen(line) === role);
    if (second) throw new CellError(second[0], `two ${this.direction}s have the role "${role}". Give it to one.`);
    const line = given ?? find(this.lines.filter((each) => !this.chosen(each)));
    if (line) takeAs(role, line[0], this.direction, this.reading);
    return line;
  }

  private candidates(free: readonly Line[]): Line[] {
    const named = free.filter(
      (line) => !namesFigure(line[0].text) && !line[0].isAside && !(this.direction === 'row' && isProse(line)),
    );
    if (named.length === 0) return namedInPassing(free);
    // "Ann total" beside "Ann" is her value times the count.
    const perCopy = named.filter(([{ text }]) => !mentionsLot(text));
    const totals = named.filter(([{ text }]) => mentionsLot(text));
    const lines = totals.length > perCopy.length ? totals : perCopy;
    for (const line of lines === totals ? perCopy : totals) {
      this.reasons.set(line, 'some values are for one copy and some for the whole lot, and only one kind is read');
    }
    const last = lines.at(-1);
    return last && !isFilled(last[0]) && isSumOf(last, lines.slice(0, -1)) ? lines.slice(0, -1) : lines;
  }

  guessAgents(rest: readonly Line[], described: readonly (Line | undefined)[]): Line[] {
    const { reading } = this;
    const guessed = new Set(this.candidates(rest.filter((line) => !this.chosen(line))));
    const lines = rest.filter((line) => guessed.has(line) || this.chosen(line));
    if (lines.length === 0) return [];
    const isFigure = (line: Line): boolean => namesFigure(line[0].text) && !mentionsLot(line[0].text);
    const inRow = new Set([...lines, ...described, ...rest.filter(isFigure)]);
    const evidence = weigh(
      lines,
      this.lines.filter((line) => inRow.has(line)),
    );
    const against = new Map(lines.map((line, at) => [line, guessed.has(line) ? evidence[at] : undefined]));
    const isPerson = (line: Line): boolean => against.has(line) && (against.get(line)?.weight ?? 0) < WEIGHTS.leaveOut;
    const people = lines.filter(isPerson);
    const figures = new Set(rest.filter((line) => !isPerson(line) && holdsNumbers(line)));
    const pleas = [...figures].slice(0, MOST_NAMESAKES).map((line) => {
      const at = this.lines.indexOf(line);
      const neighbours = [this.lines[at - 1], this.lines[at + 1]];
      const beside = {
        people: neighbours.filter(isPerson).length,
        figures: neighbours.filter((each) => figures.has(each)).length,
      };
      const isOnlyRival = people.length === 1 && isPerson(neighbours[0]) && !reading.roles.isPartial;
      const isSettled = line[0].isAside || this.reasons.has(line);
      return [line, isSettled ? undefined : weighNamesake(line, people, beside, isOnlyRival)] as const;
    });
    for (const [line, plea] of pleas) if (plea && plea.weight < WEIGHTS.leaveOut) against.set(line, plea);
    for (const [line, each] of against) if (each) this.actOn(each, line);
    return rest.filter(isPerson);
  }

  private actOn({ weight, reason }: Evidence, line: Line): void {
    const [[label], { direction, reading }] = [line, this];
    if (weight >= WEIGHTS.leaveOut) this.reasons.set(line, reason);
    else if (weight >= WEIGHTS.ask) {
      const cause = `${quoted(label.text)} could be a person, or a figure about the items: ${reason}.`;
      reading.roles.ask(label, direction, cause, 'person', 'ignore');
    } else if (weight >= WEIGHTS.warn) {
      takeAs('person', label, direction, reading, `But ${reason}: if it is not a person, leave it out with --ignore.`);
    }
  }

  leaveOutFigure(line: Line, agents: readonly Line[], hasCounts: boolean): void {
    const [label] = line;
    const isBareTotal = /^(totals?|)$/.test(labelOf(label.text));
    const isPlain =
      this.reading.options.agents !== undefined ||
      (label.isAside && mentionsLot(label.text)) ||
      (isBareTotal && isSumOf(line, agents));
    if (!isPlain && isBareTotal && !hasCounts) {
      const mend = `Rename it "count" if it gives the copies, or leave it out with --ignore. ${IF_AGENT}`;
      throw new CellError(label, `${quoted(label.text)} is not the sum of the agents' values. ${mend}`);
    }
    const reason = this.reasons.get(line) ?? "it does not look like anybody's own values";
    const mend = `If it is a person, pass ${flagFor(label, this.direction, 'person')}, or list all in --agents.`;
    const sale = mentionsSale(label.text)
      ? ` To allow sales at these prices, pass ${flagFor(label, this.direction, 'sale-price')}.`
      : '';
    leaveOut(label, this.direction, this.reading, isPlain ? undefined : `${reason}. ${mend}${sale}`);
  }
}

export function sortAgentLines(
  lines: readonly Line[],
  corner: Cell,
  isBounded: (line: Line) => boolean,
  reading: TableReading,
): AgentLines {
  const direction = reading.roles.layout === 'items' ? 'column' : 'row';
  const names = namesOf(lines);
  const listed = reading.options.agents;
  const unknown = listed?.find((name) => !names.has(name));
  if (unknown !== undefined && !reading.roles.isPartial) throw new InputError(`--agents: ${names.missing(unknown)}`);

  const sorter = new AgentSorter(lines, direction, reading);
  const properties = lines.filter((line) => (sorter.chosen(line) ?? (isBounded(line) && 'property')) === 'property');
  const counts = sorter.single('count', (free) =>
    findCounts(
      free.filter((line) => !properties.includes(line)),
      direction,
    ),
  );
  const salePrices = sorter.single('sale-price', (free) => free.find(listsSalePrices));
  const clashes = sorter.single('clashes', (free) => free.find(listsClashes));
  const bounds = boundLines(lines, names, sorter.chosen);
  for (const [label] of properties) takeAs('property', label, direction, reading);
  for (const [[label], { key }] of bounds)
    takeAs(key === 'atLeast' ? 'at-least' : 'at-most', label, direction, reading);

  const taken = new Set([counts, salePrices, clashes, ...properties, ...bounds.keys()]);
  const rest = lines.filter((line) => !taken.has(line));
  const agents = listed ? rest.filter(sorter.chosen) : sorter.guessAgents(rest, [counts, salePrices]);
  if (agents.length === 0) {
    const mend = `Give each person a ${direction} of their own values, under their name, or list them in --agents.`;
    throw new CellError(corner, `the table has no agents. ${mend}`);
  }
  checkShape(agents.length, 1);
  if (!counts && !listed) doubtCounts(agents, corner, direction, reading);
  if (counts && !sorter.chosen(counts)) doubtAmounts(counts, agents, direction, reading);
  const isAgent = new Set(agents);
  const figures = rest.filter((line) => !isAgent.has(line));
  for (const line of figures) sorter.leaveOutFigure(line, agents, counts !== undefined);
  const [atLeast, atMost] = (['atLeast', 'atMost'] as const).map((key) => boundsByAgent(bounds, key, agents));
  return { agents, counts, salePrices, clashes, properties, figures, bounds: { atLeast, atMost } };
}
