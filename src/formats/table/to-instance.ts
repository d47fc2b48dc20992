import { FieldError, type Path, quoted } from '../../problem/fields.js';
import type { Instance } from '../../problem/instance.js';
import { readInstance } from '../../problem/validate.js';
import type { InstanceJson } from '../instance-json.js';
import { NameIndex, splitOutsideQuotes, unquoted } from '../names.js';
import { isBlank } from '../spelling.js';
import { MIXED_SHARES, mixesShares, type NumberKind } from '../typed-number.js';
import { type Cell, CellError, type Line, placeOf } from './cell.js';
import { CellNumbers } from './cell-numbers.js';
import type { Table } from './header.js';
import type { CellMatrix, Parts, Reading } from './parts.js';

/** What to write for a cell that cannot be read, unless it throws. */
type OnFault = (cell: Cell, fault: string) => string;

const cellsOf = (...parts: (Line | CellMatrix | undefined)[]): Cell[] =>
  parts.flat(2).filter((cell) => cell !== undefined);

function arcsOf(sees: Line, agents: readonly string[]): string[][] {
  const names = new NameIndex(agents, 'agent');
  return sees.flatMap((cell, from) => {
    const listed = names.has(cell.text) ? [cell.text] : splitOutsideQuotes(cell.text, /[,;\n]/g).map(unquoted);
    return listed
      .filter((name) => !isBlank(name))
      .map((name) => {
        const to = names.find(name);
        if (to === undefined) throw new CellError(cell, names.missing(name));
        return [agents[from], agents[to]];
      });
  });
}

/** The instance as JSON would give it, with every number in plain form but not yet checked. */
export function partsToJson(
  parts: Parts,
  separator: string | undefined,
  reading: Reading,
  onFault: OnFault,
): InstanceJson {
  const { values, counts, entitlements, capacities, atLeast, atMost, sees } = parts;
  const [agents, items] = [parts.agents, parts.items].map((names) => names.map(({ text }) => text));
  const cells = { value: cellsOf(values, entitlements), copies: cellsOf(counts, capacities, atLeast, atMost) };
  const numbers = new CellNumbers(cells, separator, reading);
  const read = (cell: Cell | undefined, kind: NumberKind): string | null => {
    if (!cell || (isBlank(cell.text) && !cell.fault)) return null;
    const plain = numbers.plain(cell, kind);
    return typeof plain === 'string' ? plain : onFault(cell, plain.fault);
  };
  const assume = (number: string, what: string, cell: Cell | undefined): string => {
    const where = cell ? `is empty in ${placeOf(cell)}` : 'is not given';
    reading.warnings.add(`${what} ${where}, so it is read as ${number}.`, `assumed ${number}`);
    return number;
  };
  const bound = (cell: Cell | undefined): string | null =>
    /^(∞|any|unlimited|no limit)$/i.test(cell?.text ?? '') ? null : read(cell, 'copies');
  if (entitlements && mixesShares(entitlements.map(({ text }) => text))) onFault(entitlements[0], MIXED_SHARES);
  return {
    agents,
    items,
    counts: items.map((name, item) =>
      counts
        ? (read(counts[item], 'copies') ??
          assume(counts[item].text ? '0' : '1', `The count of ${quoted(name)}`, counts[item]))
        : '1',
    ),
    values: values.map((row, agent) =>
      row.map(
        (cell, item) =>
          read(cell, 'value') ?? assume('0', `The value of ${quoted(items[item])} to ${quoted(agents[agent])}`, cell),
      ),
    ),
    entitlements: isGiven(entitlements)
      ? entitlements.map(
          (cell) =>
            read(cell, 'entitlement') ??
            onFault(cell, 'this entitlement is empty. Give one for every agent, or for none.'),
        )
      : undefined,
    capacities: capacities?.map(bound),
    atLeast: atLeast?.map((row) => row.map((cell) => read(cell, 'copies') ?? '0')),
    atMost: atMost?.map((row) => row.map(bound)),
    graph: isGiven(sees) ? arcsOf(sees, agents) : undefined,
  };
}

/** A template's row that nobody filled in says nothing. */
const isGiven = (line: Line | undefined): line is Line => line?.some(({ text }) => text !== '') ?? false;

function cellAt(parts: Parts, [key, first, second]: Path): Cell | undefined {
  const entry = parts[key as keyof Parts]?.[Number(first)];
  return Array.isArray(entry) ? entry[Number(second)] : entry;
}

export function partsToInstance(
  parts: Parts,
  [header]: Table,
  separator: string | undefined,
  reading: Reading,
): Instance {
  const refuse = (cell: Cell, fault: string): never => {
    const above = header.find(({ column, row }) => column === cell.column && row < cell.row);
    throw new CellError(cell, fault, above?.text);
  };
  try {
    return readInstance(partsToJson(parts, separator, reading, refuse));
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    const cell = cellAt(parts, error.path);
    if (!cell) throw error;
    const names = error.path[0] === 'agents' ? parts.agents : error.path[0] === 'items' ? parts.items : [];
    const first = names.find(({ text }) => text === cell.text) ?? cell;
    return refuse(cell, first === cell ? error.fault : `${error.fault} The first is in ${placeOf(first)}.`);
  }
}
