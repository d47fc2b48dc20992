import { useMemo, useState } from 'preact/hooks';
import { counted } from '../../src/problem/fields.js';
import type { Division } from '../../src/report/division.js';
import { envyWords, worthWords } from '../../src/report/division-words.js';
import { showCount } from '../../src/report/numbers.js';
import { Icon } from '../ui/icon.js';
import { isPrinting, Pager, Paging } from '../ui/paging.js';
import { Chart } from './chart.js';

const PEOPLE_PER_PAGE = 12;
const LOTS_AT_FIRST = 10;
const TOO_LONG_TO_ALIGN = 10n ** 10n;

function Lots({ lots }: { lots: Division['leftOver'] }) {
  const [isOpen, setOpen] = useState(false);
  if (lots.length === 0) return <p class="muted">Nothing</p>;
  const shown = isOpen || isPrinting.value || lots.length <= LOTS_AT_FIRST + 2 ? lots : lots.slice(0, LOTS_AT_FIRST);
  return (
    <div>
      <ul class={shown.some(({ copies }) => copies >= TOO_LONG_TO_ALIGN) ? 'lots long' : 'lots'}>
        {shown.map(({ item, copies }) => (
          <li key={item}>
            <span class="copies numeric">{showCount(copies)} ×</span> <bdi>{item}</bdi>
          </li>
        ))}
      </ul>
      {shown.length < lots.length && (
        <button type="button" class="quiet" onClick={() => setOpen(true)}>
          Show all {lots.length}
        </button>
      )}
    </div>
  );
}

function Feeling({ division, agent }: { division: Division; agent: number }) {
  const [largest, ...smaller] = division.envies.filter((envy) => envy.agent === agent);
  return (
    <p class={`feeling ${largest ? 'caution' : 'good'}`}>
      <Icon name={largest ? 'alert' : 'check'} />
      <span>
        {largest ? envyWords(division, largest) : `${division.people[agent].name} envies nobody.`}
        {smaller.length > 0 && ` Also envies ${counted(smaller.length, 'other')}.`}
      </span>
    </p>
  );
}

function Bundle({ division, agent }: { division: Division; agent: number }) {
  const person = division.people[agent];
  return (
    <li class="bundle">
      <h4>{person.name}</h4>
      <Lots lots={person.holdings} />
      <p class="small muted">{worthWords(person, division)}</p>
      <Chart division={division} agent={agent} />
      <Feeling division={division} agent={agent} />
    </li>
  );
}

export function Bundles({ division }: { division: Division }) {
  const paging = useMemo(() => new Paging(PEOPLE_PER_PAGE), []);
  const { people, leftOver } = division;
  return (
    <>
      <Pager paging={paging} total={people.length} noun="bundles" />
      <ul class="bundles">
        {paging.shown(people.length).map((agent) => (
          <Bundle key={agent} division={division} agent={agent} />
        ))}
      </ul>
      {leftOver.length > 0 && (
        <div class="left-over stack">
          <h4>Left over</h4>
          <Lots lots={leftOver} />
        </div>
      )}
    </>
  );
}
