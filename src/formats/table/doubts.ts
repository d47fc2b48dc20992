// Names that are read as they stand, but may not be what their writer meant.
import { quoted } from '../../problem/fields.js';
import { folded } from '../names.js';
import type { Reading } from '../reading.js';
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

export function doubtNames({ agents, items, entitlements }: Parts, reading: Reading): void {
  doubtTwins(agents, 'agent', reading);
  doubtTwins(items, 'item', reading);
  const withShare = agents.find(({ text }) => /\d ?%|\(\d+\/\d+\)/.test(text));
  if (!withShare || entitlements || reading.options.entitlements !== undefined) return;
  const mend = 'Give unequal shares under the label "entitlement", or with --entitlements.';
  reading.warnings.add(`${quoted(withShare.text)} is read as a name only, so all shares are equal. ${mend}`);
}
