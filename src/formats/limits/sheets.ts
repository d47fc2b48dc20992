// A workbook's sheets of limits: "Limits", with one a row, and "Clashes", with a pair a row.
import { formatRational } from '../../numbers/rational.js';
import { quoted } from '../../problem/fields.js';
import { namesListed } from '../names.js';
import type { Decimal } from '../options.js';
import { isBlank, spellingOf } from '../spelling.js';
import { type Cell, CellError, isFilled, type Line } from '../table/cell.js';
import { isAgentLabel, isNoteLabel } from '../table/labels.js';
import { isLoadWord, loadLabelOf, mentionsGroup } from '../table/term-words.js';
import { anyOf, oneOf } from '../table/words.js';
import { readTypedNumber } from '../typed-number.js';
import { clashRules, type Rule, type Vocabulary } from './rules.js';

export const namesLimitSheet = oneOf('limit, constraint, restriction, grenzen, limite, contrainte');
export const namesClashSheet = oneOf('clash, clashes, conflict');

const HEADINGS = {
  name: oneOf('name, limit, rule'),
  what: oneOf('item, thing, what, of, course, category, group'),
  who: anyOf(oneOf('for, applies to'), isAgentLabel),
  sizes: oneOf('size, measure, weight, counted by, by'),
  atLeast: oneOf('at least, min, minimum'),
  atMost: oneOf('at most, max, maximum'),
  together: oneOf('together, joint, jointly, shared'),
};
const SHAPE = 'The headings are Name, Items, People, Sizes, At least, At most and Together.';
const EVERY = /^(\*|all|any|everything|everyone|everybody|each)$/i;

type Row = Partial<Record<keyof typeof HEADINGS, Cell>>;

const keyOf = (heading: string): keyof Row | undefined =>
  (Object.keys(HEADINGS) as (keyof Row)[]).find((key) => HEADINGS[key](heading));

/** A heading such as "Max credits" says what it bounds, so each such cell is a limit of its own. */
function rowsOf(rows: readonly Line[]): Row[] {
  const start = rows.findIndex(
    (row) => row.filter(isFilled).length > 1 && row.some(({ text }) => loadLabelOf(text)?.key && !HEADINGS.name(text)),
  );
  if (rows.length > 0 && start < 0) {
    throw new CellError(rows[0][0], `no heading gives a bound. ${SHAPE} If the sheet holds something else, rename it.`);
  }
  const [header = [], ...body] = rows.slice(start);
  const loads = header.map(({ text }) => (keyOf(text) ? undefined : loadLabelOf(text)));
  const keys = header.map((heading, at) => {
    const key = keyOf(heading.text) ?? (mentionsGroup(heading.text) && !loads[at] ? 'what' : undefined);
    if (key || loads[at] || isNoteLabel(heading.text) || !body.some((row) => row[at]?.text)) return key;
    throw new CellError(heading, `there is no heading ${quoted(heading.text)}. ${SHAPE}`);
  });
  const twice = keys.findIndex((key, at) => key !== undefined && keys.indexOf(key) < at);
  if (twice >= 0) throw new CellError(header[twice], `an earlier heading means the same. ${SHAPE}`);
  // Beside "Max credits", the names are people's.
  if (loads.some(Boolean) && !keys.includes('who') && !keys.includes('what') && keys.includes('name'))
    keys[keys.indexOf('name')] = 'who';
  return body.flatMap((cells) => {
    const row: Row = Object.fromEntries(
      cells.flatMap((cell, at) => (keys[at] && !isBlank(cell.text) ? [[keys[at], cell]] : [])),
    );
    const own = loads.flatMap((load, at): Row[] => {
      if (!load || isBlank(cells[at]?.text ?? '')) return [];
      const counted = { ...header[at], text: load.what };
      const subject = !row.what ? { what: counted } : load.what.split(' ').every(isLoadWord) ? {} : { sizes: counted };
      return [{ ...row, atLeast: undefined, atMost: undefined, ...subject, [load.key]: cells[at] }];
    });
    return loads.some(Boolean) && !row.atLeast && !row.atMost ? own : [row, ...own];
  });
}

/** What the sheet may count by, before the names are known. */
export const countedOnSheet = (rows: readonly Line[]): string[] =>
  rowsOf(rows).flatMap(({ what, sizes }) =>
    [what, sizes].flatMap((cell) => (cell ? [cell.text, ...cell.text.split(/[,;]/)] : [])),
  );

function numberIn(cell: Cell, text: string, decimal?: Decimal): string {
  const read = cell.fault
    ? { fault: cell.fault }
    : readTypedNumber(text, 'value', cell.isStoredNumber ? 'point' : decimal);
  if ('value' in read && read.value.num >= 0n) return formatRational(read.value);
  throw new CellError(cell, 'fault' in read ? read.fault : 'this cannot be negative. Write 0 or more.');
}

function isTogether(cell: Cell): boolean {
  if (/^(yes|y|x|true|1|together|no|n|false|0|each)$/i.test(cell.text))
    return !/^(no|n|false|0|each)$/i.test(cell.text);
  throw new CellError(cell, 'write "yes" if the bound is on the sum of these people, and else nothing.');
}

export function limitSheetRules(rows: readonly Line[], { agents, items }: Vocabulary, decimal?: Decimal): Rule[] {
  const filled = rowsOf(rows).filter((row) => Object.keys(row).length > 0);
  return filled.map((row) => {
    const { name, what, who, sizes, atLeast, atMost, together } = row;
    const refuse = (fault: string): never => {
      throw new CellError(what ?? Object.values(row)[0], fault);
    };
    if (!atLeast && !atMost) refuse('this limit has no bound. Fill in "At least", "At most" or both.');
    const numbers = sizes?.text.split(/\s*;\s*|,\s*/) ?? [];
    return {
      name: name?.text,
      what: !what || (EVERY.test(what.text) && !items.has(what.text)) ? [] : namesListed(what.text, items),
      who: !who || (EVERY.test(who.text) && !agents.has(who.text)) ? [] : namesListed(who.text, agents),
      sizes: sizes && numbers.every(spellingOf) ? numbers.map((size) => numberIn(sizes, size, 'point')) : sizes?.text,
      atLeast: atLeast && numberIn(atLeast, atLeast.text, decimal),
      atMost: atMost && numberIn(atMost, atMost.text, decimal),
      together: together && isTogether(together),
      refuse,
    };
  });
}

/** Two items that nobody may have both of, or a person and what they cannot take. A header is optional. */
export function clashSheetRules(rows: readonly Line[], { agents, items }: Vocabulary): Rule[] {
  const isKnown = ({ text }: Cell): boolean => agents.has(text) || items.has(text);
  const pairs = rows.slice(rows[0]?.some(isKnown) ? 0 : 1).flatMap(([first, second]): Rule[] => {
    const refuse = (fault: string): never => {
      throw new CellError(first, fault);
    };
    if (!second || !isFilled(first) || !isFilled(second))
      return refuse('a clash needs two names, in the first two columns.');
    const isAgent = ({ text }: Cell): boolean => agents.has(text) && !items.has(text);
    const [own, others] = isAgent(second) ? [second, first] : [first, second];
    const listed = namesListed(others.text, items);
    if (isAgent(own)) return [{ what: listed, who: [own.text], atMost: '0', refuse }];
    return listed.map((other) => ({ what: [own.text, other], who: [], refuse }));
  });
  return [...pairs.filter(({ who }) => who.length > 0), ...clashRules(pairs.filter(({ who }) => who.length === 0))];
}
