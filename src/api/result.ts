import type { Tie } from '../choose/ties.js';
import type { Reason } from '../decide/reasons/argument.js';
import type { Stats } from '../decide/stats.js';
import type { Alternative } from '../fallback/alternative.js';
import type { BudgetNote } from '../money/budgets.js';
import type { Witness } from '../notions/witness.js';
import type { NumberInput } from '../problem/instance.js';
import type { Certificate } from '../proof/certificate.js';
import type { EfficiencyName, FairnessName, ObjectiveName } from './names.js';

export type { Alternative, BudgetNote, Reason, Stats, Tie };

export interface Progress {
  readonly phase: 'searching' | 'optimising' | 'alternative' | 'certifying' | 'checking';
  readonly seconds: number;
}

export interface CheckOptions {
  /** Default `['ef']`. */
  readonly fair?: readonly FairnessName[];
  /** Default `['complete', 'pareto']`. */
  readonly efficient?: readonly EfficiencyName[];
  /** In seconds, 60 by default. */
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export interface SolveOptions extends CheckOptions {
  readonly objective?: ObjectiveName;
  /** Whether to look for the next best on `none` or `unknown`. Default `true`. */
  readonly alternative?: boolean;
  /** Whether to return a certificate of the verdict. Default `false`. */
  readonly certificate?: boolean;
  readonly method?: 'auto' | 'pilp';
  /** How far from the optimum the objective may be: a fraction, or a percentage such as `'0.1%'`. Default 0. */
  readonly gap?: NumberInput;
  /** Whether to spend a little work on less envy, where no objective chooses among the answers. Default `true`. */
  readonly polish?: boolean;
  /** Whether to say what each step of the search did. Default `false`. */
  readonly stats?: boolean;
}

/** An allocation with what each agent receives, or pays if it is negative. */
export interface WithPayments {
  readonly allocation: bigint[][];
  readonly money: string[];
  readonly ties?: Tie[];
}

interface Answer {
  /** The request, with its defaults filled in. */
  readonly fair: string[];
  readonly efficient: string[];
  /** Absent if not asked for, or if time ran out before it was written. */
  readonly certificate?: Certificate;
  /** Present where budgets stand in the way of an answer, or of a better one. */
  readonly budgets?: BudgetNote;
  readonly stats?: Stats;
  /** What was passed over or assumed in reading the instance. */
  readonly warnings?: string[];
}

export interface Found extends Answer {
  readonly status: 'found';
  readonly allocation: bigint[][];
  /** What each agent receives, or pays if it is negative. Present when the instance has `money`. */
  readonly money?: string[];
  readonly objective?: string[];
  /** With a `gap`: whether the objective is proved to be at its optimum, and what that is proved not to pass. */
  readonly optimal?: boolean;
  readonly bound?: string[];
  readonly ties?: Tie[];
}

export interface NotFound extends Answer {
  readonly status: 'none' | 'unknown';
  readonly allocation: null;
  readonly reason?: Reason;
  readonly alternative?: Alternative;
  /** An answer to the same request if anybody can pay anything. It takes the values for amounts of money. */
  readonly withPayments?: WithPayments;
}

export interface Failure {
  readonly status: 'error';
  readonly allocation: null;
  readonly message: string;
}

export type SolveResult = Found | NotFound | Failure;

/** Copies held, indexed `[agent][item]`. */
export type AllocationInput = readonly (readonly NumberInput[])[];

/** A result will do. `money` is needed when the instance has some. */
export interface DivisionInput {
  readonly allocation: AllocationInput;
  readonly money?: readonly NumberInput[];
}

export interface NotionCheck {
  /** A notion's name, or `admissible`, which is listed only when a count, capacity or bound is broken. */
  readonly notion: string;
  /** `null` if undecided. */
  readonly holds: boolean | null;
  readonly witness?: Witness;
  /** Marks the rest of the scorecard, which is added when no notion was asked for and does not count towards `holds`. */
  readonly extra?: true;
}

export interface CheckResult {
  readonly holds: boolean | null;
  readonly checks: NotionCheck[];
  /** What was passed over or assumed in reading the instance. */
  readonly warnings?: string[];
}
