// Of the lines that have a cell for each item, which are agents, and which are counts, bounds or neither.
import { InputError } from '../../problem/errors.js';
import { quoted } from '../../problem/fields.js';
import { checkShape } from '../../problem/size-limits.js';
import { closest } from '../../problem/suggest.js';
import { NameIndex } from '../names.js';
import { type Cell, CellError, isFilled, type Line } from './cell.js';
import { doubtCounts } from './doubt-counts.js';
import { doubtAgents } from './doubts.js';
import {
  type BoundLabel,
  boundLabelOf,
  isCountLabel,
  isFigureLabel,
  isLooseCountLabel,
  isTotalLabel,
  isValueLabel,
  labelOf,
  mentionsTotal,
} from './labels.js';
import { type Direction, isNamedAgent, leaveOut, lineName } from './left-out.js';
import type { Reading } from './parts.js';
import { shareOfSums } from './totals.js';

interface AgentLines {
  readonly agents: readonly Line[];
  readonly counts?: Line;
  readonly bounds: Record<BoundLabel['key'], (Line | undefined)[]>;
}

const IF_AGENT = 'If it is an agent, list all the agents in --agents.';

const namesOf = (lines: readonly Line[]): NameIndex =>
  new NameIndex(
    lines.map(([{ text }]) => text),
    'agent',
  );

function findCounts(lines: readonly Line[], direction: Direction): Line | undefined {
  const sure = lines.filter(([{ text }]) => isCountLabel(text));
  const [counts, rival] = sure.length > 0 ? sure : lines.filter(([{ text }]) => isLooseCountLabel(text));
  if (!rival) return counts;
  const fault = `both this and ${lineName(counts[0], direction)} look like the counts.`;
  throw new CellError(rival[0], `${fault} Rename one, or leave it out with --ignore. ${IF_AGENT}`, rival[0].text);
}

function refuseMisspeltCounts(agents: readonly Line[]): void {
  for (const [label] of agents) {
    const meant = closest(labelOf(label.text), ['count', 'quantity', 'copies', 'Anzahl']);
    if (meant)
      throw new CellError(label, `there are no counts. By ${quoted(label.text)}, did you mean "${meant}"? ${IF_AGENT}`);
  }
}

/** "Max" and "Min" are names too, so they mark a bound only beside the name of another line. */
function boundLines(lines: readonly Line[], names: NameIndex): Map<Line, BoundLabel> {
  const bounds = new Map<Line, BoundLabel>();
  for (const line of lines) {
    const bound = boundLabelOf(line[0].text);
    if (bound && (bound.isCertain || (bound.agent !== '' && names.find(bound.agent) !== undefined)))
      bounds.set(line, bound);
  }
  return bounds;
}

/** An agent's own bound comes before the one for everybody. */
function boundsByAgent(
  bounds: Map<Line, BoundLabel>,
  key: BoundLabel['key'],
  agents: readonly Line[],
): (Line | undefined)[] {
  const names = namesOf(agents);
  const byAgent = new Map<number | 'all', Line>();
  for (const [line, bound] of bounds) {
    if (bound.key !== key) continue;
    const whose = bound.agent === '' ? 'all' : names.find(bound.agent);
    if (whose === undefined) throw new CellError(line[0], names.missing(bound.agent));
    if (byAgent.has(whose)) throw new CellError(line[0], `duplicate bound ${quoted(line[0].text)}. Remove one.`);
    byAgent.set(whose, line);
  }
  const shared = byAgent.get('all');
  return agents.map(
    (_, agent) => byAgent.get(agent)?.map((cell, at) => (isFilled(cell) ? cell : (shared?.[at] ?? cell))) ?? shared,
  );
}

const isSumOf = (line: Line, parts: readonly Line[]): boolean =>
  shareOfSums(line, parts, [...line.keys()].slice(1)) >= 0.5;

/** "Value (Ann)" and "Value (Ben)", where nothing else names anybody. */
function namedInBrackets(lines: readonly Line[]): Line[] {
  const bracketed = lines.filter(([{ text }]) => isValueLabel(text) && /\(\p{Lu}\p{Ll}[^(]*\)$/u.test(text));
  return bracketed.length > 1 ? bracketed : [];
}

function guessAgents(lines: readonly Line[]): Line[] {
  const named = lines.filter(([{ text }]) => !isTotalLabel(text) && !isFigureLabel(text) && !isLooseCountLabel(text));
  if (named.length === 0) return namedInBrackets(lines);
  // "Ann total" beside "Ann" is her value times the count.
  const perCopy = named.filter(([{ text }]) => !mentionsTotal(text));
  const agents = perCopy.length > 0 ? perCopy : named;
  const last = agents.at(-1);
  return last && !isFilled(last[0]) && isSumOf(last, agents.slice(0, -1)) ? agents.slice(0, -1) : agents;
}

function leaveOutFigures(
  line: Line,
  { agents, counts }: Omit<AgentLines, 'bounds'>,
  direction: Direction,
  reading: Reading,
): void {
  const [label] = line;
  const isBareTotal = /^(totals?|)$/.test(labelOf(label.text));
  const isPlain = reading.options.agents !== undefined || (isBareTotal && isSumOf(line, agents));
  if (!isPlain && isBareTotal && !counts) {
    const mend = `Rename it "count" if it gives the copies, or leave it out with --ignore. ${IF_AGENT}`;
    throw new CellError(label, `${quoted(label.text)} is not the sum of the agents' values. ${mend}`);
  }
  leaveOut(label, direction, reading, isPlain ? undefined : `it does not look like anybody's own values. ${IF_AGENT}`);
}

export function sortAgentLines(
  lines: readonly Line[],
  corner: Cell,
  direction: Direction,
  reading: Reading,
): AgentLines {
  const names = namesOf(lines);
  const listed = reading.options.agents;
  const unknown = listed?.find((name) => !names.has(name));
  if (unknown !== undefined) throw new InputError(`--agents: ${names.missing(unknown)}`);

  const unlisted = lines.filter(([label]) => !isNamedAgent(label, reading));
  const counts = findCounts(unlisted, direction);
  const bounds = boundLines(unlisted, names);
  if (counts) reading.remarks.push(`counts in ${lineName(counts[0], direction)}`);
  for (const [label] of bounds.keys()) reading.remarks.push(`bounds in ${lineName(label, direction)}`);

  const rest = lines.filter((line) => line !== counts && !bounds.has(line));
  const agents = listed ? rest.filter(([label]) => isNamedAgent(label, reading)) : guessAgents(rest);
  if (agents.length === 0) {
    const mend = `Give each person a ${direction} of their own values, under their name, or list them in --agents.`;
    throw new CellError(corner, `the table has no agents. ${mend}`);
  }
  checkShape(agents.length, 1);
  if (!counts && !listed) {
    refuseMisspeltCounts(agents);
    doubtCounts(agents, corner, direction, reading);
  }
  if (!listed) doubtAgents(agents, direction, reading);
  const isAgent = new Set(agents);
  for (const line of rest) if (!isAgent.has(line)) leaveOutFigures(line, { agents, counts }, direction, reading);
  return {
    agents,
    counts,
    bounds: { atLeast: boundsByAgent(bounds, 'atLeast', agents), atMost: boundsByAgent(bounds, 'atMost', agents) },
  };
}
