import type { Witness } from '../notions/witness.js';
import type { NumberInput } from '../problem/instance.js';
import type { Certificate } from '../proof/certificate.js';

export interface Progress {
  readonly phase: 'searching' | 'optimising' | 'alternative' | 'certifying' | 'checking';
  readonly seconds: number;
}

export interface CheckOptions {
  /** Default `['ef']`. */
  readonly fair?: readonly string[];
  /** Default `['complete', 'pareto']`. */
  readonly efficient?: readonly string[];
  /** In seconds, 60 by default. */
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export interface SolveOptions extends CheckOptions {
  readonly objective?: string;
  /** Whether to look for the next best on `none` or `unknown`. Default `true`. */
  readonly alternative?: boolean;
  /** Whether to return a certificate of the verdict. Default `false`. */
  readonly certificate?: boolean;
  readonly method?: 'auto' | 'pilp';
}

/** The best fallback, listing only the properties that were established for it. */
export interface Alternative {
  readonly fair: string[];
  readonly efficient: string[];
  readonly allocation: bigint[][];
  readonly optimised?: { readonly name: string; readonly value: string[]; readonly optimal: boolean };
}

/** A short argument that is itself a checked proof of `none` for the request. */
export interface Reason {
  readonly kind: 'bounds' | 'scarce-goods' | 'heavy-chores' | 'like-minded';
  /** In plain words, with the instance's names as they are: escape it like any other user text. */
  readonly text: string;
}

interface Answer {
  /** The request, with its defaults filled in. */
  readonly fair: string[];
  readonly efficient: string[];
  /** Absent if not asked for, or if time ran out before it was written. */
  readonly certificate?: Certificate;
}

export interface Found extends Answer {
  readonly status: 'found';
  readonly allocation: bigint[][];
  readonly objective?: string[];
}

export interface NotFound extends Answer {
  readonly status: 'none' | 'unknown';
  readonly allocation: null;
  readonly reason?: Reason;
  readonly alternative?: Alternative;
}

export interface Failure {
  readonly status: 'error';
  readonly allocation: null;
  readonly message: string;
}

export type SolveResult = Found | NotFound | Failure;

/** Copies held, indexed `[agent][item]`. */
export type AllocationInput = readonly (readonly NumberInput[])[];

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
}
