// Who proposes, and when. Handicaps are in units of work, and shares are relative to the whole tree's.
import type { Proposer } from '../decide/proposer.js';
import type { Request } from '../notions/notion.js';
import { demands } from '../notions/request.js';
import { sum } from '../numbers/integers.js';
import { MARKET_PROPOSERS } from './market-table.js';
import { shareAsAType, turnAsAType } from './money-as-a-type.js';
import { payForMostValue } from './most-value.js';
import { takeMostWelfare } from './most-welfare.js';
import { reweigh } from './reweighting/reweighting.js';

/** With many copies each, the least change of a weight moves more than envy can forgive. */
const MOST_COPIES_EACH = 30n;

function suitsReweighting(request: Request): boolean {
  const { money, isRestricted, counts, agentCount } = request.problem;
  if (money || !isRestricted || demands(request, 'envyFree')) return false;
  return sum(counts) <= MOST_COPIES_EACH * BigInt(agentCount);
}

const suitsMostWelfare = ({ problem, fair, objective }: Request): boolean =>
  !problem.money && problem.isRestricted && (fair.length === 0 || objective?.shape === 'total');

export const PROPOSERS: readonly Proposer[] = [
  { name: 'most-value', propose: payForMostValue, turn: ({ problem }) => (problem.money ? 'first' : null) },
  { name: 'most-welfare', propose: takeMostWelfare, turn: (request) => (suitsMostWelfare(request) ? 'first' : null) },
  { name: 'money-as-a-type', propose: (setting) => shareAsAType(setting, PROPOSERS), turn: turnAsAType },
  { name: 'reweighting', propose: reweigh, turn: (request) => (suitsReweighting(request) ? 'first' : null) },
  ...MARKET_PROPOSERS,
];
