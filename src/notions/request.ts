// From the names that a user gives to the rules that a search follows.

import { InputError } from '../problem/errors.js';
import { quoted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { toProblem } from '../problem/problem.js';
import { didYouMean } from '../problem/suggest.js';
import { type Names, namesOf } from './definitions/definition.js';
import { EFFICIENT, FAIR, type Kind, OBJECTIVE, shapeOf } from './definitions/table.js';
import type { Request } from './notion.js';
import { exampleOf } from './parameters.js';
import { notionOf, objectiveOf } from './table.js';
import type { NotionTraits } from './traits.js';

/** Callers may pass anything here: whatever is not of these types is refused with an `InputError`. */
export interface RequestOptions {
  readonly fair?: readonly string[] | null;
  readonly efficient?: readonly string[] | null;
  readonly objective?: string | null;
}

/** By the option under which each is asked for. */
const KINDS = { fair: FAIR, efficient: EFFICIENT, objective: OBJECTIVE };

const stemOf = (name: string): string => name.split(':', 1)[0];
const tidy = (name: string): string =>
  name
    .toLowerCase()
    .split(':')
    .map((part) => part.trim())
    .join(':');
const formsOf = ({ meanings }: Kind<unknown>, stem: string): string[] =>
  meanings.map(([form]) => form).filter((form) => stemOf(form) === stem);

function whyUnknown(kind: Kind<unknown>, name: string): string {
  const stem = stemOf(name);
  const forms = formsOf(kind, stem);
  if (forms.length > 0) {
    const example = exampleOf(forms[forms.length - 1]);
    const mend = example === stem ? `Write just ${stem}` : `Write ${forms.join(' or ')}, such as ${example}`;
    return `${quoted(name)} has the wrong number of parameters. ${mend}.`;
  }
  const home = Object.entries(KINDS).find(([, other]) => formsOf(other, stem).length > 0);
  if (home) return `${quoted(name)} is ${home[1].noun}, not ${kind.noun}. Give it under "${home[0]}" instead.`;
  const all = kind.meanings.map(([form]) => form);
  return `${quoted(name)} is not ${kind.noun}.${didYouMean(stem, all.map(stemOf))} Choose from: ${all.join(', ')}.`;
}

function known(kind: Kind<unknown>, name: string): string {
  if (kind.meanings.some(([form]) => shapeOf(form) === shapeOf(name))) return name;
  throw new InputError(whyUnknown(kind, name));
}

/** Without repeats. As on the command line, `none` stands for the empty list. */
function readNames(option: keyof Names, given: unknown, defaults: readonly string[]): string[] {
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
  const fair = readNames('fair', options.fair, ['ef']);
  const efficient = readNames('efficient', options.efficient, ['complete', 'pareto']);
  const { objective } = options;
  if (objective != null && typeof objective !== 'string') {
    throw new InputError('"objective" must be one name, such as "nash". Leave it out for none.');
  }
  const problem = toProblem(instance, efficient.includes('complete'));
  return {
    problem,
    fair: fair.map((name) => notionOf(problem, FAIR, known(FAIR, name))),
    efficient: efficient.map((name) => notionOf(problem, EFFICIENT, known(EFFICIENT, name))),
    objective: objective == null ? null : objectiveOf(problem, known(OBJECTIVE, tidy(objective))),
  };
}

export { type Names, namesOf };

export const demands = ({ fair, efficient }: Request, trait: keyof NotionTraits): boolean =>
  [...fair, ...efficient].some((notion) => notion[trait]);
