// From the names that a user gives to the rules that a search follows.
import { InputError } from '../problem/errors.js';
import { quoted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { type Problem, toProblem } from '../problem/problem.js';
import { didYouMean } from '../problem/suggest.js';
import type { Named, Request } from './notion.js';
import { exampleOf, readParameters } from './parameters.js';
import { EFFICIENCY, type Entry, FAIRNESS, OBJECTIVES } from './table.js';
import type { NotionTraits } from './traits.js';

/** Callers may pass anything here: whatever is not of these types is refused with an `InputError`. */
export interface RequestOptions {
  readonly fair?: readonly string[] | null;
  readonly efficient?: readonly string[] | null;
  readonly objective?: string | null;
}

interface Kind<Rules, Traits = { readonly withMoney?: true }> {
  readonly option: keyof RequestOptions;
  readonly noun: string;
  readonly entries: readonly Entry<Rules, Traits>[];
}

const FAIR = { option: 'fair', noun: 'a fairness notion', entries: FAIRNESS } as const;
const EFFICIENT = { option: 'efficient', noun: 'an efficiency notion', entries: EFFICIENCY } as const;
const OBJECTIVE = { option: 'objective', noun: 'an objective', entries: OBJECTIVES } as const;

const stemOf = (name: string): string => name.split(':', 1)[0];
const tidy = (name: string): string =>
  name
    .toLowerCase()
    .split(':')
    .map((part) => part.trim())
    .join(':');
const formsOf = ({ entries }: Kind<unknown>, stem: string): string[] =>
  entries.map(({ form }) => form).filter((form) => stemOf(form) === stem);

function whyUnknown(kind: Kind<unknown>, name: string): string {
  const stem = stemOf(name);
  const forms = formsOf(kind, stem);
  if (forms.length > 0) {
    const example = exampleOf(forms[forms.length - 1]);
    const mend = example === stem ? `Write just ${stem}` : `Write ${forms.join(' or ')}, such as ${example}`;
    return `${quoted(name)} has the wrong number of parameters. ${mend}.`;
  }
  const home = [FAIR, EFFICIENT, OBJECTIVE].find((other) => formsOf(other, stem).length > 0);
  if (home) return `${quoted(name)} is ${home.noun}, not ${kind.noun}. Give it under "${home.option}" instead.`;
  const all = kind.entries.map(({ form }) => form);
  return `${quoted(name)} is not ${kind.noun}.${didYouMean(stem, all.map(stemOf))} Choose from: ${all.join(', ')}.`;
}

function whyNotWithMoney({ noun, entries }: Kind<unknown>, name: string): string {
  const working = entries.filter(({ traits }) => traits?.withMoney).map(({ form }) => form);
  return `${quoted(name)} does not go with money. As ${noun}, choose from: ${working.join(', ')}. Or leave the money out.`;
}

function lookUp<Rules, Traits extends { readonly withMoney?: true }>(
  problem: Problem,
  kind: Kind<Rules, Traits>,
  name: string,
): Named & Rules & Partial<Traits> {
  const [stem, ...parameters] = name.split(':');
  const entry = kind.entries.find(
    ({ form }) => stemOf(form) === stem && form.split(':').length === parameters.length + 1,
  );
  if (!entry) throw new InputError(whyUnknown(kind, name));
  if (problem.money && !entry.traits?.withMoney) throw new InputError(whyNotWithMoney(kind, name));
  const written = new Map(
    entry.form
      .split(':')
      .slice(1)
      .map((letter, index) => [letter, parameters[index]]),
  );
  const asked = readParameters(name, written, problem.agentCount);
  const meaning = entry.meaning.replace(/{(.)}/g, (_, letter) => written.get(letter) ?? '');
  const traits: Partial<Traits> = entry.traits ?? {};
  return { ...traits, ...entry.create(problem, asked), ...asked, meaning };
}

/** Without repeats. As on the command line, `none` stands for the empty list. */
function readNames({ option }: Kind<unknown>, given: unknown, defaults: readonly string[]): string[] {
  const list = given ?? defaults;
  if (!Array.isArray(list) || [...list].some((name) => typeof name !== 'string')) {
    throw new InputError(`"${option}" must be a list of names, such as ${JSON.stringify(defaults)}, or [] for none.`);
  }
  const names = [...new Set(list.map(tidy))];
  if (!names.includes('none')) return names;
  if (names.length === 1) return [];
  throw new InputError(`In "${option}", "none" cannot be combined with a notion. Give one or the other.`);
}

/** Throws an `InputError` for a name that is unknown, or that does not suit the instance. */
export function toRequest(instance: Instance, options: RequestOptions = {}): Request {
  const fair = readNames(FAIR, options.fair, ['ef']);
  const efficient = readNames(EFFICIENT, options.efficient, ['complete', 'pareto']);
  const { objective } = options;
  if (objective != null && typeof objective !== 'string') {
    throw new InputError('"objective" must be one name, such as "nash". Leave it out for none.');
  }
  const problem = toProblem(instance, efficient.includes('complete'));
  return {
    problem,
    fair: fair.map((name) => lookUp(problem, FAIR, name)),
    efficient: efficient.map((name) => lookUp(problem, EFFICIENT, name)),
    objective: objective == null ? null : lookUp(problem, OBJECTIVE, tidy(objective)),
  };
}

export interface Names {
  readonly fair: string[];
  readonly efficient: string[];
}

export const namesOf = ({ fair, efficient }: Request): Names => ({
  fair: fair.map(({ name }) => name),
  efficient: efficient.map(({ name }) => name),
});

export const demands = ({ fair, efficient }: Request, trait: keyof NotionTraits): boolean =>
  [...fair, ...efficient].some((notion) => notion[trait]);
