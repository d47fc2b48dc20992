// Each job starts from its own settings, with or without an example in the table.
import {
  DEFAULT_CHOICES,
  type Division,
  type Draft,
  type Job,
  NEW_LIMIT,
  newItem,
  newPerson,
  type Person,
  plainDraft,
  toDivision,
} from './draft.js';
import { inLanguage } from './notation.js';

interface Starter {
  readonly settings: Partial<Draft>;
  readonly everyone?: Partial<Person>;
  readonly example?: {
    readonly title: string;
    readonly people: readonly Partial<Person>[];
    /** A name, a count, a value for each person, and perhaps a sale price. */
    readonly rows: readonly string[];
    readonly terms?: Partial<Draft>;
  };
}

const named = (names: string, terms?: Partial<Person>): Partial<Person>[] =>
  names.split(' ').map((name) => ({ name, ...terms }));

const STARTERS: Readonly<Record<Job, Starter>> = {
  estate: {
    settings: { money: { cash: '', isOwed: false, unit: '' } },
    example: {
      title: 'Example: a family estate',
      people: [{ name: 'Ann', canPay: '200,000' }, { name: 'Ben', canPay: '50,000' }, { name: 'Cleo' }],
      rows: [
        'House|1|330,000|300,000|295,000|290,000',
        'Car|1|8,000|11,000|9,000|7,500',
        'Piano|1|3,000|1,200|4,800',
        'Wedding ring|1|1,500|900|2,600',
        'Watercolour|4|350|600|500',
      ],
      terms: { money: { cash: '42,000', isOwed: false, unit: '1' } },
    },
  },
  rent: {
    settings: { money: { cash: '', isOwed: true, unit: '' }, choices: { ...DEFAULT_CHOICES, objective: 'leximin' } },
    everyone: { capacity: '1' },
    example: {
      title: 'Example: a shared flat',
      people: named('Asha Bo Chen'),
      rows: ['Large room|1|1,050|950|900', 'Room with a balcony|1|800|900|800', 'Small room|1|550|550|700'],
      terms: { money: { cash: '2,400', isOwed: true, unit: '1' } },
    },
  },
  chores: {
    settings: { blankIsBanned: true, choices: { ...DEFAULT_CHOICES, fair: ['ef1'] } },
    example: {
      title: 'Example: a month of shifts',
      people: named('Dara Eli Femi Gil', { capacity: '12' }),
      rows: ['Early shift|16|-2|-5|-3|-4', 'Late shift|16|-5|-2|-4|-3', 'Night|8|-9|-6|-8|-7', 'Sunday|4|-6|-8||-4'],
      terms: {
        limits: [{ ...NEW_LIMIT, name: 'Nights', items: [2], atMost: '3' }],
      },
    },
  },
  seats: {
    settings: {
      oneOfEach: true,
      blankIsBanned: true,
      choices: { ...DEFAULT_CHOICES, fair: ['feasible-ef1'], efficient: ['pareto'] },
    },
    example: {
      title: 'Example: seats in courses',
      people: named('Hana Ivo Jo Kit', { capacity: '2' }),
      rows: ['Algebra|2|9|6|3|7', 'Drama|2|7||9|4', 'Pottery|2|4|9|6|', 'Spanish|3|2|4|5|9'],
      terms: { limits: [{ ...NEW_LIMIT, name: 'Monday 9:00', items: [0, 1], atMost: '1' }] },
    },
  },
  supplies: {
    settings: { choices: { ...DEFAULT_CHOICES, fair: ['feasible-ef'] } },
    example: {
      title: 'Example: a food bank’s pallets',
      people: [
        { name: 'North pantry', capacity: '160' },
        { name: 'East kitchen', capacity: '140' },
        { name: 'Harbour shelter', capacity: '120' },
      ],
      rows: ['Rice|120|5|8|4', 'Tinned beans|150|6|4|5', 'Milk|60|9|5|8', 'Nappies|45|7|1|10'],
      terms: { limits: [{ ...NEW_LIMIT, name: 'Cold store', items: [2], atMost: '30' }] },
    },
  },
  other: { settings: {} },
};

export function emptyStarter(job: Job, language: string): Division {
  const { settings, everyone } = STARTERS[job];
  const people = Array.from({ length: 2 }, () => ({ ...newPerson(), ...everyone }));
  const items = Array.from({ length: 3 }, () => newItem(people.length));
  return { ...toDivision('', inLanguage({ ...plainDraft(people, items), ...settings }, language)), job };
}

/** With the job's example, if it has one. */
export function starter(job: Job, language: string): Division {
  const [empty, { example, everyone }] = [emptyStarter(job, language), STARTERS[job]];
  if (!example) return empty;
  const { title, people, rows, terms } = example;
  const local = (text = ''): string => (empty.draft.decimal.usual === 'comma' ? text.replaceAll(',', '.') : text);
  const toItem = ([name, count, ...amounts]: string[]) => ({
    ...newItem(0),
    name,
    count,
    values: amounts.slice(0, people.length).map(local),
    salePrice: local(amounts[people.length]),
  });
  const draft: Draft = {
    ...empty.draft,
    ...terms,
    people: people.map((person) => ({ ...newPerson(), ...everyone, ...person, canPay: local(person.canPay) })),
    items: rows.map((row) => toItem(row.split('|'))),
    money: terms?.money ? { ...terms.money, cash: local(terms.money.cash) } : null,
  };
  return { ...empty, title, currency: draft.money ? '$' : '', draft };
}
