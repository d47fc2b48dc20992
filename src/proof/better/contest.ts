import type { Model } from '../../linear/model.js';
import type { Sources } from '../read-refutation.js';

/**
 * One way to be better than a value. The model's variables are the cells and then some more. Every admissible allocation
 * that is better in this way gives those further variables values at which the model's clauses, and all that `sources` yield, hold.
 */
export interface Contest {
  readonly model: Model;
  readonly sources: Sources;
}
