import { readFileSync } from 'node:fs';
import { type GeneratedInstance, generateInstance } from '../src/experiments/generators/generate.js';
import { parseJson } from '../src/formats/json.js';

export interface Case {
  readonly id: string;
  readonly family: string;
  readonly instance: GeneratedInstance;
  /** For envy-free, complete and Pareto-efficient. Only an exact basis is a proof. */
  readonly expected?: { readonly status: 'found' | 'none'; readonly basis: 'exact' | 'floating-point' };
}

export interface Settings {
  readonly families: readonly string[];
  /** Of each family. */
  readonly instances: number;
  /** In seconds. */
  readonly timeLimit: number;
  /** For fresh instances in place of the stored ones. */
  readonly seed?: number;
  /** Those that the `notions` section runs. */
  readonly requests: readonly string[];
  readonly chart?: string;
}

const storedCases = (): Case[] =>
  readFileSync(new URL('benchmark.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => parseJson(line) as Case);

export function casesOf(family: string, { seed, instances }: Pick<Settings, 'seed' | 'instances'>): Case[] {
  if (seed === undefined)
    return storedCases()
      .filter((stored) => stored.family === family)
      .slice(0, instances);
  return Array.from({ length: instances }, (_, index) => ({
    id: `${family}-${seed}-${index}`,
    family,
    instance: generateInstance(family, seed, index),
  }));
}

export const allCases = (settings: Settings): Case[] =>
  settings.families.flatMap((family) => casesOf(family, settings));
