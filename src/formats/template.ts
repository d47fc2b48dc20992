/** A table to overwrite with one's own. Rows and cells that are left empty mean equal shares and no limits. */
export const TEMPLATE_ROWS: (string | number)[][] = [
  ['item', 'count', 'Ann', 'Ben', 'Clara', 'notes'],
  ['piano', 1, 900, 400, 650, 'One row for each kind of thing, and one column for each person.'],
  ['dining chair', 6, 40, 55, 30, 'count: how many there are.'],
  ['ACME share', 1200, 12.5, 13.1, 12.8, 'Under each name: what ONE of them is worth to that person.'],
  ['clearing the attic', 1, -50, -80, -20, 'A chore or a debt has a negative value.'],
  ['entitlement', '', '', '', '', 'Optional: unequal shares, such as 2, 1, 1 or 50%, 25%, 25%.'],
  ['capacity', '', '', '', '', 'Optional: the most things that a person can take in all.'],
];
