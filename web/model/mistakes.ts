import { MIXED_SHARES, mixesShares } from '../../src/formats/typed-number.js';
import { compare, divide } from '../../src/numbers/rational.js';
import { showNumber } from '../../src/report/numbers.js';
import { type Cell, COUNT_COLUMN, extrasOf, FIRST_PERSON_COLUMN, NAME_COLUMN, NAMES_ROW, textAt } from './cells.js';
import { type Draft, hasValues, isBlank, itemLabel, personLabel, usedRows } from './draft.js';
import { notationOf } from './notation.js';
import { type Numbers, numberIn, numbersOf, provided, type Reading, readGap, readSeconds } from './numbers.js';
import type { Place } from './places.js';

interface Mistake {
  readonly place: Place;
  readonly text: string;
  /** It may be that the user has simply not got there yet. */
  readonly isUnfinished: boolean;
}

const UNFINISHED = /^[\s(+−\p{Sc}-]*$|[/.,]$|[.,]\d{3}[.,]\d\d?$/u;

const unfinished = (place: Place, text: string): Mistake => ({ place, text, isUnfinished: true });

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

function* inPeople(draft: Draft, numbers: Numbers): Generator<Mistake> {
  const nameCell = (person: number): Cell => ({ row: NAMES_ROW, column: FIRST_PERSON_COLUMN + person });
  yield* repeats(draft.people.map((_, person) => [personLabel(draft, person), nameCell(person)]));
  const isSilent = draft.people.map((_, person) => draft.items.every(({ values }) => isBlank(values[person])));
  for (const [person, { name, entitlement, capacity }] of draft.people.entries()) {
    if (isSilent[person] && isBlank(name)) yield unfinished(nameCell(person), 'Name this person, or remove them.');
    else if (isSilent[person] && isSilent.includes(false)) {
      const firstValue = { row: usedRows(draft)[0], column: nameCell(person).column };
      yield unfinished(firstValue, 'This person has no values yet. If nothing is worth anything to them, write a 0.');
    }
    yield* faultOf({ person, field: 'entitlement' }, entitlement, numbers.entitlement(entitlement));
    yield* faultOf({ person, field: 'capacity' }, capacity, numbers.capacity(capacity));
  }
}

function* inItems(draft: Draft, numbers: Numbers): Generator<Mistake> {
  const rows = usedRows(draft);
  if (rows.length === 0) yield unfinished({ row: 0, column: NAME_COLUMN }, 'Name something to divide.');
  yield* repeats(rows.map((row) => [itemLabel(draft, row), { row, column: NAME_COLUMN }]));
  for (const row of rows) {
    const item = draft.items[row];
    const { count, values } = numbers.item(item);
    yield* faultOf({ row, column: COUNT_COLUMN }, item.count, count);
    for (const [person, value] of values.entries()) {
      if ('fault' in value) yield* faultOf({ row, column: FIRST_PERSON_COLUMN + person }, item.values[person], value);
    }
  }
}

function* inTerms({ people, rules, graph, choices }: Draft, numbers: Numbers): Generator<Mistake> {
  if (mixesShares(people.map(({ entitlement }) => entitlement.trim()))) {
    yield unfinished({ person: 0, field: 'entitlement' }, `Here ${MIXED_SHARES}`);
  }
  for (const [at, rule] of rules.entries()) yield* faultOf({ rule: at }, rule.copies, numbers.rule(rule));
  const inNeed = graph ? undefined : [...choices.fair, ...choices.efficient].find((name) => name.startsWith('graph-'));
  if (inNeed) {
    const text = `${inNeed} needs to know who sees whom. Tick “Use a graph”, or untick ${inNeed}.`;
    yield { place: { field: 'graph' }, text, isUnfinished: false };
  }
  yield* faultOf({ field: 'timeLimit' }, choices.timeLimit, readSeconds(choices.timeLimit));
  if (choices.objective) yield* faultOf({ field: 'gap' }, choices.gap, readGap(choices.gap));
}

function* inLimits(draft: Draft, numbers: Numbers): Generator<Mistake> {
  const rows = new Set(usedRows(draft));
  for (const [limit, { items, people, atLeast, atMost }] of draft.limits.entries()) {
    const [least, most] = [atLeast, atMost].map(numbers.optional);
    yield* faultOf({ limit, field: 'atLeast' }, atLeast, least);
    yield* faultOf({ limit, field: 'atMost' }, atMost, most);
    if (!least && !most) yield unfinished({ limit, field: 'atMost' }, 'Give a least, a most, or both.');
    if (least && most && 'value' in most && compare(numberIn(least), most.value) > 0)
      yield unfinished({ limit, field: 'atMost' }, 'The most is below the least.');
    if (items && !items.some((row) => rows.has(row)))
      yield unfinished({ limit, field: 'items' }, 'Tick the things that this limit counts, or remove it.');
    if (people?.length === 0) yield unfinished({ limit, field: 'people' }, 'Tick whom this limit binds, or remove it.');
  }
  for (const { column } of extrasOf(draft).filter(({ measure }) => measure !== undefined)) {
    for (const row of rows) {
      const size = textAt(draft, { row, column });
      yield* faultOf({ row, column }, size, numbers.size(size));
    }
  }
}

function* inMoney(draft: Draft, numbers: Numbers): Generator<Mistake> {
  if (!draft.money) return;
  const { cash, isOwed, unit: unitText } = draft.money;
  yield* faultOf({ field: 'unit' }, unitText, numbers.unit(unitText));
  const unit = numberIn(numbers.unit(unitText));
  const inAmount = (place: Place, text: string, ifNegative: string): Generator<Mistake> => {
    const amount = provided(numbers.value(text), ({ num }) => num >= 0n, ifNegative);
    const uneven = `This is not a multiple of the smallest amount, ${showNumber(unit)}. Round it, or make that smaller.`;
    return faultOf(
      place,
      text,
      provided(amount, (value) => unit.num === 0n || divide(value, unit).den === 1n, uneven),
    );
  };
  if (isOwed && isBlank(cash)) yield unfinished({ field: 'cash' }, 'Say how much there is to pay in all.');
  const signed = `Leave out the minus sign${isOwed ? '' : ', and choose “Rent or debt to pay”'}.`;
  yield* inAmount({ field: 'cash' }, cash, signed);
  for (const [person, { canPay }] of draft.people.entries())
    yield* inAmount({ person, field: 'canPay' }, canPay, 'Write 0 or more, or leave it empty for no limit.');
  const column = FIRST_PERSON_COLUMN + draft.people.length + draft.measures.length;
  for (const row of usedRows(draft))
    yield* inAmount(
      { row, column },
      draft.items[row].salePrice,
      'Write 0 or more, or leave it empty if it is not for sale.',
    );
}

function* inNotation(draft: Draft): Generator<Mistake> {
  const { doubt } = notationOf(draft);
  if (doubt) yield unfinished({ field: 'decimal' }, doubt);
}

function* inValues(draft: Draft): Generator<Mistake> {
  const [row] = usedRows(draft);
  if (row === undefined || hasValues(draft)) return;
  const text = 'Nobody has given a value yet. Fill in the table, or ask each person in private.';
  yield unfinished({ row, column: FIRST_PERSON_COLUMN }, text);
}

/** A list, which is sent out for people to give their values, needs none. */
export function mistakesIn(draft: Draft, isList = false): Mistake[] {
  const numbers = numbersOf(draft);
  const parts = [inNotation, inPeople, inItems, ...(isList ? [] : [inValues]), inMoney, inLimits, inTerms];
  return parts.flatMap((part) => [...part(draft, numbers)]);
}
