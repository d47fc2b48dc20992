// A draft is an instance and a request as they stand in the editor. Every number is kept as the text that was typed,
// so that mistakes, fractions and counts of any length are saved and shared just as they are.
import * as v from 'valibot';
import { codeSchema, jobSchema, listSchema, replySchema } from '../../src/round/documents.js';

const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const texts = v.array(v.string());
/** `null` for all, those added later included. */
const members = v.nullable(v.array(index));
const mark = v.nullable(v.picklist(['point', 'comma']));

const person = v.object({ name: v.string(), entitlement: v.string(), capacity: v.string(), canPay: v.string() });
const item = v.object({ name: v.string(), count: v.string(), values: texts, salePrice: v.string(), sizes: texts });
const rule = v.object({
  person: index,
  item: index,
  kind: v.picklist(['atLeast', 'atMost', 'never']),
  copies: v.string(),
});
const limit = v.object({
  name: v.string(),
  items: members,
  people: members,
  /** Which of the draft's `measures` it adds up, or `null` to count copies. */
  measure: v.nullable(index),
  atLeast: v.string(),
  atMost: v.string(),
  together: v.boolean(),
});
const money = v.object({ cash: v.string(), isOwed: v.boolean(), unit: v.string() });
const choices = v.object({
  fair: texts,
  efficient: texts,
  objective: v.string(),
  timeLimit: v.string(),
  gap: v.string(),
  polish: v.boolean(),
});
const draft = v.object({
  people: v.pipe(v.array(person), v.minLength(1)),
  items: v.pipe(v.array(item), v.minLength(1)),
  /** The headings of the items' `sizes`, such as "Weight". */
  measures: texts,
  rules: v.array(rule),
  limits: v.array(limit),
  oneOfEach: v.boolean(),
  blankIsBanned: v.boolean(),
  money: v.nullable(money),
  graph: v.nullable(v.array(v.tuple([index, index]))),
  choices,
  /** The mark of the writer's language is kept, so that a link means the same in every browser. */
  decimal: v.object({ usual: mark, chosen: mark }),
});

export type Person = v.InferOutput<typeof person>;
export type Item = v.InferOutput<typeof item>;
export type Rule = v.InferOutput<typeof rule>;
export type Limit = v.InferOutput<typeof limit>;
export type Money = v.InferOutput<typeof money>;
export type Choices = v.InferOutput<typeof choices>;
export type Draft = v.InferOutput<typeof draft>;

const areAmong = (list: readonly unknown[], places: readonly number[] | null): boolean =>
  places === null || places.every((place) => place < list.length);

const isConsistent = ({ people, items, measures, rules, limits, graph }: Draft): boolean =>
  items.every(({ values, sizes }) => values.length === people.length && sizes.length === measures.length) &&
  rules.every((each) => each.person < people.length && each.item < items.length) &&
  limits.every(
    (each) => areAmong(people, each.people) && areAmong(items, each.items) && (each.measure ?? -1) < measures.length,
  ) &&
  areAmong(people, graph?.flat() ?? null);

const round = v.object({
  code: codeSchema,
  /** The draft has no values until the round is `open`. */
  stage: v.picklist(['listing', 'collecting', 'open']),
  /** As it was last sent out. */
  list: listSchema,
  replies: v.array(replySchema),
});

export type Round = v.InferOutput<typeof round>;

export const VERSION = 2;

/** What is saved and shared. */
export const divisionSchema = v.object({
  title: v.string(),
  currency: v.string(),
  /** Chooses the page's words, and has no bearing on the result. */
  job: jobSchema,
  showPoints: v.boolean(),
  draft: v.pipe(draft, v.check(isConsistent)),
  round: v.optional(v.nullable(round)),
});

export type Division = v.InferOutput<typeof divisionSchema>;
export type Job = Division['job'];

export const DEFAULT_CHOICES: Choices = {
  fair: ['ef'],
  efficient: ['complete', 'pareto'],
  objective: '',
  timeLimit: '60',
  gap: '',
  polish: true,
};

export const newPerson = (name = ''): Person => ({ name, entitlement: '1', capacity: '', canPay: '' });

export const newItem = (people: number, measures = 0): Item => ({
  name: '',
  count: '1',
  values: Array(people).fill(''),
  salePrice: '',
  sizes: Array(measures).fill(''),
});

export const NEW_LIMIT: Limit = {
  name: '',
  items: null,
  people: null,
  measure: null,
  atLeast: '',
  atMost: '',
  together: false,
};

export const personLabel = ({ people }: Draft, at: number): string => people[at].name.trim() || `Person ${at + 1}`;
export const itemLabel = ({ items }: Draft, at: number): string => items[at].name.trim() || `Item ${at + 1}`;
export const measureLabel = ({ measures }: Draft, at: number): string => measures[at].trim() || `Size ${at + 1}`;
export const personLabels = (content: Draft): string[] => content.people.map((_, at) => personLabel(content, at));
export const itemLabels = (content: Draft): string[] => content.items.map((_, at) => itemLabel(content, at));
export const titleOf = ({ title }: Division): string => title.trim() || 'Untitled division';

export const toDivision = (title: string, content: Draft): Division => ({
  title,
  currency: '',
  job: 'other',
  showPoints: false,
  draft: content,
});

export const plainDraft = (people: Person[], items: Item[]): Draft => ({
  people,
  items,
  measures: [],
  rules: [],
  limits: [],
  oneOfEach: false,
  blankIsBanned: false,
  money: null,
  graph: null,
  choices: DEFAULT_CHOICES,
  decimal: { usual: null, chosen: null },
});

export const isBlank = (text: string): boolean => text.trim() === '';

export const hasValues = ({ items }: Draft): boolean => items.some(({ values }) => !values.every(isBlank));

/** The rows that take part. One that was added and left empty does not. */
export function usedRows({ items, rules }: Draft): number[] {
  const ruled = new Set(rules.map(({ item }) => item));
  return [...items.keys()].filter(
    (row) => ruled.has(row) || !isBlank(items[row].name) || !items[row].values.every(isBlank),
  );
}
