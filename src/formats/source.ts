// What kind of file this is, told by its content: extensions lie, and standard input has none.
import { InputError } from '../problem/errors.js';
import { quoted } from '../problem/fields.js';
import { SIZE_LIMITS } from '../problem/size-limits.js';
import { decodeAnyScript, startsWith } from './decode.js';
import { checkOptions, type ReadOptions } from './options.js';
import { looksLikePlainText } from './plain-text.js';
import type { Reading } from './reading.js';
import type { Preview } from './roles.js';
import type { Tab } from './table/cell.js';
import { Warnings } from './warnings.js';

/** A file's bytes, or its text. */
export type Source = Uint8Array | ArrayBuffer | string;

export type Content =
  | { readonly format: 'json' | 'text' | 'preflib'; readonly text: string }
  | { readonly format: 'table'; readonly kind: string; readonly tabs: readonly Tab[] };

export interface Account {
  /** How the file was read, in words. */
  readonly how: string;
  /** What was assumed or left out, and may not be what the writer meant. */
  readonly warnings: string[];
  /** Of a table. */
  readonly preview?: Preview;
  /** As the numbers have it, such as `$`. */
  readonly currency?: string;
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];
const SAVE_AS = 'Save the table as xlsx or CSV.';
const MOST_REMARKS = 12;
const MOST_NAMED = 20;
const KINDS = { json: 'JSON', text: 'plain text', preflib: 'PrefLib' };
const NOT_READ: [start: RegExp, what: string][] = [
  [/^%PDF/, 'a PDF. Ask for the spreadsheet that it was printed from, or copy its table into one.'],
  [/^\{\\rtf/, 'an RTF document. Copy its table into a spreadsheet.'],
  [
    /^<(!doctype html|html|table)/i,
    'a web page (HTML), as some programs export under the name .xls. Open it in a spreadsheet.',
  ],
  [/^<(\?xml|!doctype)/i, 'XML, such as a flat .fods or an Excel 2003 file. Open it in a spreadsheet.'],
  [/^.PNG|^.{6}(JFIF|Exif)/s, 'a picture. Type its table into a spreadsheet.'],
];

function checkSize(size: number): void {
  if (size <= SIZE_LIMITS.fileBytes) return;
  throw new InputError(
    `The file is larger than the limit of ${SIZE_LIMITS.fileBytes / 2 ** 20} MB. Is it the right one?`,
  );
}

/** The lines of a code fence, as around a table from a chat, are blanked so that the rest keep their numbers. */
const unfenced = (text: string): string => (/^\s*```/.test(text) ? text.replace(/^```\w*[ \t]*$/gm, '') : text);

async function openText(source: string, { options }: Reading): Promise<Content> {
  const text = unfenced(source.replace(/^\ufeff/, ''));
  const start = text.trimStart().slice(0, 1000);
  if (start === '') throw new InputError('The file is empty. It needs a table such as item,count,Ann,Ben, or JSON.');
  const [, other] = NOT_READ.find(([mark]) => mark.test(start)) ?? [];
  if (other || (start.match(/[^\P{Cc}\s]/gu) ?? []).length > 2 + start.length / 12) {
    throw new InputError(`This is not a table${other ? `, but ${other}` : ', JSON or plain text.'} ${SAVE_AS}`);
  }
  const isJson =
    /^(\{|\[\s*[[\]{"\d-]|\/[/*])/.test(start) || (/\.json$/i.test(options.name ?? '') && !/\n/.test(start.trim()));
  const isPreflib =
    /^# ?(FILE NAME|DATA TYPE|NUMBER ALTERNATIVES):/im.test(start) || /\.([st]o[ci]|cat)$/i.test(options.name ?? '');
  const format =
    options.format ?? (isJson ? 'json' : isPreflib ? 'preflib' : looksLikePlainText(text) ? 'text' : 'csv');
  if (format === 'json' || format === 'text' || format === 'preflib') return { format, text };
  const { readDelimited } = await import('./table/delimited.js');
  const { kind, sheet } = readDelimited(text, format === 'tsv' ? '\t' : undefined);
  return { format: 'table', kind, tabs: [{ isShown: true, read: () => sheet }] };
}

export async function openSource(source: Source, reading: Reading): Promise<Content> {
  const bytes = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (typeof bytes !== 'string' && !ArrayBuffer.isView(bytes)) {
    throw new InputError("Pass the file's content, as a string or a Uint8Array.");
  }
  checkSize(bytes.length);
  const { format, encoding: given } = reading.options;
  if (typeof bytes !== 'string' && startsWith(bytes, ZIP)) {
    const { openWorkbook } = await import('./workbook/open-workbook.js');
    return { format: 'table', ...openWorkbook(bytes) };
  }
  if (format === 'xlsx' || format === 'ods') {
    throw new InputError(`This is not an ${format} workbook. Leave out --format, or save it as one.`);
  }
  if (typeof bytes === 'string') return openText(bytes, reading);
  if (startsWith(bytes, OLD_OFFICE)) {
    throw new InputError(`This is an old .xls workbook, or one with a password. ${SAVE_AS}`);
  }
  const { text, encoding, isGuess } = await decodeAnyScript(bytes, given);
  if (encoding !== 'utf-8') reading.remarks.push(`encoded in ${encoding}`);
  if (isGuess) {
    reading.warnings.add(`The file is not UTF-8, so it is read as ${encoding}. If names look wrong, pass --encoding.`);
  }
  return openText(text, reading);
}

/** Has every error begin with the file's name. */
export async function withNameInErrors<Value>(name: string | undefined, read: () => Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError && name) error.message = `${name}: ${error.message}`;
    throw error;
  }
}

export const kindOf = (content: Content): string => (content.format === 'table' ? content.kind : KINDS[content.format]);

/** Of a crowd, the first and the last are named, since that is where a figure would stand. */
function namingOf(people: readonly string[]): string {
  const names = people.map(quoted);
  const shown = names.length > MOST_NAMED ? [...names.slice(0, 5), '…', ...names.slice(-5)] : names;
  return ` Taken for people: ${shown.join(', ')}.`;
}

/** Runs `read`, which says what it found and in what kind of file, and gives an account of it. */
export async function accountFor<Found extends object>(
  options: ReadOptions,
  read: (reading: Reading) => Promise<[found: Found, kind: string, summary: string, people?: readonly string[]]>,
): Promise<Found & Account> {
  checkOptions(options);
  const reading: Reading = { options, warnings: new Warnings(), remarks: [], seen: {} };
  const { remarks, seen } = reading;
  return withNameInErrors(options.name, async () => {
    const [found, kind, summary, people] = await read(reading).catch((error) => {
      throw error instanceof InputError && seen.preview ? Object.assign(error, { preview: seen.preview() }) : error;
    });
    const details = remarks.length > MOST_REMARKS ? [...remarks.slice(0, MOST_REMARKS), 'and more'] : remarks;
    const sheet = seen.sheet === undefined ? '' : `, sheet ${quoted(seen.sheet)}`;
    const how = `Read as ${kind}${sheet}: ${[summary, ...details].join('; ')}.${people ? namingOf(people) : ''}`;
    return { ...found, how, warnings: reading.warnings.list(), preview: seen.preview?.(), currency: seen.currency };
  });
}
