// What the verifier has checked, piece by piece, for whoever wants to check it again by other means.

import type { Box } from '../linear/model.js';
import type { Refutation } from '../linear/refutation.js';
import type { Question } from '../notions/definitions/definition.js';
import type { Support } from '../notions/weights.js';
import type { Allocation } from '../problem/allocation.js';
import type { Groups } from '../problem/merged-types.js';
import type { Premise } from './read-refutation.js';

/** The part of a certificate that makes a claim. */
export type Part = 'verdict' | 'alternative' | 'withPayments';

export type Evidence =
  | { readonly kind: 'allocation'; readonly allocation: Allocation }
  | {
      readonly kind: 'weights';
      readonly notion: string;
      readonly allocation: Allocation;
      readonly support: Support;
    }
  | {
      /** Of the request, of one of a notion's challenges, or of one of an objective's contests. */
      readonly kind: 'none' | 'challenge' | 'better';
      /** That notion or objective. */
      readonly name?: string;
      readonly box: Box;
      readonly refutation: Refutation<Premise>;
    };

export type Observer = (part: Part, hearing: Hearing, evidence: Evidence) => void;

/** A question under examination, and where the evidence for it goes. */
export interface Hearing extends Question {
  /** The types that the question takes as one. */
  readonly groups: Groups | null;
  record(evidence: Evidence): void;
}
