import {
  type Choices,
  type Draft,
  isBlank,
  type Limit,
  type Money,
  newItem,
  newPerson,
  type Person,
  type Rule,
} from './draft.js';

export type Edit = (draft: Draft) => Draft;

const changed = <T>(list: T[], at: number, change: Partial<T>): T[] => list.with(at, { ...list[at], ...change });
const afterRemoval = (index: number, removed: number): number => (index > removed ? index - 1 : index);

const without = (members: Limit['items'], removed: number): Limit['items'] =>
  members?.filter((member) => member !== removed).map((member) => afterRemoval(member, removed)) ?? null;

export const setTerms =
  (change: Partial<Draft>): Edit =>
  (draft) => ({ ...draft, ...change });

export const setDecimal =
  (chosen: Draft['decimal']['chosen']): Edit =>
  (draft) => ({ ...draft, decimal: { ...draft.decimal, chosen } });

export const setEveryone =
  (change: Partial<Person>): Edit =>
  (draft) => ({ ...draft, people: draft.people.map((person) => ({ ...person, ...change })) });

export const setPerson =
  (at: number, change: Partial<Person>): Edit =>
  (draft) => ({ ...draft, people: changed(draft.people, at, change) });

export const setChoices =
  (change: Partial<Choices>): Edit =>
  (draft) => ({ ...draft, choices: { ...draft.choices, ...change } });

/** Turns money on if it is off, and with it leaves the notions that do not go with money for those that do. */
export const setMoney =
  (change: Partial<Money>): Edit =>
  (draft) => {
    if (draft.money) return { ...draft, money: { ...draft.money, ...change } };
    const fair = draft.choices.fair.filter((name) => ['ef', 'graph-ef', 'prop'].includes(name));
    const money = { cash: '', isOwed: false, unit: '', ...change };
    return setChoices({ fair: fair.length > 0 ? fair : ['ef'] })({ ...draft, money });
  };

/** Lets anybody pay anything. */
export const allowPayments: Edit = (draft) => setEveryone({ canPay: '' })(setMoney({})(draft));

export const withoutValues: Edit = (draft) => ({
  ...draft,
  items: draft.items.map((item) => ({ ...item, values: item.values.map(() => '') })),
});

/** For values that say how much each chore is disliked. */
export const makeBurdens: Edit = (draft) => {
  const negated = (text: string): string => (isBlank(text) || text.trim() === '0' ? text : `-${text.trim()}`);
  return { ...draft, items: draft.items.map((item) => ({ ...item, values: item.values.map(negated) })) };
};

export const setRule =
  (at: number, change: Partial<Rule>): Edit =>
  (draft) => ({ ...draft, rules: changed(draft.rules, at, change) });

export const addRule =
  (kind: Rule['kind']): Edit =>
  (draft) => ({ ...draft, rules: [...draft.rules, { person: 0, item: 0, kind, copies: '1' }] });

export const removeRule =
  (at: number): Edit =>
  (draft) => ({ ...draft, rules: draft.rules.toSpliced(at, 1) });

export const setArc =
  (from: number, to: number, present: boolean): Edit =>
  (draft) => {
    const others = (draft.graph ?? []).filter((arc) => arc[0] !== from || arc[1] !== to);
    return { ...draft, graph: present ? [...others, [from, to]] : others };
  };

/** The text that everyone has in a field, if they all have the same. */
export const commonText = ({ people }: Draft, field: keyof Person): string | undefined =>
  people.every((person) => person[field] === people[0][field]) ? people[0][field] : undefined;

/** Adds empty people and items until there are at least this many. A term that holds for everyone binds newcomers too. */
export function grownTo(draft: Draft, peopleCount: number, itemCount: number): Draft {
  const [capacity, canPay] = [commonText(draft, 'capacity') ?? '', commonText(draft, 'canPay') ?? ''];
  const people = Array.from(
    { length: Math.max(peopleCount, draft.people.length) },
    (_, at) => draft.people[at] ?? { ...newPerson(), capacity, canPay },
  );
  const items = Array.from({ length: Math.max(itemCount, draft.items.length) }, (_, at) => {
    const item = draft.items[at] ?? newItem(people.length, draft.measures.length);
    if (item.values.length === people.length) return item;
    return { ...item, values: people.map((_, person) => item.values[person] ?? '') };
  });
  return { ...draft, people, items };
}

export const addPerson: Edit = (draft) => grownTo(draft, draft.people.length + 1, 0);
export const addItem: Edit = (draft) => grownTo(draft, 0, draft.items.length + 1);

export const removePerson =
  (at: number): Edit =>
  (draft) => ({
    ...draft,
    people: draft.people.toSpliced(at, 1),
    items: draft.items.map((item) => ({ ...item, values: item.values.toSpliced(at, 1) })),
    rules: draft.rules
      .filter((rule) => rule.person !== at)
      .map((rule) => ({ ...rule, person: afterRemoval(rule.person, at) })),
    limits: draft.limits.map((limit) => ({ ...limit, people: without(limit.people, at) })),
    graph:
      draft.graph
        ?.filter((arc) => !arc.includes(at))
        .map(([from, to]) => [afterRemoval(from, at), afterRemoval(to, at)]) ?? null,
  });

export const removeItem =
  (at: number): Edit =>
  (draft) => ({
    ...draft,
    items: draft.items.toSpliced(at, 1),
    rules: draft.rules
      .filter((rule) => rule.item !== at)
      .map((rule) => ({ ...rule, item: afterRemoval(rule.item, at) })),
    limits: draft.limits.map((limit) => ({ ...limit, items: without(limit.items, at) })),
  });
