import { useMemo, useState } from 'preact/hooks';
import { fieldId, type Place } from '../model/places.js';
import { Check } from '../ui/controls.js';
import { matches, Pager, Paging } from '../ui/paging.js';
import { MistakeNote } from './field.js';

const PER_PAGE = 24;

interface MembersProps {
  readonly place: Place;
  readonly legend: string;
  readonly noun: string;
  readonly names: readonly string[];
  readonly members: readonly number[];
  readonly onChange: (members: number[]) => void;
}

/** Ticks some of the items, or some of the people. */
export function Members({ place, legend, noun, names, members, onChange }: MembersProps) {
  const paging = useMemo(() => new Paging(PER_PAGE), []);
  const [filter, setFilter] = useState('');
  const found = [...names.keys()].filter((at) => matches(names[at], filter));
  const tick = (these: readonly number[], on: boolean) => {
    const others = members.filter((member) => !these.includes(member));
    onChange(on ? [...others, ...these].sort((left, right) => left - right) : others);
  };
  return (
    <fieldset id={fieldId(place)} class="members stack" tabIndex={-1}>
      <legend>{legend}</legend>
      {names.length > PER_PAGE && (
        <div class="row">
          <input
            type="text"
            aria-label={`Filter the ${noun}`}
            placeholder={`Filter the ${noun}`}
            spellcheck={false}
            value={filter}
            onInput={(event) => setFilter(event.currentTarget.value)}
          />
          <button type="button" class="quiet" onClick={() => tick(found, true)}>
            Tick all {found.length}
          </button>
          <Pager paging={paging} total={found.length} noun={noun} />
        </div>
      )}
      <div class="ticks">
        {paging.shown(found.length).map((place) => (
          <Check
            key={found[place]}
            checked={members.includes(found[place])}
            onChange={(on) => tick([found[place]], on)}
          >
            {names[found[place]]}
          </Check>
        ))}
      </div>
      <MistakeNote place={place} />
    </fieldset>
  );
}
