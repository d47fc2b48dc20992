// Names that are read as they stand, but may not be what their writer meant.
import { quoted } from '../../problem/fields.js';
import { folded } from '../names.js';
import type { Cell, Line } from './cell.js';
import { figureWordsIn } from './labels.js';
import { type Direction, lineName } from './left-out.js';
import type { Parts, Reading } from './parts.js';

/** Max is a name, unless each of his values repeats somebody else's. */
const isExtreme = (line: Line, agents: readonly Line[]): boolean =>
  /^(max|min)\.?$/i.test(line[0].text) &&
  line.every(({ text }, at) => at === 0 || agents.some((other) => other !== line && other[at].text === text));

/** Among "Ann's value" and "Ben's value" the word says nothing, but it sets "Dealer's value" apart from "Ann". */
export function doubtAgents(agents: readonly Line[], direction: Direction, { warnings }: Reading): void {
  const words = agents.map(([{ text }]) => figureWordsIn(text));
  const areAlike = words.every((word) => word === words[0]);
  const usual = words.includes('') ? '' : words.find((word, at) => words.indexOf(word) < at);
  for (const [at, line] of agents.entries()) {
    if ((areAlike || words[at] === usual) && !isExtreme(line, agents)) continue;
    const mend = 'If it is not a person, leave it out with --ignore.';
    warnings.add(`Read ${lineName(line[0], direction)} as an agent. ${mend}`, 'doubtful agent');
  }
}

function doubtTwins(names: Line, noun: string, { warnings }: Reading): void {
  const seen = new Map<string, Cell>();
  for (const name of names) {
    const twin = seen.get(folded(name.text));
    if (twin) warnings.add(`${quoted(twin.text)} and ${quoted(name.text)} are read as different ${noun}s.`, 'twins');
    seen.set(folded(name.text), name);
  }
}

export function doubtNames({ agents, items, entitlements }: Parts, reading: Reading): void {
  doubtTwins(agents, 'agent', reading);
  doubtTwins(items, 'item', reading);
  const withShare = agents.find(({ text }) => /\d ?%|\(\d+\/\d+\)/.test(text));
  if (!withShare || entitlements || reading.options.entitlements !== undefined) return;
  const mend = 'Give unequal shares under the label "entitlement", or with --entitlements.';
  reading.warnings.add(`${quoted(withShare.text)} is read as a name only, so all shares are equal. ${mend}`);
}
