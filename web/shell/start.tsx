import type { Job } from '../model/draft.js';
import { titleOf } from '../model/draft.js';
import { JOBS } from '../model/jobs.js';
import { openStarter } from '../state/opening.js';
import { showPasteBox } from '../state/reading.js';
import { load } from '../state/shelf.js';
import { division, isUnsaved, openId, showStart } from '../state/work.js';
import { Icon } from '../ui/icon.js';
import { OpenFile } from './masthead.js';

export function Start() {
  const isLeft = isUnsaved.value || load(openId.value) !== null;
  return (
    <>
      <div class="welcome stack">
        <h1 tabIndex={-1}>Divide things so that nobody envies anybody</h1>
        <p>
          Say what things are worth to each of you. Evenhand finds a fair division, or shows that there is none and
          offers the next best.
        </p>
        <p class="private small">
          <Icon name="lock" /> It all happens in this browser. Nothing that you type is sent anywhere.
        </p>
      </div>
      <section class="start stack" aria-labelledby="start">
        <h2 id="start">What do you want to divide?</h2>
        <div class="jobs">
          {(Object.keys(JOBS) as Job[]).map((job) => (
            <button key={job} type="button" class="job" onClick={() => openStarter(job)}>
              <Icon name={job} />
              <strong>{JOBS[job].title}</strong> <span class="small muted">{JOBS[job].summary}</span>
            </button>
          ))}
        </div>
        <div class="row">
          <span class="muted">Already in a spreadsheet?</span>
          <OpenFile label="Choose a file" />
          <button type="button" onClick={showPasteBox}>
            Paste a table
          </button>
          <span class="spacer" />
          {isLeft && (
            <button type="button" class="quiet" onClick={() => showStart(false)}>
              Back to “{titleOf(division.value)}”
            </button>
          )}
        </div>
      </section>
    </>
  );
}
