import { FIRST_PERSON_COLUMN, NAMES_ROW } from '../model/cells.js';
import { addPerson, setMoney } from '../model/edits.js';
import { JOBS } from '../model/jobs.js';
import { showPasteBox } from '../state/reading.js';
import { amend, canRedo, canUndo, division, draft, edit, isSealed, job, redo, undo } from '../state/work.js';
import { Check } from '../ui/controls.js';
import { Icon } from '../ui/icon.js';
import { goTo } from './focus.js';
import { Grid } from './grid.js';
import { startNewItem } from './grid-keys.js';
import { MoneyFields } from './money.js';
import { Privacy } from './privacy.js';
import { Questions } from './questions.js';

function startNewPerson(): void {
  edit(addPerson);
  goTo({ row: NAMES_ROW, column: FIRST_PERSON_COLUMN + draft.value.people.length - 1 });
}

function startMoney(): void {
  edit(setMoney({}));
  goTo({ field: 'cash' });
}

export const TableStep = () => (
  <section class="card" aria-labelledby="table-step">
    <h2 id="table-step">What is there to divide?</h2>
    <p class="muted" hidden={isSealed.value}>
      {JOBS[job.value].advice} {draft.value.blankIsBanned && 'Leave a cell empty if someone cannot take it.'}
    </p>
    <Privacy />
    {job.value === 'rent' && <MoneyFields />}
    <Grid />
    {job.value !== 'rent' && <MoneyFields />}
    <Questions />
    <div class="row">
      <button type="button" onClick={startNewItem}>
        <Icon name="plus" /> Add {JOBS[job.value].thing}
      </button>
      <button type="button" onClick={startNewPerson}>
        <Icon name="plus" /> Add a person
      </button>
      {!draft.value.money && (
        <button type="button" onClick={startMoney}>
          <Icon name="plus" /> Add money
        </button>
      )}
      <button type="button" class="quiet" onClick={showPasteBox}>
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
      {!isSealed.value && (!draft.value.money || division.value.showPoints) && (
        <Check checked={division.value.showPoints} onChange={(showPoints) => amend({ showPoints })}>
          Spread 1000 points each
        </Check>
      )}
    </div>
  </section>
);
