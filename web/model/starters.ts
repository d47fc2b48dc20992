import { type Division, newItem, newPerson, plainDraft, toDivision } from './draft.js';

const ESTATE = [
  ['Piano', '1', '3000', '1200', '1800'],
  ['Car', '1', '4000', '5200', '4400'],
  ['Wedding ring', '1', '1500', '900', '2600'],
  ['Watercolour', '4', '350', '200', '500'],
  ['Savings bond', '120', '50', '50', '50'],
];

export const EXAMPLE: Division = toDivision(
  'Example: a family estate',
  plainDraft(
    ['Ann', 'Ben', 'Cleo'].map((name) => newPerson(name)),
    ESTATE.map(([name, count, ...values]) => ({ name, count, values })),
  ),
);

export const BLANK: Division = toDivision(
  '',
  plainDraft([newPerson(), newPerson()], [newItem(2), newItem(2), newItem(2)]),
);
