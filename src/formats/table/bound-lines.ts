// Lines that say how many copies of each item someone must or may get.
import { quoted } from '../../problem/fields.js';
import { NameIndex } from '../names.js';
import type { Role } from '../roles.js';
import { CellError, isFilled, type Line } from './cell.js';
import { isAllFigure } from './figure-words.js';
import { type BoundLabel, boundLabelOf } from './labels.js';

export const namesOf = (lines: readonly Line[]): NameIndex =>
  new NameIndex(
    lines.map(([{ text }]) => text),
    'agent',
  );

/** "Max" and "Min" are names too, so they mark a bound only beside the name of another line. */
export function boundLines(
  lines: readonly Line[],
  names: NameIndex,
  chosen: (line: Line) => Role | undefined,
): Map<Line, BoundLabel> {
  const bounds = new Map<Line, BoundLabel>();
  const isOfAgent = ({ agent, isCertain }: BoundLabel): boolean =>
    !isAllFigure(agent) && (isCertain || names.find(agent) !== undefined);
  for (const line of lines) {
    const bound = boundLabelOf(line[0].text);
    const role = chosen(line);
    if (role === 'at-least' || role === 'at-most') {
      const agent = bound && names.has(bound.agent) ? bound.agent : '';
      bounds.set(line, { key: role === 'at-least' ? 'atLeast' : 'atMost', agent, isCertain: true });
    } else if (bound && !role && (bound.agent === '' ? bound.isCertain : isOfAgent(bound))) bounds.set(line, bound);
  }
  return bounds;
}

/** An agent's own bound comes before the one for everybody. */
export function boundsByAgent(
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
