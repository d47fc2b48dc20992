// The organiser's list as the command keeps it: a whole instance but for the values.
import * as v from 'valibot';
import { barredWorth } from '../formats/barred.js';
import { type InstanceJson, instanceToJson } from '../formats/instance-json.js';
import { formatRational, ZERO } from '../numbers/rational.js';
import type { Instance } from '../problem/instance.js';
import { fromExact } from '../report/numbers.js';
import { isRent } from '../report/settlement.js';
import { codeSchema, INVITATION, type Invitation, type List, type Reply, ROUND_VERSION } from './documents.js';

export const LIST_FILE = 'evenhand-list';

export const listFileSchema = v.object({
  format: v.literal(LIST_FILE),
  version: v.literal(ROUND_VERSION),
  round: codeSchema,
  title: v.string(),
  currency: v.string(),
  blankIsBanned: v.boolean(),
  defaults: v.object({ objective: v.optional(v.string()), efficient: v.optional(v.array(v.string())) }),
  /** Its values are all 0. */
  instance: v.unknown(),
});

export type ListFile = v.InferOutput<typeof listFileSchema>;

export const withoutValues = (instance: Instance): InstanceJson =>
  instanceToJson({ ...instance, values: instance.values.map((row) => row.map(() => ZERO)) });

export function listOf({ items, counts, money }: Instance, { currency, blankIsBanned }: ListFile): List {
  const prices = money?.salePrices.map((price) => price && formatRational(price));
  return {
    things: items.map((name, at) => ({ name, count: `${counts[at]}`, salePrice: prices?.[at] ?? null })),
    money: money && { cash: formatRational(money.cash), unit: formatRational(money.unit) },
    currency,
    blankIsBanned,
  };
}

export const budgetsOf = ({ agents, money }: Instance): (string | null)[] =>
  money?.canPay.map((most) => most && formatRational(most)) ?? agents.map(() => null);

export function invitationsTo(instance: Instance, file: ListFile): Invitation[] {
  const [list, budgets] = [listOf(instance, file), budgetsOf(instance)];
  const job = isRent(instance) ? 'rent' : instance.money ? 'estate' : 'other';
  return instance.agents.map((person, agent) => ({
    format: INVITATION,
    version: ROUND_VERSION,
    round: file.round,
    title: file.title,
    job,
    list,
    person,
    canPay: budgets[agent],
    home: null,
  }));
}

/** `replies` are in the order of the people. */
export function withReplies(instance: Instance, { blankIsBanned }: List, replies: readonly Reply[]): InstanceJson {
  const given = replies.map(({ values }) => values.map((value) => (value === null ? null : fromExact(value))));
  const json = instanceToJson({
    ...instance,
    values: given.map((row) => {
      const blank = blankIsBanned ? barredWorth(row.filter((value) => value !== null)) : ZERO;
      return row.map((value) => value ?? blank);
    }),
    atMost: instance.atMost.map((row, agent) =>
      row.map((most, item) => (blankIsBanned && given[agent][item] === null ? 0n : most)),
    ),
  });
  return { ...json, money: json.money && { ...json.money, canPay: replies.map(({ canPay }) => canPay) } };
}
