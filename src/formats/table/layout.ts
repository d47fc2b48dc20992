import { quoted } from '../../problem/fields.js';
import { LAYOUTS, type Layout } from '../options.js';
import { ROLES_IN } from '../roles.js';
import { CellError, holdsText, isFilled, isMoment, isNumber, type Line } from './cell.js';
import {
  isAgentLabel,
  isCountLabel,
  isItemLabel,
  isLooseCountLabel,
  isNameLabel,
  isNumberSign,
  isRemarkLabel,
  isRoomLabel,
  isSerialLabel,
  isTotalLabel,
  isValueLabel,
  mentionsStock,
} from './labels.js';
import type { LineRoles } from './line-roles.js';
import { isCanPayLabel } from './money-words.js';
import { isCapacityLabel, isEntitlementLabel, isLoadWord, loadLabelOf } from './term-words.js';
import { anyOf } from './words.js';

const namesSide = ([{ text }]: Line): boolean => isItemLabel(text) || isAgentLabel(text) || isNameLabel(text);

/** Beside a column of things, a room is where they are. */
const namesThings = anyOf(isItemLabel, isRoomLabel);

/** "Max pallets", but not "Max" or "Max Weber". */
const boundsCopies = (text: string): boolean =>
  /^\S+ \p{Ll}/u.test(text) &&
  !/each|per /i.test(text) &&
  (loadLabelOf(text)?.what.split(' ').every(isLoadWord) ?? false);

function repeats(column: Line): boolean {
  const texts = column.filter(isFilled).map(({ text }) => text);
  return new Set(texts).size < texts.length;
}

export function likeliestSide(columns: readonly Line[]): Line | undefined {
  const [first] = columns;
  const texts = columns.filter(holdsText);
  const descriptions = texts.filter(([{ text }]) => /^desc/i.test(text));
  const description = descriptions.find((column) => !repeats(column) || repeats(first) || !holdsText(first));
  return (
    texts.find(namesSide) ??
    (isSerialLabel(first[0].text) ? description : undefined) ??
    (namesSide(first) ? first : undefined) ??
    texts.find(([{ text }]) => !isRemarkLabel(text)) ??
    description ??
    texts[0]
  );
}

/** The column that names the rows. */
export function sideOf(all: readonly Line[], roles: LineRoles): Line {
  const chosen = all.find(([header]) => roles.chosen(header, 'column') === 'names');
  if (chosen) return chosen;
  const free = all.filter(([header]) => !roles.chosen(header, 'column'));
  const columns = free.length > 0 ? free : all;
  const [first] = columns;
  const side = likeliestSide(columns);
  // A first column that is named nowhere else may hold numbers, such as those of lots.
  const isNumbered = !isFilled(first[0]) || isRemarkLabel(first[0].text) || isNumberSign(first[0].text);
  const hasNames = first.slice(1).some((cell) => isFilled(cell) && !isNumber(cell) && !isTotalLabel(cell.text));
  if (side && (namesSide(side) || !hasNames || isRemarkLabel(first[0].text))) return side;
  if (hasNames || isNumbered) return first;
  const mend = 'Add a first column of names, or head this one "item" if its numbers are the names.';
  throw new CellError(first[0], `no column names the rows. ${mend}`);
}

function isLong(columns: readonly Line[]): boolean {
  const headed = (test: (text: string) => boolean): Line | undefined => columns.find(([{ text }]) => test(text));
  const item = headed(isItemLabel);
  const agent = headed(isAgentLabel) ?? (headed(isValueLabel) && headed(isNameLabel));
  if (
    !item ||
    !agent ||
    agent === item ||
    (!holdsText(item) && holdsText(agent) && agent.length > 2 && !repeats(agent))
  )
    return false;
  const numeric = columns.filter((column) => column !== item && column !== agent && !holdsText(column));
  const others = numeric.filter(([{ text }]) => !isCountLabel(text) && !isLooseCountLabel(text));
  if (headed(isValueLabel)) return isAgentLabel(agent[0].text) || others.length === 1;
  return holdsText(item) && holdsText(agent) && others.length <= 1;
}

/** A role that the user gave may be possible in one layout only. */
function layoutOfRoles(columns: readonly Line[], roles: LineRoles): Layout | undefined {
  const given = columns.flatMap(([header]) => roles.chosen(header, 'column') ?? []);
  const possible = LAYOUTS.filter((layout) => given.every((role) => ROLES_IN[layout].column.includes(role)));
  return possible.length === 1 || (possible.length === 2 && !isLong(columns)) ? possible[0] : undefined;
}

export function guessLayout(columns: readonly Line[], roles: LineRoles): Layout {
  const byRoles = layoutOfRoles(columns, roles);
  if (byRoles) return byRoles;
  if (isLong(columns)) return 'long';
  const [corner, ...side] = sideOf(columns, roles);
  const headers = columns.map(([{ text }]) => text).filter((text) => text !== corner.text);
  const hasCountColumn = headers.some(isCountLabel);
  const hasCountRow = side.some(({ text }) => isCountLabel(text));
  const ask = (cause: string): never => {
    const mend = 'Pass --layout items if they are things, or --layout agents if they are people';
    throw new CellError(corner, `${cause} ${mend}; or head this column "item" or "agent".`);
  };
  if (namesThings(corner.text)) return 'items';
  if (isAgentLabel(corner.text)) {
    if (!hasCountColumn || hasCountRow) return 'agents';
    return ask(`${quoted(corner.text)} suggests that the rows are people, but the count column that they are things.`);
  }
  if (hasCountColumn) return 'items';
  if (headers.length > 1 && headers.every(isMoment)) return 'agents';
  const hasStockRow = [side[0], side.at(-1)].some((cell) => cell && mentionsStock(cell.text));
  if (
    hasCountRow ||
    (hasStockRow && !headers.some(isLooseCountLabel)) ||
    headers.some(
      (text) => isEntitlementLabel(text) || isCapacityLabel(text) || isCanPayLabel(text) || boundsCopies(text),
    )
  )
    return 'agents';
  const isNumberedThing = (text: string): boolean =>
    / (\d+|[A-Z])$/.test(text) && namesThings(text.replace(/ \S+$/, ''));
  if (headers.length > 1 && headers.every(isNumberedThing) && isNameLabel(corner.text)) return 'agents';
  const suggestsItems = isLooseCountLabel(headers[0] ?? '') || side.some(({ text }) => isEntitlementLabel(text));
  if (suggestsItems || !isNameLabel(corner.text)) return 'items';
  return ask(`${quoted(corner.text)} does not say what the rows are.`);
}
