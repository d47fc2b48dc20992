import { named } from '../../src/decide/reasons/words.js';
import { type Draft, itemLabels, type Limit, measureLabel, personLabels } from './draft.js';

function rangeWords(least: string, most: string): string {
  if (least && most) return least === most ? `exactly ${most}` : `${least} to ${most}`;
  return least ? `at least ${least}` : `at most ${most || '…'}`;
}

const some = (names: readonly string[], members: readonly number[], none: string): string =>
  members.length > 0 ? named(names, members) : none;

/** A limit as it stands in the editor, unfinished perhaps: "Each person takes at most 1 of algebra and drama." */
export function limitWords(draft: Draft, { items, people, measure, atLeast, atMost, together }: Limit): string {
  const names = people && some(personLabels(draft), people, 'Some people');
  const several = together ? `${names ?? 'All'} together take` : `${names} each take`;
  const who = people?.length === 1 ? `${names} takes` : people || together ? several : 'Each person takes';
  const what = items ? `of ${some(itemLabels(draft), items, 'some things')}` : 'in all';
  const size = measure === null ? '' : `, by ${measureLabel(draft, measure)}`;
  return `${who} ${rangeWords(atLeast.trim(), atMost.trim())} ${what}${size}.`;
}
