import { readInstance } from '../../src/problem/validate.js';

export const copies = (rows) => rows.map((row) => row.map(BigInt));

export const FAMILY = readInstance({
  agents: ['Ann', 'Ben'],
  items: ['house', 'share'],
  counts: [1, 1200],
  values: [
    [30000, '12.5'],
    [28000, '13.1'],
  ],
});

export const found = (allocation, fair = ['ef']) =>
  ({ status: 'found', fair, efficient: ['complete', 'pareto'], allocation: copies(allocation) }) as const;

export const NEXT_BEST = {
  status: 'none',
  allocation: null,
  fair: ['ef'],
  efficient: ['complete', 'pareto'],
  reason: { kind: 'scarce-goods', text: 'Both want the house.' },
  alternative: {
    fair: ['ef1'],
    efficient: ['complete', 'pareto'],
    allocation: copies([
      [1, 0],
      [0, 1200],
    ]),
  },
} as const;

/** Person `k` gets item `k`, and each has the given name. Nobody values anything twice alike, so there is envy. */
export function diagonal(names, count = 1n) {
  const square = (cell) => names.map((_, row) => names.map((_, column) => cell(row, column)));
  const base = readInstance({ values: square((row, column) => 1 + row + column), counts: names.map(() => count) });
  const allocation = square((row, column) => (row === column ? count : 0n));
  return { instance: { ...base, agents: names, items: names }, result: found(allocation, ['prop1']) };
}
