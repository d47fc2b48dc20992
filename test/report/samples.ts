import assert from 'node:assert/strict';
import { readInstance } from '../../src/problem/validate.js';
import { renderTerminal } from '../../src/report/render/terminal.js';
import { solveReport } from '../../src/report/solve-report.js';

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

export const ESTATE_INPUT = {
  agents: ['Ann', 'Ben', 'Charles'],
  items: ['house', 'piano', 'car'],
  values: [
    [310000, 9100, 4000],
    [281000, 3300, 4700],
    [295000, 5200, 4500],
  ],
};

/** Ann buys the others out of the house, and the car is sold. */
export const BUY_OUT = {
  instance: readInstance({
    ...ESTATE_INPUT,
    money: { cash: '42000.50', canPay: 'any', salePrices: [290000, null, 5000] },
  }),
  result: {
    ...found([
      [1, 1, 0],
      [0, 0, 0],
      [0, 0, 0],
    ]),
    money: ['-190000', '474001/4', '474001/4'],
  },
};

/** The same estate without money, where only payments end the envy. */
export const UNPAID = {
  instance: readInstance(ESTATE_INPUT),
  result: {
    ...NEXT_BEST,
    alternative: {
      ...NEXT_BEST.alternative,
      allocation: copies([
        [1, 0, 0],
        [0, 0, 1],
        [0, 1, 0],
      ]),
    },
    withPayments: {
      allocation: copies([
        [1, 1, 0],
        [0, 0, 1],
        [0, 0, 0],
      ]),
      money: ['-205500', '100500', '105000'],
    },
  },
};

export const shown = ({ instance, result }, particulars = {}, medium = {}) =>
  renderTerminal(solveReport(instance, result, particulars, medium), { columns: Infinity, colour: false });

export function assertHas(text, ...parts) {
  for (const part of parts) assert.ok(text.includes(part), `${part}\nis missing from\n${text}`);
}
