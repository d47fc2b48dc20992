import { parseRational } from '../../numbers/parse.js';
import { divide, formatRational, ONE, type Rational, rational } from '../../numbers/rational.js';
import { FieldError, type Path, quoted } from '../../problem/fields.js';
import { grouped } from '../../problem/size-limits.js';
import { barredWorth } from '../barred.js';
import type { InstanceJson } from '../instance-json.js';
import type { Property } from '../limits/properties.js';
import type { GivenMoney } from '../money.js';
import { NameIndex, namesListed } from '../names.js';
import type { Reading } from '../reading.js';
import { CANNOT } from '../scale.js';
import { MIXED_SHARES, mixesShares } from '../typed-number.js';
import { type Cell, CellError, type Line, placeOf } from './cell.js';
import { FRACTIONAL } from './cell-numbers.js';
import type { Parts } from './parts.js';
import { ratingsOf } from './ratings.js';
import { CellReader, isGiven, type OnFault, times } from './read-cells.js';
import type { Sorted } from './read-sheets.js';
import { limitsOf, moneyOf, propertiesOf } from './read-terms.js';

const THOUSAND = 1000n;
const BARRED_CHORES = 'a chore that someone cannot take counts as their worst';
const FINEST_SPLIT = 10n ** 18n;

function arcsOf(sees: Line, agents: readonly string[]): string[][] {
  const names = new NameIndex(agents, 'agent');
  return sees.flatMap((cell, from) =>
    namesListed(cell.text, names).map((name) => {
      const to = names.find(name);
      if (to === undefined) throw new CellError(cell, names.missing(name));
      return [agents[from], agents[to]];
    }),
  );
}

/** Thousandths, or the finer tenths that the count needs. */
function splitOf(count: Rational | string): bigint {
  if (typeof count === 'string' || count.den === 1n) return 1n;
  let split = THOUSAND;
  while (split % count.den !== 0n && split < FINEST_SPLIT) split *= 10n;
  return split % count.den === 0n ? split : 1n;
}

const splitName = (name: string, split: bigint): string =>
  split === 1n ? name : `${name} (${split === THOUSAND ? 'thousandths' : `1/${grouped(split)}ths`})`;

function withBarredValued(row: string[], { remarks }: Reading): string[] {
  if (!row.includes(CANNOT)) return row;
  const worst = barredWorth(row.map(parseRational).filter((number) => typeof number !== 'string'));
  if (worst.num < 0n && !remarks.includes(BARRED_CHORES)) remarks.push(BARRED_CHORES);
  return row.map((worth) => (worth === CANNOT ? formatRational(worst) : worth));
}

