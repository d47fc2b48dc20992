import { COUNT_COLUMN, FIRST_PERSON_COLUMN, NAME_COLUMN } from '../model/cells.js';
import { personLabel } from '../model/draft.js';
import { fieldId, type Place } from '../model/places.js';
import { shownMistakes } from '../state/review.js';
import { draft } from '../state/work.js';
import { MistakeNote } from './field.js';
import type { Columns } from './grid.js';

/** Explains the marked cells of the row above, since a cell is too narrow for a sentence. */
export function Notes({ fields, people, extras }: { fields: readonly { place: Place; about: string }[] } & Columns) {
  const marked = fields.filter(({ place }) => shownMistakes.value.has(fieldId(place)));
  if (marked.length === 0) return null;
  return (
    <tr class="mistakes">
      <td colSpan={FIRST_PERSON_COLUMN + people.length + extras.length + 1}>
        {marked.map((field) => (
          <MistakeNote key={fieldId(field.place)} {...field} />
        ))}
      </td>
    </tr>
  );
}

export function MistakesRow({ row, ...columns }: { row: number } & Columns) {
  const labelled = [
    { column: NAME_COLUMN, label: 'Name' },
    { column: COUNT_COLUMN, label: 'How many' },
    ...columns.people.map((at) => ({ column: FIRST_PERSON_COLUMN + at, label: personLabel(draft.value, at) })),
    ...columns.extras,
  ];
  return (
    <Notes fields={labelled.map(({ column, label }) => ({ place: { row, column }, about: label }))} {...columns} />
  );
}
