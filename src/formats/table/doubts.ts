// Names that are read as they stand, but may not be what their writer meant.
import { quoted } from '../../problem/fields.js';
import { folded } from '../names.js';
import type { Reading } from '../reading.js';
import { isBlank } from '../spelling.js';
import type { Cell, Line } from './cell.js';
import type { Parts } from './parts.js';

function doubtTwins(names: Line, noun: string, { warnings }: Reading): void {
  const seen = new Map<string, Cell>();
  for (const name of names) {
    const twin = seen.get(folded(name.text));
    if (twin) warnings.add(`${quoted(twin.text)} and ${quoted(name.text)} are read as different ${noun}s.`, 'twins');
    seen.set(folded(name.text), name);
  }
}

/** "Ann min", "Ann max", "Ben min", "Ben max": every name and every addition comes more than once. */
function doubtRepeats(agents: Line, { options, warnings }: Reading): void {
  const halves = agents.map(({ text }) => /^(\S+) (\P{Lu}.*)$/u.exec(text)?.slice(1) ?? []);
  const repeats = (half: number): boolean => 2 * new Set(halves.map((each) => each[half])).size <= agents.length;
  if (options.agents || halves.some(({ length }) => length === 0) || !repeats(0) || !repeats(1)) return;
  const [one, other] = agents.filter((_, at) => halves[at][0] === halves[0][0]);
  if (!other) return;
  const mend = "If they are one person's, list the values that count in --agents.";
  warnings.add(`${quoted(one.text)} and ${quoted(other.text)} are read as different agents. ${mend}`);
}

export function doubtNames({ agents, items, values, entitlements }: Parts, reading: Reading): void {
  const isNothing = (cell?: Cell): boolean => !cell || isBlank(cell.text) || /^0+([.,]0+)?$/.test(cell.text);
  for (const { text } of agents.filter((_, agent) => !reading.options.blank && values[agent].every(isNothing))) {
    const mend = 'If they have not answered, fill in their values or leave them out with --ignore.';
    reading.warnings.add(`Nothing is worth anything to ${quoted(text)}, who may get nothing. ${mend}`, 'no values');
  }
  doubtTwins(agents, 'agent', reading);
  doubtRepeats(agents, reading);
  doubtTwins(items, 'item', reading);
  const withShare = agents.find(({ text }) => /\d ?%|\(\d+\/\d+\)/.test(text));
  if (!withShare || entitlements || reading.options.entitlements !== undefined) return;
  const mend = 'Give unequal shares under the label "entitlement", or with --entitlements.';
  reading.warnings.add(`${quoted(withShare.text)} is read as a name only, so all shares are equal. ${mend}`);
}
