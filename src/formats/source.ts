// What kind of file this is, told by its content: extensions lie, and standard input has none.
import { InputError } from '../problem/errors.js';
import { SIZE_LIMITS } from '../problem/size-limits.js';
import { decodeAnyScript, startsWith } from './decode.js';
import { checkOptions, type ReadOptions } from './options.js';
import { looksLikePlainText } from './plain-text.js';
import type { Preview } from './roles.js';
import type { Grid } from './table/cell.js';
import type { Reading } from './table/parts.js';
import { Warnings } from './warnings.js';

/** A file's bytes, or its text. */
export type Source = Uint8Array | ArrayBuffer | string;

export type Content =
  { readonly format: 'json' | 'text'; readonly text: string } | { readonly format: 'table'; readonly grid: Grid };

export interface Account {
  /** One sentence on how the file was read. */
  readonly how: string;
  /** What was assumed or left out, and may not be what the writer meant. */
  readonly warnings: string[];
  /** Of a table. */
  readonly preview?: Preview;
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];
const SAVE_AS = 'Save the table as xlsx or CSV.';
const MOST_REMARKS = 12;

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
  if (
    /^(%PDF|<\?xml|<!doctype|<html|\{\\rtf)/i.test(start) ||
    (start.match(/[^\P{Cc}\s]/gu) ?? []).length > 2 + start.length / 12
  ) {
    throw new InputError(`This is not a table, JSON or plain text. ${SAVE_AS}`);
  }
  const isJson =
    /^(\{|\[\s*[[\]{"\d-]|\/[/*])/.test(start) || (/\.json$/i.test(options.name ?? '') && !/\n/.test(start.trim()));
  const format = options.format ?? (isJson ? 'json' : looksLikePlainText(text) ? 'text' : 'csv');
  if (format === 'json' || format === 'text') return { format, text };
  const { readDelimited } = await import('./table/delimited.js');
  return { format: 'table', grid: readDelimited(text, format === 'tsv' ? '\t' : undefined) };
}

async function open(source: Source, reading: Reading): Promise<Content> {
  const bytes = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (typeof bytes !== 'string' && !ArrayBuffer.isView(bytes)) {
    throw new InputError("Pass the file's content, as a string or a Uint8Array.");
  }
  checkSize(bytes.length);
  const { format, encoding: given } = reading.options;
  if (typeof bytes !== 'string' && startsWith(bytes, ZIP)) {
    const { readWorkbook } = await import('./xlsx/workbook.js');
    return { format: 'table', grid: readWorkbook(bytes, reading) };
  }
  if (format === 'xlsx') throw new InputError('This is not an xlsx workbook. Leave out --format, or save it as one.');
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

/** Opens a file for `read`, which says what it found. Every error then begins with the file's name. */
export async function readSource<Found extends object>(
  source: Source,
  options: ReadOptions,
  read: (content: Content, reading: Reading) => Promise<[found: Found, summary: string]>,
  sheets: Reading['sheets'] = { flag: '--sheet' },
): Promise<Found & Account> {
  checkOptions(options);
  const reading: Reading = { options, sheets, warnings: new Warnings(), remarks: [] };
  try {
    const content = await open(source, reading);
    const [found, summary] = await read(content, reading);
    const kind =
      content.format === 'table' ? content.grid.description : content.format === 'json' ? 'JSON' : 'plain text';
    const { remarks } = reading;
    const details = remarks.length > MOST_REMARKS ? [...remarks.slice(0, MOST_REMARKS), 'and more'] : remarks;
    return {
      ...found,
      how: `Read as ${kind}: ${[summary, ...details].join('; ')}.`,
      warnings: reading.warnings.list(),
    };
  } catch (error) {
    if (error instanceof InputError && options.name) error.message = `${options.name}: ${error.message}`;
    throw error;
  }
}
