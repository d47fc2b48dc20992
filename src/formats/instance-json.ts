import { formatRational, type Rational } from '../numbers/rational.js';
import type { Instance, Limit, Money } from '../problem/instance.js';

export interface LimitJson {
  name?: string;
  items?: string[];
  sizes?: string[];
  agents?: string[];
  atLeast?: string;
  atMost?: string;
  together?: boolean;
}

export interface MoneyJson {
  cash: string;
  unit: string;
  canPay: (string | null)[];
  salePrices?: (string | null)[];
}

/** An instance with strings for its numbers, ready for `JSON.stringify`. */
export interface InstanceJson {
  agents: string[];
  items: string[];
  counts: string[];
  values: string[][];
  graph?: string[][];
  entitlements?: string[];
  capacities?: (string | null)[];
  atLeast?: string[][];
  atMost?: (string | null)[][];
  limits?: LimitJson[];
  money?: MoneyJson;
}

const written = (bounds: readonly (bigint | null)[]): (string | null)[] =>
  bounds.map((bound) => (bound === null ? null : `${bound}`));

const hasBound = (bounds: readonly (bigint | null)[]): boolean => bounds.some((bound) => bound !== null);

const amounts = (list: readonly (Rational | null)[]): (string | null)[] =>
  list.map((amount) => amount && formatRational(amount));

const isAll = (members: readonly number[], names: readonly string[]): boolean =>
  members.length === names.length && members.every((member, place) => member === place);

const limitToJson = ({ name, items, sizes, agents, atLeast, atMost, together }: Limit, names: Instance): LimitJson => ({
  ...(name !== null && { name }),
  ...(!isAll(items, names.items) && { items: items.map((item) => names.items[item]) }),
  ...(sizes.some(({ num, den }) => num !== den) && { sizes: sizes.map(formatRational) }),
  ...(!isAll(agents, names.agents) && { agents: agents.map((agent) => names.agents[agent]) }),
  ...(atLeast && { atLeast: formatRational(atLeast) }),
  ...(atMost && { atMost: formatRational(atMost) }),
  ...(together && { together }),
});

const moneyToJson = ({ cash, unit, canPay, salePrices }: Money): MoneyJson => ({
  cash: formatRational(cash),
  unit: formatRational(unit),
  canPay: amounts(canPay),
  ...(salePrices.some((price) => price !== null) && { salePrices: amounts(salePrices) }),
});

/** Optional keys appear only where they differ from their defaults. */
export function instanceToJson(instance: Instance): InstanceJson {
  const { agents, items, counts, values, graph, entitlements, capacities, atLeast, atMost } = instance;
  const json: InstanceJson = {
    agents: [...agents],
    items: [...items],
    counts: counts.map(String),
    values: values.map((row) => row.map(formatRational)),
  };
  if (graph) json.graph = graph.map((arc) => arc.map((agent) => agents[agent]));
  if (entitlements.some(({ num, den }) => num !== den)) json.entitlements = entitlements.map(formatRational);
  if (hasBound(capacities)) json.capacities = written(capacities);
  if (atLeast.some((row) => row.some((least) => least > 0n))) json.atLeast = atLeast.map((row) => row.map(String));
  if (atMost.some(hasBound)) json.atMost = atMost.map(written);
  if (instance.limits.length > 0) json.limits = instance.limits.map((limit) => limitToJson(limit, instance));
  if (instance.money) json.money = moneyToJson(instance.money);
  return json;
}
