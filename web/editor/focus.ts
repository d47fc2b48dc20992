import { signal } from '@preact/signals';
import { FIRST_PERSON_COLUMN, NAMES_ROW } from '../model/cells.js';
import { fieldId, type Place } from '../model/places.js';
import { draft, openId } from '../state/work.js';
import { Paging } from '../ui/paging.js';

export const itemPages = new Paging(30);
export const peoplePages = new Paging(6);
export const rulePages = new Paging(12);
export const limitPages = new Paging(12);

/** The one limit whose form is on show. */
export const openLimit = signal<number | null>(null);

openId.subscribe(() => {
  for (const paging of [itemPages, peoplePages, rulePages, limitPages]) paging.reveal(0);
  openLimit.value = null;
});

function turnTo(place: Place): void {
  if ('rule' in place) rulePages.reveal(place.rule);
  if ('limit' in place) {
    limitPages.reveal(place.limit);
    openLimit.value = place.limit;
  }
  if ('person' in place) peoplePages.reveal(place.person);
  if (!('row' in place)) return;
  if (place.row !== NAMES_ROW) itemPages.reveal(place.row);
  const person = place.column - FIRST_PERSON_COLUMN;
  if (draft.value.people[person]) peoplePages.reveal(person);
}

/** Puts the cursor in a field, on whatever page and inside whatever fold it is. */
export function goTo(place: Place): void {
  turnTo(place);
  // Queued behind the rendering of the page just turned to.
  queueMicrotask(() => {
    const field = document.getElementById(fieldId(place));
    const fold = field?.closest('details');
    if (fold) fold.open = true;
    field?.focus();
    if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) field.select();
  });
}
