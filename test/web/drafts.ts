import { fill } from '../../web/model/cells.js';
import { mistakesIn } from '../../web/model/mistakes.js';
import { fieldId } from '../../web/model/places.js';
import { toDraft } from '../../web/model/to-draft.js';

export const example = toDraft({
  agents: ['Ann', 'Ben', 'Cleo'],
  items: ['Piano', 'Car', 'Wedding ring', 'Watercolour', 'Savings bond'],
  counts: ['1', '1', '1', '4', '120'],
  values: ['3000 4000 1500 350 50', '1200 5200 900 200 50', '1800 4400 2600 500 50'].map((row) => row.split(' ')),
});

export const edited = (...edits) => edits.reduce((draft, edit) => edit(draft), example);
export const typed = (row, column, text) => fill({ row, column }, [[text]]);
export const marked = (draft) => mistakesIn(draft).map(({ place }) => fieldId(place));
