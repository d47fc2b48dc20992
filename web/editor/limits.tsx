import { counted } from '../../src/problem/fields.js';
import { type Draft, isBlank, type Limit } from '../model/draft.js';
import { setTerms } from '../model/edits.js';
import { addLimit, removeLimit } from '../model/limit-edits.js';
import { limitWords } from '../model/limit-words.js';
import { draft, edit } from '../state/work.js';
import { Check, Fold } from '../ui/controls.js';
import { CloseButton, Icon } from '../ui/icon.js';
import { Pager } from '../ui/paging.js';
import { goTo, limitPages, openLimit } from './focus.js';
import { LimitForm } from './limit-form.js';
import { PerPerson } from './per-person.js';

/** All are the same kind of limit, begun differently. `next` is the first thing left to say. */
const BEGINNINGS: readonly { label: string; limit: Partial<Limit>; next: 'items' | 'atLeast' | 'atMost' }[] = [
  { label: 'Things that clash', limit: { items: [], atMost: '1' }, next: 'items' },
  { label: 'A category', limit: { items: [] }, next: 'atMost' },
  { label: 'A size or weight', limit: { measure: 0 }, next: 'atMost' },
  { label: 'A minimum load', limit: {}, next: 'atLeast' },
  { label: 'A shared limit', limit: { items: [], people: [], together: true }, next: 'atMost' },
];

function begin({ limit, next }: (typeof BEGINNINGS)[number]): void {
  edit(addLimit(limit));
  goTo({ limit: draft.value.limits.length - 1, field: next });
}

function LimitRow({ at }: { at: number }) {
  const limit = draft.value.limits[at];
  const isOpen = openLimit.value === at;
  const show = (shown: number | null) => {
    openLimit.value = shown;
  };
  const remove = () => {
    show(null);
    edit(removeLimit(at));
  };
  const action = isOpen ? 'Done' : 'Edit';
  return (
    <li class="limit stack">
      <div class="limit-line">
        <p>
          {!isBlank(limit.name) && <strong>{limit.name}: </strong>}
          {limitWords(draft.value, limit)}
        </p>
        <button
          type="button"
          class="quiet"
          aria-label={`${action}: limit ${at + 1}`}
          onClick={() => show(isOpen ? null : at)}
        >
          {action}
        </button>
        <CloseButton label={`Remove limit ${at + 1}`} onClick={remove} />
      </div>
      {isOpen && <LimitForm at={at} />}
    </li>
  );
}

function summary({ people, limits, oneOfEach, blankIsBanned }: Draft): string {
  const settings = [
    people.some(({ capacity }) => !isBlank(capacity)) && 'a most for each',
    oneOfEach && 'one of each',
    blankIsBanned && 'empty means cannot',
    limits.length > 0 && counted(limits.length, 'limit'),
  ];
  return settings.filter(Boolean).join(' · ');
}

export function Limits() {
  const { limits, oneOfEach, blankIsBanned } = draft.value;
  return (
    <Fold
      title="Limits"
      hint="Clashes, categories, sizes, the least and most that one takes"
      status={summary(draft.value)}
    >
      <div>
        <Check checked={oneOfEach} onChange={(on) => edit(setTerms({ oneOfEach: on }))}>
          Nobody takes more than one of the same thing
        </Check>
        <Check checked={blankIsBanned} onChange={(on) => edit(setTerms({ blankIsBanned: on }))}>
          A value left empty means that the person cannot take the thing
        </Check>
      </div>
      <fieldset class="stack">
        <legend>The most things that each person can take</legend>
        <PerPerson field="capacity" label="Capacity" placeholder="no limit" hasEveryone />
      </fieldset>
      <Pager paging={limitPages} total={limits.length} noun="limits" />
      {limits.length > 0 && (
        <ul>
          {limitPages.shown(limits.length).map((at) => (
            <LimitRow key={at} at={at} />
          ))}
        </ul>
      )}
      <div class="row">
        {BEGINNINGS.map((beginning) => (
          <button key={beginning.label} type="button" onClick={() => begin(beginning)}>
            <Icon name="plus" /> {beginning.label}
          </button>
        ))}
      </div>
    </Fold>
  );
}
