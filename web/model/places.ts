import type { Cell } from './edits.js';

/** Where in the editor a piece of text is typed. */
export type Place =
  | Cell
  | { readonly person: number; readonly field: 'entitlement' | 'capacity' }
  | { readonly rule: number }
  | { readonly field: 'timeLimit' | 'graph' };

export function fieldId(place: Place): string {
  if ('row' in place) return `cell_${place.row}_${place.column}`;
  if ('rule' in place) return `rule_${place.rule}`;
  return 'person' in place ? `${place.field}_${place.person}` : place.field;
}
