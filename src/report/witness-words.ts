// Why a notion fails, with names in place of indices.

import { listed, named } from '../decide/reasons/words.js';
import type { Witness, WitnessMove } from '../notions/witness.js';
import { compare, subtract } from '../numbers/rational.js';
import { counted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { limitName } from '../problem/limit-name.js';
import { hasUnequalEntitlements } from './division.js';
import { type AmountStyle, BARE, fromExact, magnitude, showAmount, showCopies, showCount, showLot } from './numbers.js';
import { possessive } from './user-text.js';

interface WitnessWords {
  readonly text: string;
  /** The steps of a trade, or the bundles of a better split. */
  readonly details: readonly string[];
}

type Of<Kind> = Extract<Witness, { kind: Kind }>;

const MOST_STEPS = 40;

const amountOf = (exact: string, style: AmountStyle): string => showAmount(fromExact(exact), style);
const lot = (copies: string, item: string): string => showLot(BigInt(copies), item);
const lots = (bundle: readonly string[], items: readonly string[]): string =>
  bundle.flatMap((copies, item) => (copies === '0' ? [] : lot(copies, items[item]))).join(', ') || 'nothing';
const plain = (text: string): WitnessWords => ({ text, details: [] });

function envyText(
  instance: Instance,
  { agent, envies, amount, without, part }: Of<'envy'>,
  style: AmountStyle,
): string {
  const { agents, items } = instance;
  const scaled = hasUnequalEntitlements(instance) ? ', allowing for their entitlements' : '';
  const even = without
    ? `, even with 1 × ${items[without.item]} taken out of ${possessive(agents[without.holder])} share`
    : '';
  const fitting = part ? ` Only what ${agents[agent]} could really take is counted: ${lots(part, items)}.` : '';
  return `${agents[agent]} envies ${agents[envies]} by ${amountOf(amount, style)}${scaled}${even}.${fitting}`;
}

function shareWords(
  { agents, items }: Instance,
  { agent, has, due, rival }: Of<'share'>,
  style: AmountStyle,
): WitnessWords {
  const lack = showAmount(subtract(fromExact(due), fromExact(has)), style);
  const text = `${agents[agent]} has ${amountOf(has, style)} and is due ${amountOf(due, style)}, which is ${lack} more.`;
  if (!rival) return plain(text);
  const details = rival.map((bundle, index) => `Share ${index + 1}: ${lots(bundle, items)}`);
  return { text: `${text} This split shows what can be reached:`, details };
}

function moveText({ agents, items, money }: Instance, { from, to, item, copies }: WitnessMove): string {
  const what = lot(copies, items[item]);
  const canBeSold = Boolean(money?.salePrices[item]);
  if (to === null) return `${agents[from ?? 0]} gives up ${what}${canBeSold ? ', to be sold' : ''}`;
  return from === null
    ? `${agents[to]} takes ${what} ${canBeSold ? 'instead of its being sold' : 'from what is left over'}`
    : `${agents[from]} gives ${what} to ${agents[to]}`;
}

function tradeWords(instance: Instance, { moves, gains, money = [] }: Of<'trade'>, style: AmountStyle): WitnessWords {
  const changes = gains.flatMap((gain, agent) => {
    const verb = gain.startsWith('-') ? 'loses' : 'gains';
    return gain === '0' ? [] : `${instance.agents[agent]} ${verb} ${amountOf(gain.replace('-', ''), style)}`;
  });
  // Under group efficiency, a person may lose as long as no group does.
  const rest = gains.some((gain) => gain.startsWith('-')) ? 'no group loses' : 'nobody loses';
  const payments = money
    .map(fromExact)
    .flatMap((change, agent) =>
      change.num === 0n
        ? []
        : `${instance.agents[agent]} ends with ${showAmount(magnitude(change), style)} ${change.num > 0n ? 'more' : 'less'} in money`,
    );
  const steps = [...moves.map((move) => moveText(instance, move)), ...payments];
  const more = steps.length - MOST_STEPS;
  return {
    text: `By this trade ${listed(changes)}, and ${rest}:`,
    details:
      more > 1 ? [...steps.slice(0, MOST_STEPS), `and ${counted(more, 'more step')}, which --json lists`] : steps,
  };
}

function limitText(instance: Instance, { index = 0, name, agent, actual, limit }: Of<'bound'>): string {
  const broken = instance.limits[index];
  const who =
    agent === undefined || broken.together
      ? `${named(instance.agents, broken.agents)} together have`
      : `${instance.agents[agent]} has`;
  const demand = compare(fromExact(actual), fromExact(limit)) > 0 ? 'allows at most' : 'asks for at least';
  return `The limit "${name ?? limitName(instance, broken)}" ${demand} ${amountOf(limit, BARE)}, and ${who} ${amountOf(actual, BARE)}.`;
}

function boundText(instance: Instance, witness: Of<'bound'>, style: AmountStyle): string {
  const { rule, agent = 0, item = 0, actual, limit } = witness;
  const [who, what] = [instance.agents[agent], instance.items[item]];
  switch (rule) {
    case 'count':
      return `${lot(actual, what)} is handed out, of only ${showCount(BigInt(limit))}.`;
    case 'capacity':
      return `${who} has ${showCopies(BigInt(actual))} in all, and can take ${showCount(BigInt(limit))}.`;
    case 'atLeast':
    case 'atMost':
      return `${who} has ${lot(actual, what)}, and ${rule === 'atLeast' ? 'must get at least' : 'may get at most'} ${showCount(BigInt(limit))}.`;
    case 'limit':
      return limitText(instance, witness);
    case 'canPay':
      return `${who} pays ${amountOf(actual, style)}, and can pay at most ${amountOf(limit, style)}.`;
    case 'money-total':
      return `The amounts add up to ${amountOf(actual, style)}, but the cash and the sales come to ${amountOf(limit, style)}.`;
    case 'unit':
      return `${possessive(who)} amount of ${amountOf(actual, style)} is no multiple of ${amountOf(limit, style)}, the smallest amount that can change hands.`;
  }
}

export function witnessWords(instance: Instance, witness: Witness, style = BARE): WitnessWords {
  switch (witness.kind) {
    case 'envy':
      return plain(envyText(instance, witness, style));
    case 'group-envy': {
      const [group, other] = [witness.group, witness.envies].map((members) => named(instance.agents, members));
      return plain(`The group of ${group} envies the group of ${other} by ${amountOf(witness.amount, style)}.`);
    }
    case 'share':
      return shareWords(instance, witness, style);
    case 'trade':
      return tradeWords(instance, witness, style);
    case 'left-over':
      return plain(`${lot(witness.copies, instance.items[witness.item])} is not handed out.`);
    case 'bound':
      return plain(boundText(instance, witness, style));
  }
}
