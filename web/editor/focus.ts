import { FIRST_PERSON_COLUMN, NAMES_ROW } from '../model/edits.js';
import { fieldId, type Place } from '../model/places.js';
import { openId } from '../state/work.js';
import { Paging } from '../ui/paging.js';

export const itemPages = new Paging(30);
export const peoplePages = new Paging(6);
export const rulePages = new Paging(12);

openId.subscribe(() => {
  for (const paging of [itemPages, peoplePages, rulePages]) paging.reveal(0);
});

function turnTo(place: Place): void {
  if ('rule' in place) rulePages.reveal(place.rule);
  if ('person' in place) peoplePages.reveal(place.person);
  if (!('row' in place)) return;
  if (place.row !== NAMES_ROW) itemPages.reveal(place.row);
  if (place.column >= FIRST_PERSON_COLUMN) peoplePages.reveal(place.column - FIRST_PERSON_COLUMN);
}

/** Puts the cursor in a field, on whatever page and inside whatever fold it is. */
export function goTo(place: Place): void {
  turnTo(place);
  // Queued behind the rendering of the page just turned to.
  queueMicrotask(() => {
    const field = document.getElementById(fieldId(place));
    if (!(field instanceof HTMLInputElement)) return;
    const fold = field.closest('details');
    if (fold) fold.open = true;
    field.focus();
    field.select();
  });
}
