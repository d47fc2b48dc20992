import { personLabel } from '../model/draft.js';
import { setPerson } from '../model/edits.js';
import { draft } from '../state/work.js';
import { Pager } from '../ui/paging.js';
import { Field } from './field.js';
import { peoplePages } from './focus.js';

interface PerPersonProps {
  readonly field: 'entitlement' | 'capacity';
  readonly label: string;
  readonly placeholder?: string;
  readonly note?: (person: number) => string;
}

export function PerPerson({ field, label, placeholder, note }: PerPersonProps) {
  const { people } = draft.value;
  return (
    <>
      <Pager paging={peoplePages} total={people.length} noun="people" />
      <div class="per-person">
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
