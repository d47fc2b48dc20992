// Which lines describe the items for a limit: those that a flag, a sheet or a line such as "Max credits" counts by.
import { namesProperty } from '../limits/properties.js';
import { type Cell, holdsText, type Line } from './cell.js';
import { isNoteLabel } from './labels.js';
import { isCanPayLabel } from './money-words.js';
import { isLoadWord, loadLabelOf } from './term-words.js';

const SAMPLE_CELLS = 1000;

const isCountedBy = (what: string, line: Line): boolean =>
  namesProperty(what, line[0].text) ||
  (holdsText(line) &&
    !isNoteLabel(line[0].text) &&
    line.slice(1, SAMPLE_CELLS).some(({ text }) => text.split(';').some((group) => namesProperty(what, group))));

/** What a label bounds, unless that is just the copies. */
function boundedBy({ text }: Cell): string | undefined {
  const what = isCanPayLabel(text) ? undefined : loadLabelOf(text)?.what;
  return what?.split(' ').every((word) => word === '' || isLoadWord(word)) ? undefined : what;
}

/** `labels` are those of the crossing lines, and `named` is what flags and sheets count by. */
export function boundedLines(lines: readonly Line[], labels: Line, named: readonly string[]) {
  const bounding = new Set<Cell>();
  const bounded = new Set<Cell>();
  const wanted = [
    ...[...new Set(named)].map((what) => ({ what, label: undefined })),
    ...labels.flatMap((label) => [boundedBy(label) ?? []].flat().map((what) => ({ what, label }))),
  ];
  for (const { what, label } of wanted) {
    const line = lines.find(([{ text }]) => namesProperty(what, text)) ?? lines.find((each) => isCountedBy(what, each));
    if (line) bounded.add(line[0]);
    if (line && label) bounding.add(label);
  }
  return {
    isBounded: ([label]: Line): boolean => bounded.has(label),
    boundsProperty: (label: Cell): boolean => bounding.has(label),
  };
}
