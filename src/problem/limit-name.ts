import { formatRational } from '../numbers/rational.js';
import type { Instance, Limit } from './instance.js';

const MOST_NAMES = 4;

function some(members: readonly number[], names: readonly string[]): string {
  const shown = members
    .slice(0, members.length > MOST_NAMES ? MOST_NAMES - 1 : MOST_NAMES)
    .map((member) => names[member]);
  const last = shown.length < members.length ? `${members.length - shown.length} more` : (shown.pop() ?? 'none');
  return shown.length > 0 ? `${shown.join(', ')} and ${last}` : last;
}

/** What reports and messages call a limit: its own name, or one such as "at most 1 of algebra and drama". */
export function limitName(names: Pick<Instance, 'agents' | 'items'>, limit: Limit): string {
  const { name, items, sizes, agents, atLeast, atMost, together } = limit;
  if (name !== null) return name;
  const [least, most] = [atLeast, atMost].map((bound) => bound && formatRational(bound));
  const range = !least
    ? `at most ${most}`
    : !most
      ? `at least ${least}`
      : least === most
        ? `exactly ${most}`
        : `${least} to ${most}`;
  const measure = sizes.some(({ num, den }) => num !== den) ? ' by size' : '';
  const what = items.length === names.items.length && items.length > 1 ? 'in all' : `of ${some(items, names.items)}`;
  const whom =
    agents.length < names.agents.length ? ` for ${some(agents, names.agents)}` : together ? ' for everyone' : '';
  return `${range}${measure} ${what}${whom}${together ? ' together' : ''}`;
}
