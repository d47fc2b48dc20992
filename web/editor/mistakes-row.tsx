import { personLabel } from '../model/draft.js';
import { COUNT_COLUMN, FIRST_PERSON_COLUMN, NAME_COLUMN } from '../model/edits.js';
import { fieldId } from '../model/places.js';
import { shownMistakes } from '../state/review.js';
import { draft } from '../state/work.js';
import { MistakeNote } from './field.js';

/** Explains the marked cells of the row above, since a cell is too narrow for a sentence. */
export function MistakesRow({ row, people }: { row: number; people: readonly number[] }) {
  const columns = [
    { column: NAME_COLUMN, about: 'Item' },
    { column: COUNT_COLUMN, about: 'How many' },
    ...people.map((person) => ({ column: FIRST_PERSON_COLUMN + person, about: personLabel(draft.value, person) })),
  ];
  const marked = columns.filter(({ column }) => shownMistakes.value.has(fieldId({ row, column })));
  if (marked.length === 0) return null;
  return (
    <tr class="mistakes">
      <td colSpan={columns.length + 1}>
        {marked.map(({ column, about }) => (
          <MistakeNote key={column} place={{ row, column }} about={about} />
        ))}
      </td>
    </tr>
  );
}
