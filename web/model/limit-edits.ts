import { type Draft, type Limit, NEW_LIMIT } from './draft.js';
import type { Edit } from './edits.js';

/** A column of sizes goes with the last limit that adds it up. */
function withLimits(draft: Draft, limits: Limit[]): Draft {
  const kept = [...draft.measures.keys()].filter((at) => limits.some(({ measure }) => measure === at));
  if (kept.length === draft.measures.length) return { ...draft, limits };
  return {
    ...draft,
    measures: kept.map((at) => draft.measures[at]),
    items: draft.items.map((item) => ({ ...item, sizes: kept.map((at) => item.sizes[at]) })),
    limits: limits.map((limit) => ({ ...limit, measure: limit.measure === null ? null : kept.indexOf(limit.measure) })),
  };
}

/** A `measure` one past the last adds a column of sizes to the table. */
export const setLimit =
  (at: number, change: Partial<Limit>): Edit =>
  (draft) => {
    const limits = draft.limits.toSpliced(at, 1, { ...(draft.limits[at] ?? NEW_LIMIT), ...change });
    if (change.measure !== draft.measures.length) return withLimits(draft, limits);
    const items = draft.items.map((item) => ({ ...item, sizes: [...item.sizes, ''] }));
    return withLimits({ ...draft, measures: [...draft.measures, 'Size'], items }, limits);
  };

export const addLimit =
  (limit: Partial<Limit>): Edit =>
  (draft) =>
    setLimit(draft.limits.length, limit)(draft);

export const removeLimit =
  (at: number): Edit =>
  (draft) =>
    withLimits(draft, draft.limits.toSpliced(at, 1));