/** The instance as JSON would give it, with every number in plain form but not yet checked. */
export function partsToJson(
  sorted: Sorted,
  onFault: OnFault,
): { json: InstanceJson; money?: GivenMoney; properties: Property[] } {
  const { parts, reading } = sorted;
  const { options, warnings } = reading;
  const { entitlements, sees } = parts;
  const cells = new CellReader(sorted, onFault);
  const assume = (number: string, what: string, cell: Cell | undefined, mend = ''): string => {
    const where = cell ? `is empty in ${placeOf(cell)}` : 'is not given';
    warnings.add(`${what} ${where}, so it is read as ${number}.${mend}`, `assumed ${number}`);
    return number;
  };
  const counts = parts.items.map(({ text }, item) => {
    const cell = parts.counts?.[item];
    return cell
      ? (cells.read(cell, 'copies') ?? assume(cell.text ? '0' : '1', `The count of ${quoted(text)}`, cell))
      : '1';
  });
  const splits = counts.map((count) => (options.thousandths ? splitOf(parseRational(count)) : 1n));
  const perCopy = counts.map((count, item) => {
    const lot = parts.holds === 'lot totals' ? parseRational(count) : ONE;
    return divide(rational(1n, splits[item]), typeof lot === 'string' || lot.num === 0n ? ONE : lot);
  });
  const agents = parts.agents.map(({ text }) => text);
  const items = parts.items.map(({ text }, item) => splitName(text, splits[item]));
  const { worthOf, areRanks } = ratingsOf(parts, reading);
  const blank = options.blank === 'cannot' ? CANNOT : options.blank || areRanks ? '0' : undefined;
  const values = parts.values.map((row, agent) =>
    row.map(
      (cell, item) =>
        (cell && worthOf(cell)) ??
        cells.read(cell, 'value') ??
        blank ??
        assume(
          '0',
          `The value of ${quoted(items[item])} to ${quoted(agents[agent])}`,
          cell,
          ' Say so with --blank zero, or bar it with --blank cannot.',
        ),
    ),
  );
  const ofEach = parts.ofEach?.map((cell) => cells.checked(cell, cells.bound(cell)));
  const inPieces = (bound: string | null, item: number): string | null => bound && times(bound, rational(splits[item]));
  const mostOf = (worth: string, agent: number, item: number): string | null =>
    worth === CANNOT ? '0' : inPieces(cells.bound(parts.atMost?.[agent][item]) ?? ofEach?.[agent] ?? null, item);
  const isBounded = parts.atMost || ofEach || values.some((row) => row.includes(CANNOT));
  if (entitlements && mixesShares(entitlements.map(({ text }) => text))) onFault(entitlements[0], MIXED_SHARES);
  if (splits.some((split) => split > 1n) && (isGiven(parts.capacities) || options.capacities !== undefined)) {
    warnings.add('Capacities count copies, and with --thousandths every thousandth is one.');
  }
  const properties = propertiesOf(sorted, cells, splits);
  const limits = limitsOf(sorted, { agents, items }, properties, cells);
  const noShare = 'this entitlement is empty. Give one for every agent, or for none.';
  const json = {
    agents,
    items,
    counts: counts.map((count, item) => times(count, rational(splits[item]))),
    values: values.map((row) =>
      withBarredValued(
        row.map((worth, item) => times(worth, perCopy[item])),
        reading,
      ),
    ),
    entitlements: isGiven(entitlements)
      ? entitlements.map((cell) => cells.read(cell, 'entitlement') ?? onFault(cell, noShare))
      : undefined,
    capacities: parts.capacities?.map((cell) => cells.bound(cell)),
    atLeast: parts.atLeast?.map((row) => row.map((cell, item) => inPieces(cells.read(cell, 'copies'), item) ?? '0')),
    atMost: isBounded ? values.map((row, agent) => row.map((worth, item) => mostOf(worth, agent, item))) : undefined,
    graph: isGiven(sees) ? arcsOf(sees, agents) : undefined,
    limits: limits.length > 0 ? limits : undefined,
  };
  return { json, money: moneyOf(parts, cells, splits), properties };
}

function cellAt(parts: Parts, path: Path): Cell | undefined {
  const [key, first, second] = path[0] === 'money' ? path.slice(1) : path;
  if (key === 'cash') return parts.amounts[0]?.cell;
  const entry = (parts[key as keyof Parts] as Parts['values'] | Line | undefined)?.[Number(first)];
  return Array.isArray(entry) ? entry[Number(second)] : (entry as Cell | undefined);
}

export function refuseCell({ header }: Sorted, cell: Cell, fault: string): never {
  const above = header.find(({ column, row }) => column === cell.column && row < cell.row);
  throw new CellError(cell, fault, above?.text);
}

/** Names the cell that a fault in the instance comes from. */
export function blameCell(sorted: Sorted, error: unknown): never {
  const cell = error instanceof FieldError && cellAt(sorted.parts, error.path);
  if (!cell) throw error;
  const {
    fault,
    path: [key],
  } = error;
  const names = key === 'agents' || key === 'items' ? sorted.parts[key] : [];
  const first = names.find(({ text }) => text === cell.text) ?? cell;
  if (first !== cell) refuseCell(sorted, cell, `${fault} The first is in ${placeOf(first)}.`);
  if (key === 'counts' && /whole/.test(fault)) refuseCell(sorted, cell, `${fault} ${FRACTIONAL}`);
  const isWord = key === 'values' && /^\p{L}[\p{L} ]*$/u.test(cell.text);
  return refuseCell(sorted, cell, isWord ? `${fault} For ratings in words, give --scale.` : fault);
}

/** Whoever has not answered would get nothing that anyone else wants. */
export function refuseSilentAgents({ parts: { agents, values }, reading }: Sorted): void {
  const silent = agents.filter((_, agent) => values[agent].every((cell) => !cell || (cell.text === '' && !cell.fault)));
  if (silent.length === 0 || reading.options.blank) return;
  const names = silent
    .slice(0, 20)
    .map(({ text }) => quoted(text))
    .join(', ');
  const mend =
    'Fill them in, leave the name out with --ignore, or pass --blank zero if nothing is worth anything to them.';
  reading.roles.note(silent[0], reading.roles.layout === 'items' ? 'column' : 'row', 'person', 'there are no values');
  throw new CellError(silent[0], `there are no values from ${names}. ${mend}`);
}
