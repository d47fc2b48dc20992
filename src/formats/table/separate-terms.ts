// Terms that stand in a table of their own: what is due to each person, or how many there are of each thing.
import { quoted } from '../../problem/fields.js';
import { folded } from '../names.js';
import type { TableReading } from '../reading.js';
import { ROLE_WORDS, type Role } from '../roles.js';
import { holdsNumbers, isFilled, type Line, transposed } from './cell.js';
import { mayBeCounts } from './find-counts.js';
import { isCountLabel, isTotalLabel } from './labels.js';
import { isSalePriceLabel } from './money-words.js';
import type { Parts } from './parts.js';
import { ROLE_OF_TERM, termOf } from './term-lines.js';

type Side = 'agents' | 'items';

const NOTHING: Parts = { agents: [], items: [], values: [], properties: [], loads: [], amounts: [] };

function termIn(side: Side, [label, ...cells]: Line): [key: keyof Parts, role: Role] | undefined {
  if (side === 'items') {
    if (isCountLabel(label.text) || mayBeCounts([label, ...cells])) return ['counts', 'count'];
    return isSalePriceLabel(label.text) ? ['salePrices', 'sale-price'] : undefined;
  }
  const { term } =
    termOf({ label, cells, lacksCount: true, boundsProperty: () => false, valuesAreShares: false, stock: 0 }) ?? {};
  return term && term !== 'loads' ? [term, ROLE_OF_TERM[term]] : undefined;
}

/** The lines beside one that names just the table's people or things, cut down to those. */
function linesAbout(known: Line, columns: readonly Line[]): { names: Line; others: Line[] } | undefined {
  const wanted = new Set(known.map(({ text }) => folded(text)));
  for (const lines of [columns, transposed(columns)]) {
    for (const line of lines.slice(0, 3)) {
      const places = [...line.keys()].filter((at) => at > 0 && isFilled(line[at]) && !isTotalLabel(line[at].text));
      const given = new Set(places.map((at) => folded(line[at].text)));
      if (places.length !== wanted.size || ![...wanted].every((name) => given.has(name))) continue;
      const cut = (each: Line): Line => [each[0], ...places.map((at) => each[at])];
      return { names: cut(line).slice(1), others: lines.filter((each) => each !== line).map(cut) };
    }
  }
  return undefined;
}

/** What the `columns` in that `place` add to `table`. The table's own terms stand, and another table of values adds nothing. */
export function termsIn(place: string, columns: readonly Line[], table: Parts, reading: TableReading): Parts[] {
  return (['agents', 'items'] as const).flatMap((side) => {
    const { names = [], others = [] } = linesAbout(table[side], columns) ?? {};
    const across = new Set(table[side === 'items' ? 'agents' : 'items'].map(({ text }) => folded(text)));
    if (2 * others.filter(([{ text }]) => across.has(folded(text))).length > across.size) return [];
    return others.filter(holdsNumbers).flatMap(([label, ...cells]) => {
      const [key, role] = termIn(side, [label, ...cells]) ?? [];
      if (!key || !role || table[key]) return [];
      const found = `Read ${quoted(label.text)} in ${place} as ${ROLE_WORDS[role]}.`;
      reading.warnings.add(`${found} If it is not, rename it.`);
      return [{ ...NOTHING, [side]: names, [key]: cells }];
    });
  });
}
