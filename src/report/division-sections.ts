// The parts of a report that describe an allocation, whoever proposed it.
import { compare, divide, type Rational, toNumber } from '../numbers/rational.js';
import { counted } from '../problem/fields.js';
import type { Division } from './division.js';
import { envyWords, worthWords } from './division-words.js';
import { magnitude, showCount, showNumber } from './numbers.js';
import type { Block, Bundle, Cell, Section, Table } from './report.js';

const MOST_ENVIES_LISTED = 12;
/** With more people than this, a full table of ratings would bury the reader. */
const MOST_PEOPLE_IN_TEXT = 12;

export function bundlesSection(division: Division, title = 'Who gets what'): Section {
  const bundles: Bundle[] = division.people.map((person) => ({
    name: person.name,
    summary: worthWords(person, division),
    rows: person.holdings.map(({ item, copies, worth }) => ({
      copies: showCount(copies),
      item,
      worth: showNumber(worth, division.places),
    })),
  }));
  const rows = division.leftOver.map(({ item, copies }) => ({ copies: showCount(copies), item, worth: '' }));
  if (rows.length > 0) bundles.push({ name: 'Left over', summary: 'Handed to nobody.', rows });
  return { title, blocks: [{ kind: 'bundles', bundles }] };
}

const larger = (left: Rational, right: Rational): Rational => (compare(right, left) > 0 ? right : left);

/** Each person has their own units, so heat is measured against the largest figure in their row. */
function ratingCells({ viewOf, places }: Division, agent: number): Cell[] {
  const view = viewOf(agent);
  const [ratings, envy] = [view.map(({ worth }) => worth), view.map(({ envy }) => envy)];
  const unit = [...ratings, ...envy].map(magnitude).reduce(larger);
  return ratings.map((rating, other) => ({
    text: showNumber(rating, places),
    tone: other === agent ? 'own' : view[other].isEnvied ? 'envied' : 'unenvied',
    heat: unit.num === 0n ? 0 : toNumber(divide(magnitude(envy[other]), unit)),
  }));
}

const ratingsTable = (division: Division): Table => ({
  head: ['', ...division.people.map(({ name }) => `${name}'s`)],
  rows: division.people.map((person, agent) => [{ text: `to ${person.name}` }, ...ratingCells(division, agent)]),
});

function runnersUpTable({ people, places }: Division): Table {
  const rows = people.map(({ name, worth, comparisons: [best] }): Cell[] => {
    return [name, showNumber(worth, places), people[best.other].name, showNumber(best.worth, places)].map((text) => ({
      text,
    }));
  });
  return { head: ['', 'Own bundle', 'Best other', 'Its worth'], rows };
}

function ratingBlocks(division: Division, mostPeople: number): Block[] {
  const { people, isWeighted } = division;
  const blocks: Block[] = [];
  if (people.length <= mostPeople) blocks.push({ kind: 'ratings', table: ratingsTable(division) });
  if (people.length > MOST_PEOPLE_IN_TEXT) blocks.push({ kind: 'table', table: runnersUpTable(division) });
  const scaled = 'Entitlements differ, so a bundle is envied only if it is worth more per unit of entitlement.';
  return isWeighted ? [...blocks, { kind: 'paragraph', text: scaled }] : blocks;
}

function envyBlocks(division: Division): Block[] {
  const { envies } = division;
  const entries = envies.slice(0, MOST_ENVIES_LISTED).map((envy) => ({ text: envyWords(division, envy) }));
  const more = envies.length - entries.length;
  if (more > 0) entries.push({ text: `${counted(more, 'more case')} of envy, none of them larger.` });
  return [envies.length > 0 ? { kind: 'list', entries } : { kind: 'paragraph', text: 'Nobody envies anybody.' }];
}

interface ComparisonSettings {
  /** Leaves out the section on envy, for a report that already guarantees there is none. */
  readonly isEnvyFree?: boolean;
  /** The most people for whom every rating is shown. */
  readonly mostPeople?: number;
}

export function comparisonSections(division: Division, settings: ComparisonSettings = {}): Section[] {
  if (division.people.length < 2) return [];
  const { isEnvyFree, mostPeople = MOST_PEOPLE_IN_TEXT } = settings;
  const ratings = { title: 'What each bundle is worth to each person', blocks: ratingBlocks(division, mostPeople) };
  return isEnvyFree ? [ratings] : [ratings, { title: 'Envy that remains', blocks: envyBlocks(division) }];
}
