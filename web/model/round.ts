// Between the editor's draft and a private round.
import { formatRational, subtract, ZERO } from '../../src/numbers/rational.js';
import { fromExact } from '../../src/report/numbers.js';
import { INVITATION, type Invitation, type List, type Reply, ROUND_VERSION } from '../../src/round/documents.js';
import { type Division, type Draft, itemLabel, personLabels, type Round, usedRows } from './draft.js';
import { notationOf } from './notation.js';
import { cellText, exact, exactOrNull, numberIn, numbersOf } from './numbers.js';

export function listOf({ draft, currency }: Division): List {
  const [numbers, { items, money, blankIsBanned }] = [numbersOf(draft), draft];
  const cash = numberIn(numbers.value(money?.cash ?? ''));
  return {
    things: usedRows(draft).map((row) => ({
      name: itemLabel(draft, row),
      count: exact(numbers.item(items[row]).count),
      salePrice: money && exactOrNull(numbers.optional(items[row].salePrice)),
    })),
    money: money && {
      cash: formatRational(money.isOwed ? subtract(ZERO, cash) : cash),
      unit: exact(numbers.unit(money.unit)),
    },
    currency: currency.trim() || (notationOf(draft).currency ?? ''),
    blankIsBanned,
  };
}

/** Made from the list and the one person's own terms, so that it can hold nothing of anybody else's. */
export function invitationTo(
  { title, job, draft }: Division,
  { code, list }: Round,
  at: number,
  home: string,
): Invitation {
  return {
    format: INVITATION,
    version: ROUND_VERSION,
    round: code,
    title: title.trim(),
    job,
    list,
    person: personLabels(draft)[at],
    canPay: list.money && exactOrNull(numbersOf(draft).optional(draft.people[at].canPay)),
    home,
  };
}

/** An exact number as it is typed in this draft. */
export function typedIn(draft: Draft): (number: string | null) => string {
  const mark = notationOf(draft).decimal === 'comma' ? ',' : '.';
  return (number) => (number === null ? '' : cellText(fromExact(number)).replace('.', mark));
}

/** Everybody must have replied, to the list that the draft still has. */
export function withReplies(draft: Draft, replies: readonly Reply[]): Draft {
  const own = personLabels(draft).map((name) => replies.find(({ person }) => person === name) as Reply);
  const [typed, places] = [typedIn(draft), new Map(usedRows(draft).map((row, place) => [row, place]))];
  return {
    ...draft,
    people: draft.people.map((person, at) => (draft.money ? { ...person, canPay: typed(own[at].canPay) } : person)),
    items: draft.items.map((item, row) => {
      const place = places.get(row);
      return place === undefined ? item : { ...item, values: own.map(({ values }) => typed(values[place])) };
    }),
  };
}
