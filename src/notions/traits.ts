export interface NotionTraits {
  /** It leaves no envy at all between any two agents. */
  readonly envyFree?: true;
  /** It gives every agent their proportional share. */
  readonly proportional?: true;
  /** Every envy-free allocation has it, given that all copies are handed out. */
  readonly impliedByEf?: true;
  /** Every EF1 allocation has it, given the same. */
  readonly impliedByEf1?: true;
  /** It compares a bundle only with the parts of others that fit its owner. */
  readonly feasibleEnvy?: true;
  /** It counts taking a wanted copy from the pile as an improvement. */
  readonly rulesOutGifts?: true;
  /** An allocation that nothing dominates has it. */
  readonly impliedByPareto?: true;
  /** For the Pareto kind: which rivals count. */
  readonly rivals?: 'all' | 'same-copies' | 'few-moves' | 'along-arcs';
  /** The stems of its forms "up to one copy" and "up to any copy", where they are weaker than it. */
  readonly weaker?: readonly string[];
  readonly withMoney?: true;
}

export interface ObjectiveTraits {
  /** A rival that dominates is strictly better by it. */
  readonly favoursEveryone?: true;
  /** What it measures. */
  readonly shape?: 'total' | 'product' | 'ranks' | 'envy' | 'ratio' | 'payments';
  readonly withMoney?: true;
}
