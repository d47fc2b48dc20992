import { addPerson, FIRST_PERSON_COLUMN, NAMES_ROW } from '../model/edits.js';
import { showAttempt } from '../state/opening.js';
import { amend, canRedo, canUndo, division, draft, edit, redo, undo } from '../state/work.js';
import { Check } from '../ui/controls.js';
import { Icon } from '../ui/icon.js';
import { goTo } from './focus.js';
import { Grid } from './grid.js';
import { startNewItem } from './grid-keys.js';

function startNewPerson(): void {
  edit(addPerson);
  goTo({ row: NAMES_ROW, column: FIRST_PERSON_COLUMN + draft.value.people.length - 1 });
}

export const TableStep = () => (
  <section class="card" aria-labelledby="table-step">
    <div class="step-head">
      <h2 id="table-step">What is there to divide?</h2>
      <input
        type="text"
        class="title"
        aria-label="Name of this division"
        placeholder="Name this division"
        autocomplete="off"
        spellcheck={false}
        value={division.value.title}
        onInput={(event) => amend({ title: event.currentTarget.value })}
      />
    </div>
    <p class="muted">
      Each person says what <em>one</em> of each item is worth to them, in money or in points. You need not agree. For a
      chore or a debt, use a minus sign.
    </p>
    <Grid />
    <div class="row">
      <button type="button" onClick={startNewItem}>
        <Icon name="plus" /> Add an item
      </button>
      <button type="button" onClick={startNewPerson}>
        <Icon name="plus" /> Add a person
      </button>
      <button type="button" class="quiet" onClick={() => showAttempt({ source: '', options: {} })}>
        Paste a table
      </button>
      <button type="button" class="quiet" disabled={!canUndo.value} onClick={undo}>
        <Icon name="undo" /> Undo
      </button>
      {canRedo.value && (
        <button type="button" class="quiet" onClick={redo}>
          Redo
        </button>
      )}
      <span class="spacer" />
      <Check checked={division.value.showPoints} onChange={(showPoints) => amend({ showPoints })}>
        Spread 1000 points each
      </Check>
    </div>
  </section>
);
