import { computed, signal } from '@preact/signals';
import { mistakesIn } from '../model/mistakes.js';
import { fieldId, type Place } from '../model/places.js';
import { draft, isSealed, openId } from './work.js';

const mistakes = computed(() => mistakesIn(draft.value, isSealed.value));

/** What is merely unfinished is marked only once the user has said that they are done with this division. */
const finishedId = signal<string | null>(null);

export const shownMistakes = computed(() => {
  const shown = mistakes.value.filter(({ isUnfinished }) => !isUnfinished || finishedId.value === openId.value);
  return new Map(shown.map((mistake) => [fieldId(mistake.place), mistake]));
});

/** Marks every mistake, and tells where the first one is. */
export function review(): Place | undefined {
  finishedId.value = mistakes.value.length > 0 ? openId.value : null;
  return mistakes.value[0]?.place;
}
