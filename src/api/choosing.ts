import type { Allocation } from '../problem/allocation.js';
import type { Call } from './call.js';
import type { Found } from './result.js';

/** The answer to give where no objective chooses, starting from any answer. */
export const chosen = async (call: Call, start: Allocation): Promise<Found> => call.found(start);
