/** Totals over all searches so far. A step's own part is what they gain between two of its pauses. */
export const counters = { nodes: 0, cuts: 0 };
