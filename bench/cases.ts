import { existsSync, readFileSync } from 'node:fs';
import { FIELD_FAMILIES } from '../src/experiments/generators/field.js';
import {
  type GeneratedInstance,
  type GeneratedRequest,
  generateRequest,
  type Sizes,
} from '../src/experiments/generators/generate.js';
import { FAMILIES } from '../src/experiments/generators/models.js';
import { parseJson } from '../src/formats/json.js';

export interface Case extends GeneratedRequest {
  readonly family: string;
  /** Only an exact basis is a proof. */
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
  /** The folder of another build. */
  readonly against?: string;
}

/** Other people's data, which lies beside the repository if it is there at all. */
const REAL = new URL('../../shared/cases/real.jsonl', import.meta.url);
const SURVEY_TIMES = 7;

export const GROUPS: Readonly<Record<string, readonly string[]>> = {
  plain: Object.keys(FAMILIES),
  field: Object.keys(FIELD_FAMILIES),
};

export const readLines = <Line>(file: URL): Line[] =>
  readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => parseJson(line) as Line);

export const generated = (
  family: string,
  { seed = 1, instances }: Pick<Settings, 'seed' | 'instances'>,
  sizes?: Sizes,
): Case[] =>
  Array.from({ length: instances }, (_, index) => ({ family, ...generateRequest(family, seed, index, sizes) }));

/** Only the plain families have stored instances. */
export function casesOf(family: string, settings: Pick<Settings, 'seed' | 'instances'>): Case[] {
  if (settings.seed !== undefined || GROUPS.field.includes(family)) return generated(family, settings);
  return readLines<Case>(new URL('benchmark.jsonl', import.meta.url))
    .filter((stored) => stored.family === family)
    .slice(0, settings.instances);
}

/** Of the chosen families, or of those among them that a section is about. */
export const allCases = (settings: Settings, isWanted: (family: string) => boolean = () => true): Case[] =>
  settings.families.filter(isWanted).flatMap((family) => casesOf(family, settings));

export const plainCases = (settings: Settings): Case[] => allCases(settings, (family) => GROUPS.plain.includes(family));

export const changed = (tried: Case, change: Partial<GeneratedInstance>): Case => ({
  ...tried,
  instance: { ...tried.instance, ...change },
  expected: undefined,
});

export const realCases = (): Case[] =>
  existsSync(REAL) ? readLines<Case>(REAL).map((tried) => ({ ...tried, family: tried.id })) : [];

/** The requests on the course survey, with its students and seats repeated. */
export const surveyCases = (): Case[] =>
  realCases()
    .filter(({ id }) => id.startsWith('umass-100'))
    .map((tried) => {
      const { counts, values, capacities = [] } = tried.instance;
      const repeated = <Entry>(list: readonly Entry[]): Entry[] => Array(SURVEY_TIMES).fill(list).flat();
      const id = `${tried.id} × ${SURVEY_TIMES}`;
      const seats = counts.map((count) => SURVEY_TIMES * Number(count));
      return changed(
        { ...tried, id, family: id },
        { counts: seats, values: repeated(values), capacities: repeated(capacities) },
      );
    });
