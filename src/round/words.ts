// What a person is told when they are asked for their values.
import { fromExact, magnitude, showWorth } from '../report/numbers.js';
import type { Invitation, List } from './documents.js';

const ASKING: Readonly<Record<Invitation['job'], string>> = {
  estate: 'Say what one of each thing is worth to you, in money: the price at which you would as soon have the money.',
  rent: 'Say what you would pay for each room. It helps to make the amounts add up to the rent.',
  chores: 'Say how much you mind doing each task once, from 0 to 10, say. Higher is worse.',
  seats: 'Give points to each course: more for what you want more.',
  supplies: 'Say what one of each thing is worth to you, in points on a scale of your own.',
  other: 'Say what one of each thing is worth to you, in money or in points. For a chore or a debt, use a minus sign.',
};

export const showListed = (amount: string, { currency }: List): string =>
  showWorth(fromExact(amount), { places: amount.includes('/') ? 2 : 0, currency });

function cashWords({ job, list }: Invitation): string[] {
  const cash = fromExact(list.money?.cash ?? '0');
  const { num, den } = magnitude(cash);
  const amount = showListed(den === 1n ? `${num}` : `${num}/${den}`, list);
  if (cash.num > 0n) return [`There is also ${amount} in cash to share.`];
  return cash.num === 0n ? [] : [job === 'rent' ? `The rent is ${amount} in all.` : `There is also ${amount} to pay.`];
}

export const askingWords = (invitation: Invitation): string[] => [
  ASKING[invitation.job],
  ...cashWords(invitation),
  invitation.list.blankIsBanned ? 'Leave empty what you cannot take.' : 'What you leave empty counts as 0.',
];

export const budgetMeaning = ({ job }: Invitation): string =>
  job === 'rent'
    ? 'The most rent that you can afford.'
    : 'The most that you could pay the others out of your own pocket, if you get more than your share.';

export const PROTECTS = [
  'Nobody sees your values while they choose theirs, if the organiser keeps the replies unread until all are in.',
  'If everybody tells the others their fingerprint before anybody sends a reply, nobody can change their values after seeing another’s: the report would show a different fingerprint. A fingerprint gives no value away.',
];

export const DOES_NOT_PROTECT = [
  'A reply is not encrypted. The organiser, or whoever gets hold of the link, the file or this device, can read it with a little effort.',
  'Once all are in, the organiser sees every value, and the full report prints them. See that yours are the ones you gave.',
  'A fingerprint does not show that values are sincere, or who typed them. Someone who knows your tastes can still shade theirs.',
];
