// Tables to overwrite with one's own. Rows and cells that are left empty mean equal shares, no money and no limits.

const THINGS = [
  ['item', 'count', 'Ann', 'Ben', 'Clara', 'notes'],
  ['piano', 1, 900, 400, 650, 'One row for each kind of thing, and one column for each person.'],
  ['dining chair', 6, 40, 55, 30, 'count: how many there are.'],
  ['ACME share', 1200, 12.5, 13.1, 12.8, 'Under each name: what ONE of them is worth to that person.'],
  ['clearing the attic', 1, -50, -80, -20, 'A chore or a debt has a negative value.'],
  ['entitlement', '', '', '', '', 'Optional: unequal shares, such as 2, 1, 1 or 50%, 25%, 25%.'],
  ['capacity', '', '', '', '', 'Optional: the most things that a person can take in all.'],
];

const ESTATE = [
  ['item', 'count', 'Sale price', 'Ann', 'Ben', 'Clara', 'notes'],
  ['house', 1, 280000, 320000, 300000, 270000, 'Under each name: what ONE of them is worth to that person.'],
  ['car', 1, 7000, 7500, 11000, 8000, 'Sale price: what a sale of one would bring in, after costs.'],
  ['photo album', 1, '', 300, 200, 900, 'Leave the sale price empty for what must not be sold.'],
  ['gold coin', 12, 1850, 1900, 2050, 1950, 'count: how many there are.'],
  [
    'Bank account',
    '',
    '',
    42000,
    '',
    '',
    'Money to share: one amount, in any column. Add a row Debts for what is owed.',
  ],
  ['Can pay up to', '', '', 200000, 50000, 0, 'The most that each can pay from their own pocket; "any" for no limit.'],
  ['entitlement', '', '', '', '', '', 'Optional: unequal shares, such as 2, 1, 1 or 50%, 25%, 25%.'],
];

const RENT = [
  ['room', 'Ann', 'Ben', 'Clara', 'notes'],
  ['large room', 1100, 1000, 950, 'One row for each room, and one column for each person.'],
  ['garden room', 750, 900, 800, 'Under each name: the most that the room is worth to that person.'],
  ['small room', 550, 500, 650, "Each person's numbers should add up to about the rent."],
  ['Rent', 2400, '', '', 'The rent for the whole home: one amount, in any column.'],
  ['Can pay up to', '', '', '', 'Optional: the most rent that each can afford.'],
];

export const TEMPLATES = { things: THINGS, estate: ESTATE, rent: RENT };
