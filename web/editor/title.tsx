import { titleOf } from '../model/draft.js';
import { starter } from '../model/starters.js';
import { emptyTheExample } from '../state/opening.js';
import { amend, division } from '../state/work.js';

export function Title() {
  const { title, job } = division.value;
  const isExample = title !== '' && title === starter(job, navigator.language).title;
  return (
    <div class="title-line">
      <h1 class="unseen" tabIndex={-1}>
        {titleOf(division.value)}
      </h1>
      <span class="wrapping title" data-text={title}>
        <textarea
          rows={1}
          aria-label="Name of this division"
          placeholder="Name this division"
          autocomplete="off"
          spellcheck={false}
          value={title}
          onInput={(event) => amend({ title: event.currentTarget.value.replaceAll('\n', '') })}
        />
      </span>
      {isExample && (
        <button type="button" onClick={emptyTheExample}>
          Start with an empty table
        </button>
      )}
    </div>
  );
}
