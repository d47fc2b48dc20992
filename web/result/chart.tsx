// How one person values every share, their own first.
import { compare, divide, type Rational, subtract, toNumber, ZERO } from '../../src/numbers/rational.js';
import type { Division } from '../../src/report/division.js';
import { showWorth } from '../../src/report/numbers.js';
import { possessive } from '../../src/report/user-text.js';

const MOST_OTHERS = 5;
/** A figure with more characters than this leaves no room for a bar beside it. */
const LONGEST_BESIDE = 12;
const LONGEST_NAME_BESIDE = 20;

/** In the table's order, or if there are too many, those who come closest to being envied. */
function othersShown(envy: readonly Rational[], agent: number): number[] {
  const others = [...envy.keys()].filter((other) => other !== agent);
  if (others.length <= MOST_OTHERS) return others;
  return others.sort((left, right) => compare(envy[right], envy[left])).slice(0, MOST_OTHERS);
}

/** Where a number lies, in per cent, on an axis that spans zero and all the given ones. */
function axisOf(numbers: readonly Rational[]): (value: Rational) => number {
  const sorted = [ZERO, ...numbers].sort(compare);
  const span = subtract(sorted[numbers.length], sorted[0]);
  return (value) => (span.num === 0n ? 0 : 100 * toNumber(divide(subtract(value, sorted[0]), span)));
}

export function Chart({ division, agent }: { division: Division; agent: number }) {
  const { people, isWeighted, isFeasible, settlement } = division;
  const { name, worth } = people[agent];
  const view = division.viewOf(agent);
  const holders = [
    agent,
    ...othersShown(
      view.map(({ envy }) => envy),
      agent,
    ),
  ];
  const ratings = holders.map((holder) => view[holder].scaled);
  const position = axisOf(ratings);
  const figures = ratings.map((rating) => showWorth(rating, division));
  const isLong =
    figures.some(({ length }) => length > LONGEST_BESIDE) ||
    people.some((each) => each.name.length > LONGEST_NAME_BESIDE);
  const hidden = people.length - holders.length;
  return (
    <figure class="chart">
      <figcaption class="small muted">
        How {name} values each {settlement?.isRent ? 'room, less its rent' : 'share'}
        {isFeasible && `, as far as ${name} could take it`}
        {isWeighted && `, scaled to ${possessive(name)} entitlement`}
        {worth.num < 0n && '. Below zero, shorter is better.'}
      </figcaption>
      <ul class={isLong ? 'long' : undefined} style={{ '--own': `${position(worth)}%` }}>
        {holders.map((holder, at) => {
          const [zero, end] = [position(ZERO), position(ratings[at])];
          return (
            <li key={holder} class={holder === agent ? 'own' : view[holder].isEnvied ? 'envied' : undefined}>
              <span class="holder">{holder === agent ? 'Own' : possessive(people[holder].name)}</span>
              <span class="track">
                <span class="bar" style={{ left: `${Math.min(zero, end)}%`, width: `${Math.abs(end - zero)}%` }} />
              </span>
              <span class="numeric">{figures[at]}</span>
            </li>
          );
        })}
      </ul>
      {hidden > 0 && <p class="small muted">None of the other {hidden} is worth more than the last of these.</p>}
    </figure>
  );
}
