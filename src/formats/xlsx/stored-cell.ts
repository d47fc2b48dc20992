// A workbook's numbers are binary fractions, of which a spreadsheet shows and keeps 15 decimal digits.
import { DOUBLE_DIGITS, significantDigits } from '../../numbers/parse.js';
import { type Cell, cleaned } from '../table/cell.js';
import { damaged } from './archive.js';
import { type Attributes, elements, unescaped, walk } from './xml.js';

type Content = Omit<Cell, 'row' | 'column'>;

/** What the cells of every sheet refer to. */
export interface Shared {
  readonly strings: readonly string[];
  readonly isDateStyle: readonly boolean[];
}

interface StoredCell {
  readonly type?: string;
  readonly style: number;
  readonly hasFormula: boolean;
  readonly text: string;
}

const BUILT_IN_DATES = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;
const LONGEST_DOUBLE = 17;
const DAYS_BEFORE_1970 = 25_569;

const isDateFormat = (code: string): boolean =>
  /[dmyhs]/i.test(
    unescaped(code)
      .slice(0, 255)
      .replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General|Standard/gi, ''),
  );

export function readShared(stringsXml: string | undefined, stylesXml: string | undefined): Shared {
  const strings: string[] = [];
  if (stringsXml) walk(stringsXml, { close: (tag, text) => tag === 'si' && strings.push(cleaned(text)) });
  const codes = new Map(elements(stylesXml, 'numFmt').map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  const isDateStyle: boolean[] = [];
  let isInCellStyles = false;
  const open = (tag: string, attributes: () => Attributes): void => {
    isInCellStyles ||= tag === 'cellXfs';
    if (tag !== 'xf' || !isInCellStyles) return;
    const { numFmtId = '0' } = attributes();
    const code = codes.get(numFmtId);
    isDateStyle.push(code === undefined ? BUILT_IN_DATES.test(numFmtId) : isDateFormat(code));
  };
  if (stylesXml) walk(stylesXml, { open });
  return { strings, isDateStyle };
}

function storedNumber(digits: string): Content {
  const nearest = Number(digits);
  const length = significantDigits(digits);
  // More digits than any double needs were written by a program that meant them.
  if (length > LONGEST_DOUBLE || !Number.isFinite(nearest) || nearest === 0)
    return { text: digits, isStoredNumber: true };
  const isLarge = Math.abs(nearest) >= 10 ** DOUBLE_DIGITS;
  const text =
    isLarge && /^-?\d+$/.test(digits)
      ? digits
      : `${Number(nearest.toPrecision(isLarge ? LONGEST_DOUBLE : DOUBLE_DIGITS))}`;
  const isFull =
    significantDigits(text) >= DOUBLE_DIGITS - (isLarge ? 1 : 0) && (isLarge || !Number.isInteger(nearest));
  const doubt = `${text} may be rounded, as a spreadsheet keeps ${DOUBLE_DIGITS} digits. To keep a long number or a fraction exact, type it after an apostrophe.`;
  return { text, isStoredNumber: true, doubt: isFull ? doubt : undefined };
}

function date(text: string): Content {
  const fault = 'this is a date or a time, which a spreadsheet makes of entries such as 1/2.';
  return { text, fault: `${fault} Format the cell as a number or as text, and type it again.` };
}

export function contentOf({ type, style, hasFormula, text }: StoredCell, shared: Shared): Content {
  if (text === '' && hasFormula && type !== 'str') {
    return { text: '=…', fault: 'this formula has no saved result. Open the workbook in a spreadsheet and save it.' };
  }
  if (text === '' || type === 'str' || type === 'inlineStr') return { text: cleaned(text) };
  if (type === 'b') return { text: text === '1' ? 'TRUE' : 'FALSE' };
  if (type === 'e')
    return { text, fault: `the spreadsheet shows the error ${text.slice(0, 20)} here. Mend its formula.` };
  if (type === 'd') return date(text);
  if (type === 's') {
    const string = shared.strings[Number(text)];
    if (string === undefined) throw damaged();
    return { text: string };
  }
  if (!shared.isDateStyle[style]) return storedNumber(text.trim());
  const day = new Date((Number(text) - DAYS_BEFORE_1970) * 86_400_000);
  return date(day.toJSON()?.slice(0, 10) ?? 'a date');
}
