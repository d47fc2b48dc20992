// What each file shows, as a sentence.
import type { Question } from '../notions/definitions/definition.js';
import type { Evidence } from '../proof/evidence.js';
import { variableLabels } from './words.js';

export type Refuted = Extract<Evidence, { refutation: unknown }>;

/** What the whole certificate says about one piece of its evidence. */
export interface Context {
  /** Counted from 1, among the proofs that one claim takes. */
  readonly place: number;
  readonly count: number;
  /** The objective's bound, or else its value. */
  readonly value: readonly string[];
}

/** By the notion's name: what its challenges look for. */
const RIVALS: readonly (readonly [RegExp, string])[] = [
  [/pareto/, 'trade that would improve it'],
  [/^mms/, 'split of all the copies whose worst bundle would show that an agent is due more'],
  [/^maximin/, 'admissible allocation whose worst-off agent has more'],
  [/^feasible/, "part of one agent's bundle that fits another and is envied"],
  [/^group/, 'group that envies another'],
];

export const allOf = (names: readonly string[]): string =>
  names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names[0];

function betterBy({ name, box }: Refuted, { place, value }: Context): string {
  if (name === 'nash') {
    return variableLabels(box).includes('deviation')
      ? `gives something of value to ${value[0]} of the agents, with a product above ${value[1]}`
      : `gives something of value to more than ${value[0]} of the agents`;
  }
  if (name !== 'leximin') return `has a better ${name} value than ${value[0]}`;
  const rank = value.lastIndexOf([...new Set(value)][place - 1]);
  if (rank === 0) return `gives everybody more than ${value[0]}`;
  return `has values that, in ascending order, reach ${value.slice(0, rank).join(', ')} and then pass ${value[rank]}`;
}

export function claimOf({ fair, efficient }: Question, evidence: Refuted, context: Context): string {
  const { kind, name = '' } = evidence;
  const asked = allOf(['admissible', ...[...fair, ...efficient].map((notion) => notion.name)]);
  const among = context.count > 1 ? ` (proof ${context.place} of ${context.count} for ${name})` : '';
  if (kind === 'none') return `No allocation is ${asked}.`;
  if (kind === 'better') return `No allocation that is ${asked} ${betterBy(evidence, context)}${among}.`;
  const rival = RIVALS.find(([pattern]) => pattern.test(name))?.[1] ?? 'counterexample';
  return `The allocation satisfies ${name}: there is no ${rival}${among}.`;
}
