import { formatRational } from '../numbers/rational.js';
import type { Instance } from '../problem/instance.js';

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
}

const written = (bounds: readonly (bigint | null)[]): (string | null)[] =>
  bounds.map((bound) => (bound === null ? null : `${bound}`));

const hasBound = (bounds: readonly (bigint | null)[]): boolean => bounds.some((bound) => bound !== null);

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
  return json;
}
