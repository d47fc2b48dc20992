import type { Tie } from '../choose/ties.js';

/** The best fallback, listing only the properties that were established for it. */
export interface Alternative {
  readonly fair: string[];
  readonly efficient: string[];
  readonly allocation: bigint[][];
  /** What each agent receives, or pays if it is negative. Present when the instance has `money`. */
  readonly money?: string[];
  readonly ties?: Tie[];
  readonly optimised?: {
    readonly name: string;
    readonly value: string[];
    readonly optimal: boolean;
    /** What the optimum is proved not to pass, where it was not reached in time. */
    readonly bound?: string[];
  };
}
