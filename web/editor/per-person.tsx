import { personLabel } from '../model/draft.js';
import { commonText, setEveryone, setPerson } from '../model/edits.js';
import { draft } from '../state/work.js';
import { Pager } from '../ui/paging.js';
import { Field } from './field.js';
import { peoplePages } from './focus.js';

interface PerPersonProps {
  readonly field: 'entitlement' | 'capacity';
  readonly label: string;
  readonly placeholder?: string;
  /** Adds a field that sets them all. */
  readonly hasEveryone?: boolean;
  readonly note?: (person: number) => string;
}

export function PerPerson({ field, label, placeholder, hasEveryone, note }: PerPersonProps) {
  const { people } = draft.value;
  const common = commonText(draft.value, field);
  return (
    <>
      <Pager paging={peoplePages} total={people.length} noun="people" />
      <div class="per-person">
        {hasEveryone && (
          <div>
            <strong>Everyone</strong>
            <Field
              place={{ field: 'everyone' }}
              label={`${label}: everyone`}
              placeholder={common === undefined ? 'differs' : placeholder}
              numeric
              text={common ?? ''}
              write={(text) => setEveryone({ [field]: text })}
            />
          </div>
        )}
        {peoplePages.shown(people.length).map((person) => (
          <div key={person}>
            {personLabel(draft.value, person)}
            <Field
              place={{ person, field }}
              label={`${label}: ${personLabel(draft.value, person)}`}
              placeholder={placeholder}
              numeric
              text={people[person][field]}
              write={(text) => setPerson(person, { [field]: text })}
            />
            {note && <p class="small muted numeric">{note(person)}</p>}
          </div>
        ))}
      </div>
    </>
  );
}
