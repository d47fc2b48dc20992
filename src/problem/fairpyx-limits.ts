// fairpyx's conflicts, weights and categories, as limits.
import { ceilDiv, gcd } from '../numbers/integers.js';
import { commonDenominator, formatRational, type Rational, rational, scaleToIntegers } from '../numbers/rational.js';
import { asName, inOrder, itemListReader } from './fairpyx-fields.js';
import { asList, FieldError, type Fields, isFields, keysOf, type Path, quoted, readEach, shown } from './fields.js';
import type { LimitInput } from './instance.js';
import { readNumber } from './number-fields.js';

type Names = readonly string[];

/** Each different weight takes a limit for each different target. */
const MOST_WEIGHTS = 100;

function readSize(value: unknown, path: Path): Rational {
  const size = readNumber(value, path);
  if (size.num >= 0n) return size;
  throw new FieldError(path, `this cannot be negative, but is ${shown(value)}. Write 0 or more.`);
}

/** The agents who share each bound. */
function byBound(bounds: readonly (Rational | null)[]): { bound: Rational; agents: number[] }[] {
  const groups = new Map<string, { bound: Rational; agents: number[] }>();
  for (const [agent, bound] of bounds.entries()) {
    if (!bound) continue;
    const group = groups.get(formatRational(bound)) ?? { bound, agents: [] };
    groups.set(formatRational(bound), group);
    group.agents.push(agent);
  }
  return [...groups.values()];
}

function conflictLimits(conflicts: unknown, items: Names): LimitInput[] {
  const readItems = itemListReader(items);
  const lists = asList(
    inOrder(conflicts, items, ['item_conflicts'], () => []),
    ['item_conflicts'],
    'conflicts',
  );
  const read = readEach(lists, ['item_conflicts'], { noun: 'item', length: items.length }, (list, [key, at]) =>
    readItems(list, [key, items[Number(at)]]),
  );
  const pairs = read.flatMap((others, item) =>
    others.filter((other) => other !== item).map((other) => [Math.min(item, other), Math.max(item, other)]),
  );
  return [...new Map(pairs.map((pair) => [`${pair}`, pair])).values()].map((pair) => ({ items: pair, atMost: 1 }));
}

/**
 * fairpyx lets a bundle pass its target so long as it is below it without its heaviest item. That holds exactly when,
 * for each weight w, the items that weigh at most w together weigh less than the target plus w.
 */
function weightLimits(weights: readonly Rational[], targets: readonly (Rational | null)[]): LimitInput[] {
  return byBound(targets).flatMap(({ bound, agents }) => {
    const scale = commonDenominator([bound, ...weights]);
    const [target, ...whole] = scaleToIntegers([bound, ...weights], scale);
    const levels = [...new Set(whole)].filter((weight) => weight > 0n);
    if (levels.length > MOST_WEIGHTS)
      throw new FieldError(['item_weights'], `there are over ${MOST_WEIGHTS} different weights. Round them.`);
    return levels.map((heaviest) => {
      const items = [...whole.keys()].filter((item) => whole[item] > 0n && whole[item] <= heaviest);
      const step = items.reduce((divisor, item) => gcd(divisor, whole[item]), 0n);
      const atMost = formatRational(rational((ceilDiv(target + heaviest, step) - 1n) * step, scale));
      const name = `target weight ${formatRational(bound)}, with items of up to ${formatRational(rational(heaviest, scale))}`;
      return { name, items, sizes: items.map((item) => formatRational(weights[item])), agents, atMost };
    });
  });
}

function categoriesOf(given: unknown, items: Names): Map<string, number[]> {
  const path = ['item_categories'];
  if (!isFields(given))
    throw new FieldError(
      path,
      `this must give each item's category, or each category's items, but is ${shown(given)}.`,
    );
  const readItems = itemListReader(items);
  const categories = new Map<string, number[]>();
  for (const key of keysOf(given)) {
    const [name, members] = Array.isArray(given[key]) ? [key, given[key]] : [asName(given[key], [...path, key]), [key]];
    const known = categories.get(name) ?? [];
    categories.set(name, known);
    for (const item of readItems(members, path)) known.push(item);
  }
  return categories;
}

function categoryLimits(input: Fields, agents: Names, items: Names): LimitInput[] {
  const categories = categoriesOf(input.item_categories, items);
  const names = [...categories.keys()];
  const readCapacities = (given: unknown, path: Path): (Rational | null)[] => {
    if (!isFields(given))
      throw new FieldError(path, `this must give a number for each category, but is ${shown(given)}.`);
    const stranger = keysOf(given).find((name) => !categories.has(name));
    if (stranger !== undefined)
      throw new FieldError(path, `${quoted(stranger)} is not in item_categories. Add it there.`);
    return names.map((name) => (Object.hasOwn(given, name) ? readSize(given[name], [...path, name]) : null));
  };
  const shared = readCapacities(input.category_capacities ?? {}, ['category_capacities']);
  const path = ['agent_category_capacities'];
  const own = readEach(
    inOrder(input.agent_category_capacities ?? {}, agents, path, () => ({})),
    path,
    { noun: 'agent', length: agents.length },
    readCapacities,
  );
  return names.flatMap((name, at) =>
    byBound(own.map((capacities) => capacities[at] ?? shared[at])).map(({ bound, agents: members }) => ({
      name,
      items: categories.get(name),
      agents: members,
      atMost: formatRational(bound),
    })),
  );
}

/** `required` puts a key that must name everyone in order. */
export function limitsOfFairpyx(
  input: Fields,
  agents: Names,
  items: Names,
  required: (key: string, names: Names) => unknown,
): LimitInput[] {
  const has = (key: string): boolean => input[key] != null;
  const weights = readEach(
    required('item_weights', items) ?? items.map(() => 1),
    ['item_weights'],
    { noun: 'item', length: items.length },
    readSize,
  );
  if (!has('agent_target_weights') && weights.some(({ num, den }) => num !== den)) {
    const cause =
      'there is no "agent_target_weights", and versions of fairpyx differ on whether "agent_capacities" bounds weights.';
    throw new FieldError(['item_weights'], `${cause} Give each agent's weight under that key, or remove this one.`);
  }
  const path = ['agent_target_weights'];
  const targets = readEach(
    inOrder(input.agent_target_weights ?? {}, agents, path, () => null),
    path,
    { noun: 'agent', length: agents.length },
    (target, at) => (target == null ? null : readSize(target, at)),
  );
  const isBounded = has('category_capacities') || has('agent_category_capacities');
  if (has('item_categories') && !isBounded) {
    throw new FieldError(['item_categories'], 'nothing bounds these. Add "category_capacities", or remove this key.');
  }
  return [
    ...(has('item_conflicts') ? conflictLimits(input.item_conflicts, items) : []),
    ...weightLimits(weights, targets),
    ...(isBounded ? categoryLimits(input, agents, items) : []),
  ];
}
