import { MIXED_SHARES, mixesShares } from '../../src/formats/typed-number.js';
import { type Draft, isBlank, itemLabel, personLabel, usedRows } from './draft.js';
import { COUNT_COLUMN, FIRST_PERSON_COLUMN, NAME_COLUMN, NAMES_ROW } from './edits.js';
import { type Reading, readCapacity, readEntitlement, readItem, readRule, readSeconds } from './numbers.js';
import type { Place } from './places.js';

interface Mistake {
  readonly place: Place;
  readonly text: string;
  /** It may be that the user has simply not got there yet. */
  readonly isUnfinished: boolean;
}

const UNFINISHED = /^[\s(+−-]*$|[/.,]$/;

function* faultOf(place: Place, typed: string, reading: Reading | null): Generator<Mistake> {
  if (reading && 'fault' in reading) yield { place, text: reading.fault, isUnfinished: UNFINISHED.test(typed) };
}

function* repeats(names: readonly (readonly [name: string, place: Place])[]): Generator<Mistake> {
  const seen = new Set<string>();
  for (const [name, place] of names) {
    if (seen.has(name)) yield { place, text: 'This name is already in use. Choose another.', isUnfinished: false };
    seen.add(name);
  }
}

function* inPeople(draft: Draft): Generator<Mistake> {
  const nameCell = (person: number): Place => ({ row: NAMES_ROW, column: FIRST_PERSON_COLUMN + person });
  yield* repeats(draft.people.map((_, person) => [personLabel(draft, person), nameCell(person)]));
  for (const [person, { name, entitlement, capacity }] of draft.people.entries()) {
    if (isBlank(name) && draft.items.every(({ values }) => isBlank(values[person]))) {
      yield { place: nameCell(person), text: 'Name this person, or remove them.', isUnfinished: true };
    }
    yield* faultOf({ person, field: 'entitlement' }, entitlement, readEntitlement(entitlement));
    yield* faultOf({ person, field: 'capacity' }, capacity, readCapacity(capacity));
  }
}

function* inItems(draft: Draft): Generator<Mistake> {
  const rows = usedRows(draft);
  if (rows.length === 0)
    yield { place: { row: 0, column: NAME_COLUMN }, text: 'Name something to divide.', isUnfinished: true };
  yield* repeats(rows.map((row) => [itemLabel(draft, row), { row, column: NAME_COLUMN }]));
  for (const row of rows) {
    const item = draft.items[row];
    const { count, values } = readItem(item);
    yield* faultOf({ row, column: COUNT_COLUMN }, item.count, count);
    for (const [person, value] of values.entries()) {
      if ('fault' in value) yield* faultOf({ row, column: FIRST_PERSON_COLUMN + person }, item.values[person], value);
    }
  }
}

function* inTerms({ people, rules, graph, choices }: Draft): Generator<Mistake> {
  if (mixesShares(people.map(({ entitlement }) => entitlement.trim()))) {
    yield { place: { person: 0, field: 'entitlement' }, text: `Here ${MIXED_SHARES}`, isUnfinished: true };
  }
  for (const [at, rule] of rules.entries()) yield* faultOf({ rule: at }, rule.copies, readRule(rule));
  const inNeed = graph ? undefined : [...choices.fair, ...choices.efficient].find((name) => name.startsWith('graph-'));
  if (inNeed) {
    const text = `${inNeed} needs to know who sees whom. Tick “Use a graph”, or untick ${inNeed}.`;
    yield { place: { field: 'graph' }, text, isUnfinished: false };
  }
  yield* faultOf({ field: 'timeLimit' }, choices.timeLimit, readSeconds(choices.timeLimit));
}

export const mistakesIn = (draft: Draft): Mistake[] => [...inPeople(draft), ...inItems(draft), ...inTerms(draft)];
