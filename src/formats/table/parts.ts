import type { Cell, Line } from './cell.js';

/** Cells by agent, then item. A table may have none for a pair. */
export type CellMatrix = (Cell | undefined)[][];

/** Terms with a cell for each agent. `ofEach` is the most copies of any one item, and `sees` lists other agents. */
export const AGENT_TERMS = ['entitlements', 'capacities', 'minimums', 'ofEach', 'canPay', 'sees'] as const;
/** Terms with a cell for each item. `clashes` lists other items. */
export const ITEM_TERMS = ['counts', 'salePrices', 'clashes'] as const;

export type AgentTerm = (typeof AGENT_TERMS)[number];

export interface Labelled {
  readonly label: Cell;
  readonly cells: Line;
}

export interface Amount {
  readonly kind: 'cash' | 'debt' | 'rent';
  readonly label: Cell;
  readonly cell: Cell;
}

/** The cells of a table, sorted under the keys of an instance. */
export interface Parts extends Partial<Record<AgentTerm | (typeof ITEM_TERMS)[number], Line>> {
  agents: Line;
  items: Line;
  values: CellMatrix;
  atLeast?: CellMatrix;
  atMost?: CellMatrix;
  /** What else is said of each item, for limits to count by. */
  properties: readonly Labelled[];
  /** For each agent, a bound on a property: "Max credits". */
  loads: readonly Labelled[];
  amounts: readonly Amount[];
  /** The values are known to be ranks, or to be totals for all copies. */
  holds?: 'ranks' | 'lot totals';
}
