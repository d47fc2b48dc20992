import { useMemo, useState } from 'preact/hooks';
import type { Division } from '../../src/report/division.js';
import { swapWords, worthWords } from '../../src/report/division-words.js';
import { paymentWords } from '../../src/report/money-words.js';
import { showCount } from '../../src/report/numbers.js';
import { Bullets } from '../ui/bullets.js';
import { Icon } from '../ui/icon.js';
import { Finder, isPrinting, Pager, Paging } from '../ui/paging.js';
import { Chart } from './chart.js';
import { Payments } from './payments.js';

const PEOPLE_PER_PAGE = 12;
const LOTS_AT_FIRST = 10;
const TOO_LONG_TO_ALIGN = 10n ** 10n;

function Lots({ lots, empty }: { lots: Division['leftOver']; empty?: string }) {
  const [isOpen, setOpen] = useState(false);
  if (lots.length === 0) return <p class="muted">{empty}</p>;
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
  const { mark, text, details } = swapWords(division, agent);
  return (
    <details class="feeling" open={isPrinting.value}>
      <summary class={mark === 'yes' ? 'good' : 'caution'}>
        <Icon name={mark === 'yes' ? 'check' : 'alert'} />
        <span>
          {text} <span class="why">Why?</span>
        </span>
      </summary>
      <Bullets lines={details} />
    </details>
  );
}

function Bundle({ division, agent }: { division: Division; agent: number }) {
  const person = division.people[agent];
  return (
    <li class="bundle">
      <h4>{person.name}</h4>
      <Lots lots={person.holdings} empty={person.money.num > 0n ? 'Money only' : 'Nothing'} />
      <p class="payment">{paymentWords(person, division)}</p>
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
      {people.length > PEOPLE_PER_PAGE && (
        <div class="pagers">
          <Pager paging={paging} total={people.length} noun="shares" />
          <Finder label="Find a person" names={people.map(({ name }) => name)} onFound={(at) => paging.reveal(at)} />
        </div>
      )}
      <ul class="bundles">
        {paging.shown(people.length).map((agent) => (
          <Bundle key={agent} division={division} agent={agent} />
        ))}
      </ul>
      <Payments division={division} />
      {leftOver.length > 0 && (
        <div class="left-over stack">
          <h4>Left over</h4>
          <Lots lots={leftOver} />
        </div>
      )}
    </>
  );
}
