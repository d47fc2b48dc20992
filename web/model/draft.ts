// A draft is an instance and a request as they stand in the editor. Every number is kept as the text that was typed,
// so that mistakes, fractions and counts of any length are saved and shared just as they are.
import * as v from 'valibot';

const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const texts = v.array(v.string());

const person = v.object({ name: v.string(), entitlement: v.string(), capacity: v.string() });
const item = v.object({ name: v.string(), count: v.string(), values: texts });
const rule = v.object({
  person: index,
  item: index,
  kind: v.picklist(['atLeast', 'atMost', 'never']),
  copies: v.string(),
});
const choices = v.object({ fair: texts, efficient: texts, objective: v.string(), timeLimit: v.string() });
const draft = v.object({
  people: v.pipe(v.array(person), v.minLength(1)),
  items: v.pipe(v.array(item), v.minLength(1)),
  rules: v.array(rule),
  graph: v.nullable(v.array(v.tuple([index, index]))),
  choices,
});

export type Person = v.InferOutput<typeof person>;
export type Item = v.InferOutput<typeof item>;
export type Rule = v.InferOutput<typeof rule>;
export type Choices = v.InferOutput<typeof choices>;
export type Draft = v.InferOutput<typeof draft>;

const isConsistent = ({ people, items, rules, graph }: Draft): boolean =>
  items.every(({ values }) => values.length === people.length) &&
  rules.every((each) => each.person < people.length && each.item < items.length) &&
  (graph ?? []).flat().every((end) => end < people.length);

/** Version 1 of what is saved and shared. */
export const divisionSchema = v.object({
  title: v.string(),
  showPoints: v.boolean(),
  draft: v.pipe(draft, v.check(isConsistent)),
});

export type Division = v.InferOutput<typeof divisionSchema>;

export const DEFAULT_CHOICES: Choices = {
  fair: ['ef'],
  efficient: ['complete', 'pareto'],
  objective: '',
  timeLimit: '60',
};

export const newPerson = (name = ''): Person => ({ name, entitlement: '1', capacity: '' });
export const newItem = (people: number): Item => ({ name: '', count: '1', values: Array(people).fill('') });

export const personLabel = ({ people }: Draft, at: number): string => people[at].name.trim() || `Person ${at + 1}`;
export const itemLabel = ({ items }: Draft, at: number): string => items[at].name.trim() || `Item ${at + 1}`;
export const titleOf = ({ title }: Division): string => title.trim() || 'Untitled division';

export const toDivision = (title: string, content: Draft): Division => ({ title, showPoints: false, draft: content });

export const plainDraft = (people: Person[], items: Item[]): Draft => ({
  people,
  items,
  rules: [],
  graph: null,
  choices: DEFAULT_CHOICES,
});

export const isBlank = (text: string): boolean => text.trim() === '';

/** The rows that take part. One that was added and left empty does not. */
export function usedRows({ items, rules }: Draft): number[] {
  const ruled = new Set(rules.map(({ item }) => item));
  return [...items.keys()].filter(
    (row) => ruled.has(row) || !isBlank(items[row].name) || !items[row].values.every(isBlank),
  );
}
