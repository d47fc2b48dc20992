import { type Choices, type Draft, newItem, newPerson, type Person, type Rule } from './draft.js';

export type Edit = (draft: Draft) => Draft;

/** A place in the grid. Row -1 holds the people's names; column 0 the items' names, 1 the counts, the rest values. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

export const NAMES_ROW = -1;
export const NAME_COLUMN = 0;
export const COUNT_COLUMN = 1;
export const FIRST_PERSON_COLUMN = 2;

const changed = <T>(list: T[], at: number, change: Partial<T>): T[] => list.with(at, { ...list[at], ...change });
const afterRemoval = (index: number, removed: number): number => (index > removed ? index - 1 : index);

export const setPerson =
  (at: number, change: Partial<Person>): Edit =>
  (draft) => ({ ...draft, people: changed(draft.people, at, change) });

export const setChoices =
  (change: Partial<Choices>): Edit =>
  (draft) => ({ ...draft, choices: { ...draft.choices, ...change } });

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

/** Adds empty people and items until there are at least this many. */
function grownTo(draft: Draft, peopleCount: number, itemCount: number): Draft {
  const people = Array.from(
    { length: Math.max(peopleCount, draft.people.length) },
    (_, at) => draft.people[at] ?? newPerson(),
  );
  const items = Array.from({ length: Math.max(itemCount, draft.items.length) }, (_, at) => {
    const item = draft.items[at] ?? newItem(people.length);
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
  });

export function textAt({ people, items }: Draft, { row, column }: Cell): string {
  if (row === NAMES_ROW) return people[column - FIRST_PERSON_COLUMN].name;
  const { name, count, values } = items[row];
  return column < FIRST_PERSON_COLUMN ? [name, count][column] : values[column - FIRST_PERSON_COLUMN];
}

/** Writes a block of text with its top left corner at `corner`, adding people and items to make room. */
export const fill =
  (corner: Cell, block: readonly (readonly string[])[]): Edit =>
  (before) => {
    const width = block.reduce((widest, line) => Math.max(widest, line.length), 0);
    const draft = grownTo(before, corner.column + width - FIRST_PERSON_COLUMN, corner.row + block.length);
    const given = (row: number, column: number): string | undefined =>
      block[row - corner.row]?.[column - corner.column];
    const people = draft.people.map((person, at) => ({
      ...person,
      name: given(NAMES_ROW, FIRST_PERSON_COLUMN + at) ?? person.name,
    }));
    const items = draft.items.map((item, row) => {
      if (!block[row - corner.row]) return item;
      return {
        name: given(row, NAME_COLUMN) ?? item.name,
        count: given(row, COUNT_COLUMN) ?? item.count,
        values: item.values.map((value, at) => given(row, FIRST_PERSON_COLUMN + at) ?? value),
      };
    });
    return { ...draft, people, items };
  };
