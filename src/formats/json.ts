import { printParseErrorCode, visit } from 'jsonc-parser';
import { DOUBLE_DIGITS, significantDigits } from '../numbers/parse.js';
import { InputError } from '../problem/errors.js';
import { quoted, WRITTEN_ORDER } from '../problem/fields.js';
import { grouped, SIZE_LIMITS } from '../problem/size-limits.js';

const FAULTS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not a JSON value. Put text, and fractions such as "40/3", in straight double quotes.',
  PropertyNameExpected: 'a key in double quotes should come here.',
  ValueExpected: 'a value is missing here.',
  ColonExpected: 'a colon is missing after the key.',
  CommaExpected: 'a comma is missing before this.',
  CloseBraceExpected: 'a closing } is missing. Is the file cut short?',
  CloseBracketExpected: 'a closing ] is missing. Is the file cut short?',
  EndOfFileExpected: 'more follows after the end of the document. Keep one document in a file.',
  UnexpectedEndOfString: 'this text has no closing quote. Add one.',
  UnexpectedEndOfNumber: 'this number is cut short. Add its last digits.',
  InvalidEscapeCharacter: 'this text has a lone backslash. Double it.',
  InvalidCharacter: 'this text holds a control character. Remove it, or write it as an escape such as \\t.',
};

/** A `number` where its shortest digits are sure to be the written ones, and else the digits as they stand. */
function exactly(digits: string, nearest: number): number | string {
  const isShort = significantDigits(digits) <= DOUBLE_DIGITS && !/e[+-]?\d{3}/i.test(digits) && digits.length < 100;
  return isShort || (Number.isSafeInteger(nearest) && /^-?\d+$/.test(digits)) ? nearest : digits;
}

type Container = unknown[] | { readonly entries: Map<string, unknown>; key: string };

function toObject(entries: Map<string, unknown>): object {
  const object = Object.fromEntries(entries);
  const keys = [...entries.keys()];
  return keys.some((key) => /^\d/.test(key)) ? Object.defineProperty(object, WRITTEN_ORDER, { value: keys }) : object;
}

/**
 * As `JSON.parse`, but a number that a double would change comes as the string of its digits, a repeated key is
 * refused, and comments and trailing commas are let through. Throws `InputError` with the line and column.
 */
export function parseJson(source: string): unknown {
  const text = source.replace(/^\ufeff/, '');
  const document: unknown[] = [];
  const open: Container[] = [document];
  const refuse = (line: number, column: number, fault: string): never => {
    throw new InputError(`JSON line ${line + 1}, column ${column + 1}: ${fault}`);
  };
  const add = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent.entries.set(parent.key, value);
  };
  const begin = (container: Container, line: number, column: number): void => {
    if (open.push(container) <= SIZE_LIMITS.nesting + 1) return;
    refuse(
      line,
      column,
      `brackets are nested deeper than the limit of ${grouped(SIZE_LIMITS.nesting)}. Is this the right file?`,
    );
  };
  const end = (): void => {
    const container = open.pop() as Container;
    add(Array.isArray(container) ? container : toObject(container.entries));
  };
  visit(
    text,
    {
      onArrayBegin: (_offset, _length, line, column) => begin([], line, column),
      onObjectBegin: (_offset, _length, line, column) => begin({ entries: new Map(), key: '' }, line, column),
      onArrayEnd: end,
      onObjectEnd: end,
      onObjectProperty(key, _offset, _length, line, column) {
        const object = open[open.length - 1] as Exclude<Container, unknown[]>;
        if (object.entries.has(key)) refuse(line, column, `duplicate key ${quoted(key)}. Remove or rename one.`);
        object.key = key;
      },
      onLiteralValue: (value, offset, length) =>
        add(typeof value === 'number' ? exactly(text.slice(offset, offset + length), value) : value),
      onError: (code, _offset, _length, line, column) =>
        refuse(line, column, FAULTS[printParseErrorCode(code)] ?? 'this is not valid JSON. Check the spelling here.'),
    },
    { allowTrailingComma: true },
  );
  return document[0];
}
