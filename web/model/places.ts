import type { Cell } from './cells.js';

/** Where in the editor something is typed or chosen. */
export type Place =
  | Cell
  | { readonly person: number; readonly field: 'entitlement' | 'capacity' | 'canPay' }
  | { readonly rule: number }
  | { readonly limit: number; readonly field: 'name' | 'atLeast' | 'atMost' | 'items' | 'people' }
  | { readonly field: 'timeLimit' | 'gap' | 'graph' | 'cash' | 'unit' | 'decimal' | 'everyone' };

export function fieldId(place: Place): string {
  if ('row' in place) return `cell_${place.row}_${place.column}`;
  if ('rule' in place) return `rule_${place.rule}`;
  if ('limit' in place) return `limit_${place.limit}_${place.field}`;
  return 'person' in place ? `${place.field}_${place.person}` : place.field;
}
