import { useState } from 'preact/hooks';
import { counted } from '../../src/problem/fields.js';
import { titleOf } from '../model/draft.js';
import { reopen } from '../state/opening.js';
import { readShelf, type Saved } from '../state/shelf.js';
import { openId, remove } from '../state/work.js';

function Entry({ saved, onDelete }: { saved: Saved; onDelete: () => void }) {
  const title = titleOf(saved.division);
  const { people, items } = saved.division.draft;
  const { round } = saved.division;
  const when = new Date(saved.savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <li class="saved row">
      <div>
        <strong>{title}</strong> {saved.id === openId.value && <span class="badge">open now</span>}
        <p class="muted small">
          {counted(people.length, 'person', 'people')}, {counted(items.length, 'item', 'items')} · {when}
          {round && ` · in private, ${round.replies.length} answered`}
        </p>
      </div>
      <button type="button" aria-label={`Open ${title}`} onClick={() => reopen(saved)}>
        Open
      </button>
      <button type="button" class="quiet" aria-label={`Delete ${title}`} onClick={onDelete}>
        Delete
      </button>
    </li>
  );
}

export function SavedWork() {
  const [{ saved, unreadable }, setShelf] = useState(readShelf);
  const deleteEntry = ({ id, division }: Saved) => {
    if (!confirm(`Delete “${titleOf(division)}” for good?`)) return;
    remove(id);
    setShelf(readShelf());
  };
  return (
    <>
      <p class="muted">
        Every change is saved as you type, on this device only. A new division, a link or a file is kept beside the
        others and replaces nothing.
      </p>
      {saved.length === 0 ? (
        <p>Nothing is saved yet.</p>
      ) : (
        <ul>
          {saved.map((each) => (
            <Entry key={each.id} saved={each} onDelete={() => deleteEntry(each)} />
          ))}
        </ul>
      )}
      {unreadable > 0 && (
        <p>
          {counted(unreadable, 'more division is', 'more divisions are')} damaged or from a newer version of Evenhand,
          and kept untouched.
        </p>
      )}
    </>
  );
}
