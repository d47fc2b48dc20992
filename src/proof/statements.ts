import type { Question } from '../notions/definitions/definition.js';
import { compare } from '../numbers/rational.js';
import { counted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import type { Part } from './evidence.js';
import type { ObjectiveValue } from './optimality.js';

export interface Sentences {
  /** Everything that has been checked, a sentence each. */
  readonly proved: string[];
  /** What a reader might expect to have been checked, but the certificate does not claim. */
  readonly notProved: string[];
}

export interface Statements extends Sentences {
  /** Both lists as one text. */
  readonly message: string;
}

/** By part: what its first sentence is about, and what the later ones call that. */
const SUBJECTS: Readonly<Record<Part, readonly [first: string, later: string]>> = {
  verdict: ["The certificate's allocation", 'It'],
  alternative: ['The next best allocation', 'The next best'],
  withPayments: ['If values are money and anybody can pay anything, the allocation with payments', 'With payments, it'],
};

const listed = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [title, ...lines.map((line) => `- ${line}`)] : [];

const AMOUNTS =
  ', with amounts that add up and that everybody can pay (a copy that is sold counts as handed out, and nobody can split a unit)';

function termsInWords(instance: Instance): string {
  const isBounded =
    [instance.capacities, ...instance.atMost].some((row) => row.some((most) => most !== null)) ||
    instance.atLeast.some((row) => row.some((least) => least > 0n));
  const terms = `keeps to the counts${isBounded ? ', capacities and bounds' : ''}`;
  const limits = instance.limits.length > 0 ? `, and to ${counted(instance.limits.length, 'limit')}` : '';
  return `${terms}${limits}${instance.money ? AMOUNTS : ''}`;
}

export function aboutNone(instance: Instance, { fair, efficient }: Question): Sentences {
  const demands = [...fair, ...efficient].map(({ name, meaning }) => `${meaning} (${name})`);
  const inWhich = demands.length > 0 ? ` and in which ${demands.join('; and ')}` : '';
  return { proved: [`There is no allocation that ${termsInWords(instance)}${inWhich}.`], notProved: [] };
}

export function aboutDivision(
  part: Part,
  instance: Instance,
  request: Question,
  claim: ObjectiveValue | null,
): Sentences {
  const { fair, efficient, objective } = request;
  const [subject, it] = SUBJECTS[part];
  const proved = [
    `${subject} ${termsInWords(instance)}.`,
    ...[...fair, ...efficient].map(({ name, meaning }) => `${it} satisfies ${name}: ${meaning}.`),
  ];
  if (!objective || !claim) return { proved, notProved: [] };
  const { name, value, optimal, bound } = claim;
  const best = `optimal for ${name} among the allocations with these properties`;
  proved.push(`${it} has the ${name} value ${value.join(', ')}.`);
  if (optimal) return { proved: [...proved, `${it} is ${best}: ${objective.meaning}.`], notProved: [] };
  const measure = name === 'leximin' ? 'lowest value' : `${name} value`;
  if (bound) proved.push(`No allocation with these properties has a better ${measure} than ${bound.join(', ')}.`);
  return { proved, notProved: [`Optimality is not certified. ${it} is not shown to be ${best}.`] };
}

export function inWords({ agents, items, entitlements }: Instance, parts: readonly Sentences[]): Statements {
  const [proved, notProved] = [parts.flatMap((part) => part.proved), parts.flatMap((part) => part.notProved)];
  const isWeighted = entitlements.some((share) => compare(share, entitlements[0]) !== 0);
  const size = `${counted(agents.length, 'agent')} and ${counted(items.length, 'item type')}`;
  const title = `Proved for this instance, of ${size}${isWeighted ? ', with unequal entitlements' : ''}:`;
  return { proved, notProved, message: [...listed(title, proved), ...listed('Not claimed:', notProved)].join('\n') };
}
