import type { Request } from '../notions/notion.js';
import { counted } from '../problem/fields.js';
import { hasBounds, type Problem } from '../problem/problem.js';
import type { Claim } from './claims.js';

export interface Statements {
  /** Everything that has been checked, a sentence each. */
  readonly proved: string[];
  /** What a reader might expect to have been checked, but the certificate does not claim. */
  readonly notProved: string[];
  /** Both lists as one text. */
  readonly message: string;
}

const listed = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [title, ...lines.map((line) => `- ${line}`)] : [];

const limitsOf = (problem: Problem): string =>
  hasBounds(problem) ? 'keeps to the counts, capacities and bounds' : 'keeps to the counts';

function aboutNone({ problem, fair, efficient }: Request): string {
  const demands = [...fair, ...efficient].map(({ name, meaning }) => `${name} (${meaning})`);
  const none = `No allocation ${limitsOf(problem)}`;
  if (demands.length === 0) return `${none}.`;
  return `${none} and has ${demands.length === 1 ? 'this property' : 'all of these properties'}: ${demands.join('; ')}.`;
}

function aboutFound({ problem, fair, efficient, objective }: Request, claim: Claim): [string[], string[]] {
  const proved = [
    `The certificate's allocation ${limitsOf(problem)}.`,
    ...[...fair, ...efficient].map(({ name, meaning }) => `It satisfies ${name}: ${meaning}.`),
  ];
  if (!objective || !claim.objective) return [proved, []];
  const { name, value, optimal } = claim.objective;
  const optimum = `among all allocations with these properties, it is optimal for ${name}: ${objective.meaning}.`;
  proved.push(`Its ${name} value is ${value.join(', ')}.`);
  return optimal
    ? [[...proved, `And ${optimum}`], []]
    : [proved, [`Optimality is not certified. It is not shown that, ${optimum}`]];
}

export function inWords(request: Request, claim: Claim): Statements {
  const { agentCount, itemCount, entitlements } = request.problem;
  const [proved, notProved] = claim.status === 'found' ? aboutFound(request, claim) : [[aboutNone(request)], []];
  const unequal = entitlements.some((entitlement) => entitlement !== entitlements[0])
    ? ' with unequal entitlements'
    : '';
  const title = `Proved, for this instance of ${counted(agentCount, 'agent')}${unequal} and ${counted(itemCount, 'item type')}:`;
  return { proved, notProved, message: [...listed(title, proved), ...listed('Not claimed:', notProved)].join('\n') };
}
