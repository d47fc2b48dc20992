import { named } from '../../src/decide/reasons/words.js';
import { limitSentence } from '../../src/report/limit-words.js';
import { type Draft, itemLabels, type Limit, measureLabel, personLabels } from './draft.js';

/** A limit as it stands in the editor, unfinished perhaps. */
export const limitWords = (draft: Draft, { items, people, measure, atLeast, atMost, together }: Limit): string =>
  limitSentence({
    people: people && (named(personLabels(draft), people) || 'Some people'),
    isOnePerson: people?.length === 1,
    together,
    things: items && (named(itemLabels(draft), items) || 'some things'),
    sizes: measure === null ? null : `by ${measureLabel(draft, measure)}`,
    least: atLeast.trim(),
    most: atMost.trim(),
  });
