// Why a notion fails, with names in place of indices.

import { listed, named } from '../decide/reasons/words.js';
import type { Witness, WitnessMove } from '../notions/witness.js';
import { subtract } from '../numbers/rational.js';
import type { Instance } from '../problem/instance.js';
import { hasUnequalEntitlements } from './division.js';
import { fromExact, showAmount, showCopies, showCount } from './numbers.js';

interface WitnessWords {
  readonly text: string;
  /** The steps of a trade, or the bundles of a better split. */
  readonly details: readonly string[];
}

type Of<Kind> = Extract<Witness, { kind: Kind }>;

const amountOf = (exact: string, places: number): string => showAmount(fromExact(exact), places);
const lot = (copies: string, item: string): string => `${showCount(BigInt(copies))} × ${item}`;
const plain = (text: string): WitnessWords => ({ text, details: [] });

function envyText(instance: Instance, { agent, envies, amount, without }: Of<'envy'>, places: number): string {
  const { agents, items } = instance;
  const scaled = hasUnequalEntitlements(instance) ? ', allowing for their entitlements' : '';
  const even = without ? `, even with 1 × ${items[without.item]} taken out of ${agents[without.holder]}'s bundle` : '';
  return `${agents[agent]} envies ${agents[envies]} by ${amountOf(amount, places)}${scaled}${even}.`;
}

function shareWords(
  { agents, items }: Instance,
  { agent, has, due, rival }: Of<'share'>,
  places: number,
): WitnessWords {
  const lack = showAmount(subtract(fromExact(due), fromExact(has)), places);
  const text = `${agents[agent]} has ${amountOf(has, places)} and is due ${amountOf(due, places)}, which is ${lack} more.`;
  if (!rival) return plain(text);
  const details = rival.map((bundle, index) => {
    const lots = bundle.flatMap((copies, item) => (copies === '0' ? [] : lot(copies, items[item])));
    return `Bundle ${index + 1}: ${lots.join(', ') || 'nothing'}`;
  });
  return { text: `${text} This split shows what can be reached:`, details };
}

function moveText({ agents, items }: Instance, { from, to, item, copies }: WitnessMove): string {
  const what = lot(copies, items[item]);
  if (to === null) return `${agents[from ?? 0]} gives up ${what}`;
  return from === null
    ? `${agents[to]} takes ${what} from what is left over`
    : `${agents[from]} gives ${what} to ${agents[to]}`;
}

function tradeWords(instance: Instance, { moves, gains }: Of<'trade'>, places: number): WitnessWords {
  const changes = gains.flatMap((gain, agent) => {
    const verb = gain.startsWith('-') ? 'loses' : 'gains';
    return gain === '0' ? [] : `${instance.agents[agent]} ${verb} ${amountOf(gain.replace('-', ''), places)}`;
  });
  // Under group efficiency, a person may lose as long as no group does.
  const rest = gains.some((gain) => gain.startsWith('-')) ? 'no group loses' : 'nobody loses';
  return {
    text: `By this trade ${listed(changes)}, and ${rest}:`,
    details: moves.map((move) => moveText(instance, move)),
  };
}

function boundText({ agents, items }: Instance, { rule, agent = 0, item = 0, actual, limit }: Of<'bound'>): string {
  const most = showCount(BigInt(limit));
  if (rule === 'count') return `${lot(actual, items[item])} is handed out, of only ${most}.`;
  if (rule === 'capacity') return `${agents[agent]} has ${showCopies(BigInt(actual))} in all, and can take ${most}.`;
  const demand = rule === 'atLeast' ? 'must get at least' : 'may get at most';
  return `${agents[agent]} has ${lot(actual, items[item])}, and ${demand} ${most}.`;
}

/** `places` are those of the report's other amounts. */
export function witnessWords(instance: Instance, witness: Witness, places = 0): WitnessWords {
  switch (witness.kind) {
    case 'envy':
      return plain(envyText(instance, witness, places));
    case 'group-envy': {
      const [group, other] = [witness.group, witness.envies].map((members) => named(instance.agents, members));
      return plain(`The group of ${group} envies the group of ${other} by ${amountOf(witness.amount, places)}.`);
    }
    case 'share':
      return shareWords(instance, witness, places);
    case 'trade':
      return tradeWords(instance, witness, places);
    case 'left-over':
      return plain(`${lot(witness.copies, instance.items[witness.item])} is not handed out.`);
    case 'bound':
      return plain(boundText(instance, witness));
  }
}
