import type { Problem } from './problem.js';

/** Up to here, copies are like single items, and combinatorial methods win. Beyond, they are like a fluid. */
export const FEW_COPIES = 8n;

export const hasManyCopies = ({ counts, money }: Problem): boolean =>
  money !== null || counts.some((count) => count > FEW_COPIES);
