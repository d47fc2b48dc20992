import type { Request } from '../notions/notion.js';
import { hasEqualEntitlements } from '../notions/requirements.js';
import { counted } from '../problem/fields.js';
import type { Problem } from '../problem/problem.js';
import type { Claim } from './claims.js';

export interface Statements {
  /** Everything that has been checked, a sentence each. */
  readonly proved: string[];
  /** What a reader might expect to have been checked, but the certificate does not claim. */
  readonly notProved: string[];
  /** Both lists as one text. */
  readonly message: string;
}

type Sentences = Omit<Statements, 'message'>;

const listed = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [title, ...lines.map((line) => `- ${line}`)] : [];

const limitsOf = (problem: Problem): string =>
  problem.isRestricted ? 'keeps to the counts, capacities and bounds' : 'keeps to the counts';

function aboutNone({ problem, fair, efficient }: Request): Sentences {
  const demands = [...fair, ...efficient].map(({ name, meaning }) => `${meaning} (${name})`);
  const inWhich = demands.length > 0 ? ` and in which ${demands.join('; and ')}` : '';
  return { proved: [`There is no allocation that ${limitsOf(problem)}${inWhich}.`], notProved: [] };
}

function aboutFound({ problem, fair, efficient, objective }: Request, claim: Claim): Sentences {
  const proved = [
    `The certificate's allocation ${limitsOf(problem)}.`,
    ...[...fair, ...efficient].map(({ name, meaning }) => `It satisfies ${name}: ${meaning}.`),
  ];
  if (!objective || !claim.objective) return { proved, notProved: [] };
  const { name, value, optimal } = claim.objective;
  proved.push(`Its ${name} value is ${value.join(', ')}.`);
  const best = `optimal for ${name} among the allocations with these properties`;
  if (optimal) return { proved: [...proved, `It is ${best}: ${objective.meaning}.`], notProved: [] };
  return { proved, notProved: [`Optimality is not certified: the certificate does not show it to be ${best}.`] };
}

export function inWords(request: Request, claim: Claim): Statements {
  const { agentCount, itemCount } = request.problem;
  const { proved, notProved } = claim.status === 'found' ? aboutFound(request, claim) : aboutNone(request);
  const isWeighted = !hasEqualEntitlements(request.problem);
  const size = `${counted(agentCount, 'agent')} and ${counted(itemCount, 'item type')}`;
  const title = `Proved for this instance, of ${size}${isWeighted ? ', with unequal entitlements' : ''}:`;
  return { proved, notProved, message: [...listed(title, proved), ...listed('Not claimed:', notProved)].join('\n') };
}
