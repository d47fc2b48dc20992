import type { Form } from '../../linear/model.js';
import type { Task } from '../../linear/task.js';
import { InputError } from '../../problem/errors.js';
import { grouped } from '../../problem/size-limits.js';

const MOST_TERMS = 2_000_000;

/** A sentence states every row in advance, and a group notion can have astronomically many. */
export function* listed<Line extends Form>(notion: string, rows: Iterable<Line>): Task<Line[]> {
  const list: Line[] = [];
  let terms = 0;
  for (const row of rows) {
    list.push(row);
    terms += 1 + row.variables.length;
    if (terms > MOST_TERMS) {
      throw new InputError(
        `Written out for this instance, "${notion}" has more than ${grouped(MOST_TERMS)} terms, which ` +
          'is too many for a pilp sentence. Solve with the method auto, which states only the rows that it needs.',
      );
    }
    yield 1 + row.variables.length;
  }
  return list;
}
