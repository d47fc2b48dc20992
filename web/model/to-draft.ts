// From an instance, as a file gives it, to the editor's draft.
import { barredWorth } from '../../src/formats/barred.js';
import type { InstanceJson, LimitJson } from '../../src/formats/instance-json.js';
import { parseRational } from '../../src/numbers/parse.js';
import { formatRational } from '../../src/numbers/rational.js';
import { type Draft, type Limit, plainDraft, type Rule } from './draft.js';
import { cellText } from './numbers.js';

/** An exact number as one would type it. Any other text is a mistake in the file, and is kept to be marked. */
function typed(text: string | null | undefined): string {
  const value = text?.includes('/') ? parseRational(text) : null;
  return value && typeof value !== 'string' ? cellText(value) : (text ?? '');
}

const placesOf = (names: readonly string[]): ((name: string) => number) => {
  const places = new Map(names.map((name, at) => [name, at]));
  return (name) => places.get(name) ?? 0;
};

/** Which of a person's cells can be left empty, to say that they cannot take the thing, with no change of value. */
function blanksIn(row: readonly string[], atMost: readonly (string | null)[] = []): boolean[] {
  if (!atMost.includes('0')) return [];
  const worthAmong = (texts: readonly string[]): string =>
    formatRational(barredWorth(texts.map(parseRational).filter((value) => typeof value !== 'string')));
  const worth = worthAmong(row);
  const blanks = row.map((value, item) => atMost[item] === '0' && value === worth);
  const rest = row.filter((_, item) => !blanks[item]);
  return rest.length > 0 && worthAmong(rest) === worth ? blanks : [];
}

/** The bounds that "at most one of each" and blank cells do not already say. */
function* rulesOf({ values, atLeast, atMost }: InstanceJson, draft: Draft): Generator<Rule> {
  for (const [person, row] of values.entries()) {
    for (const item of row.keys()) {
      const [least, most] = [atLeast?.[person][item] ?? '0', atMost?.[person][item] ?? null];
      const isSaid = most === '1' ? draft.oneOfEach : most === '0' && draft.items[item].values[person] === '';
      if (least !== '0') yield { person, item, kind: 'atLeast', copies: least };
      if (most !== null && !isSaid) yield { person, item, kind: most === '0' ? 'never' : 'atMost', copies: most };
    }
  }
}

interface Column {
  readonly name: string;
  readonly sizes: Map<number, string>;
}

/** Limits that agree on their sizes, as the lorries do on the pallets' weights, share one column. */
function columnFor(columns: Column[], rows: readonly number[], { name, sizes }: LimitJson): number | null {
  if (!sizes) return null;
  const agrees = (column: Column): boolean =>
    rows.every((row, at) => (column.sizes.get(row) ?? sizes[at]) === sizes[at]);
  if (!columns.some(agrees)) columns.push({ name: name ?? '', sizes: new Map() });
  const measure = columns.findIndex(agrees);
  for (const [at, row] of rows.entries()) columns[measure].sizes.set(row, sizes[at]);
  return measure;
}

function limitsOf({ agents, items, limits = [] }: InstanceJson): { limits: Limit[]; columns: Column[] } {
  const [personAt, itemAt] = [placesOf(agents), placesOf(items)];
  const columns: Column[] = [];
  const toLimit = (limit: LimitJson): Limit => {
    const rows = limit.items?.map(itemAt) ?? null;
    return {
      name: limit.name ?? '',
      items: rows,
      people: limit.agents?.map(personAt) ?? null,
      measure: columnFor(columns, rows ?? [...items.keys()], limit),
      atLeast: typed(limit.atLeast),
      atMost: typed(limit.atMost),
      together: limit.together ?? false,
    };
  };
  return { limits: limits.map(toLimit), columns };
}

export function toDraft(written: InstanceJson): Draft {
  const { agents, items, counts, values, entitlements, capacities, graph, atMost, money } = written;
  const { limits, columns } = limitsOf(written);
  const personAt = placesOf(agents);
  const blanks = values.map((row, person) => blanksIn(row, atMost?.[person]));
  const draft: Draft = {
    ...plainDraft(
      agents.map((name, at) => ({
        name,
        entitlement: typed(entitlements?.[at] ?? '1'),
        capacity: capacities?.[at] ?? '',
        canPay: typed(money?.canPay[at]),
      })),
      items.map((name, at) => ({
        name,
        count: counts[at],
        values: values.map((row, person) => (blanks[person][at] ? '' : typed(row[at]))),
        salePrice: typed(money?.salePrices?.[at]),
        sizes: columns.map(({ sizes }) => typed(sizes.get(at))),
      })),
    ),
    measures: columns.map(({ name }) => name),
    limits,
    oneOfEach: atMost?.flat().includes('1') === true && atMost.flat().every((most) => most === '0' || most === '1'),
    blankIsBanned: blanks.some((row) => row.includes(true)),
    money: money
      ? {
          cash: typed(money.cash).replace(/^-/, ''),
          isOwed: money.cash.startsWith('-'),
          unit: money.unit === '1/100' ? '' : typed(money.unit),
        }
      : null,
    graph: graph?.map(([from, to]) => [personAt(from), personAt(to)]) ?? null,
  };
  return { ...draft, rules: [...rulesOf(written, draft)] };
}
