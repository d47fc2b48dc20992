// Of a number format only its kind matters here, so no library that prints numbers by it is needed.
import { cleaned } from '../table/cell.js';
import { damaged } from './archive.js';
import { type Content, NO_RESULT, storedDate, storedError, storedNumber } from './stored-values.js';
import { type Attributes, elements, unescaped, walk } from './xml.js';

type Style = 'date' | 'percentage' | 'money' | 'fraction' | undefined;

/** What the cells of every sheet refer to. */
export interface Shared {
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
  readonly startsIn1904: boolean;
}

interface StoredCell {
  readonly type?: string;
  readonly style: number;
  readonly hasFormula: boolean;
  readonly text: string;
}

const BUILT_IN: [RegExp, Style][] = [
  [/^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/, 'date'],
  [/^(9|10)$/, 'percentage'],
  [/^([5-8]|42|44)$/, 'money'],
  [/^1[23]$/, 'fraction'],
];
const DAYS_BEFORE_1970 = { from1900: 25_569, from1904: 24_107 };
/** The 1900 system counts a 29 February 1900, which never was. */
const FALSE_LEAP_DAY = 60;

function styleOf(escaped: string): Style {
  const code = unescaped(escaped).slice(0, 255);
  const bare = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General|Standard/gi, '');
  if (/[dmyhs]/i.test(bare)) return 'date';
  if (bare.includes('%')) return 'percentage';
  if (/\?\/[?\d]/.test(bare)) return 'fraction';
  return /\p{Sc}(?!-[\da-f]+\])/iu.test(code) ? 'money' : undefined;
}

export function readShared(
  stringsXml: string | undefined,
  stylesXml: string | undefined,
  startsIn1904: boolean,
): Shared {
  const strings: string[] = [];
  if (stringsXml) walk(stringsXml, { close: (tag, text) => tag === 'si' && strings.push(cleaned(text)) });
  const codes = new Map(elements(stylesXml, 'numFmt').map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  const styles: Style[] = [];
  let isInCellStyles = false;
  const open = (tag: string, attributes: () => Attributes): void => {
    isInCellStyles ||= tag === 'cellXfs';
    if (tag !== 'xf' || !isInCellStyles) return;
    const { numFmtId = '0' } = attributes();
    const code = codes.get(numFmtId);
    styles.push(code === undefined ? BUILT_IN.find(([ids]) => ids.test(numFmtId))?.[1] : styleOf(code));
  };
  if (stylesXml) walk(stylesXml, { open });
  return { strings, styles, startsIn1904 };
}

function momentOf(serial: number, startsIn1904: boolean): string {
  const skipped = serial < FALSE_LEAP_DAY ? 1 : 0;
  const days = serial - (startsIn1904 ? DAYS_BEFORE_1970.from1904 : DAYS_BEFORE_1970.from1900 - skipped);
  const moment = new Date(Math.round(days * 86_400) * 1000).toJSON() ?? 'a date';
  return serial >= 0 && serial < 1 ? moment.slice(11, 19) : moment;
}

export function contentOf({ type, style, hasFormula, text }: StoredCell, shared: Shared): Content {
  if (text === '' && hasFormula && type !== 'str') return NO_RESULT;
  if (text === '' || type === 'str' || type === 'inlineStr') return { text: cleaned(text) };
  if (type === 'b') return { text: text === '1' ? 'TRUE' : 'FALSE' };
  if (type === 'e') return storedError(text);
  if (type === 'd') return storedDate(text);
  if (type === 's') {
    const string = shared.strings[Number(text)];
    if (string === undefined) throw damaged();
    return { text: string };
  }
  const kind = shared.styles[style];
  if (kind === 'date') return storedDate(momentOf(Number(text), shared.startsIn1904));
  return kind === 'fraction'
    ? storedNumber(text.trim(), true)
    : storedNumber(text.trim(), hasFormula || kind === 'percentage', kind);
}
