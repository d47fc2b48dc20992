// The parts of a report that describe a division, whoever proposed it.
import { compare, divide, type Rational, toNumber } from '../numbers/rational.js';
import { counted } from '../problem/fields.js';
import { type Division, MOST_PEOPLE_COMPARED, type Person } from './division.js';
import { envyWords, swapWords, thingsOf, worthWords } from './division-words.js';
import { balanceWords, potWords, transferWords } from './money-words.js';
import { magnitude, showCount, showWorth } from './numbers.js';
import { type Block, type Bundle, type Cell, listSections, paragraphs, type Section, textRow } from './report.js';
import { MOST_PEOPLE_IN_FULL } from './summary.js';
import { possessive } from './user-text.js';

const MOST_ENVIES_LISTED = 12;
/** Up to this many people, every comparison gets a sentence. Above, each person's closest does, and a table has the rest. */
const MOST_PEOPLE_IN_SENTENCES = 4;

export function bundleOf(division: Division, person: Person): Bundle {
  const { name, holdings, money } = person;
  const rows = holdings.map(({ item, copies, worth }) => ({
    copies: showCount(copies),
    item,
    worth: showWorth(worth, division),
  }));
  const item = money.num > 0n ? 'Money to receive' : division.settlement?.isRent ? 'Rent to pay' : 'Money to pay';
  if (money.num !== 0n) rows.push({ copies: '', item, worth: showWorth(money, division) });
  return { name, summary: worthWords(person, division), rows };
}

/** A line for each person, with the comparison that comes closest. */
function crowdBlock(division: Division): Block {
  const { people, settlement, isWeighted } = division;
  const show = (amount: Rational): string => showWorth(amount, division);
  const rows = people.map((person): Cell[] => {
    const [{ other, scaled, isEnvied }] = person.comparisons;
    const texts = [
      person.name,
      thingsOf(person),
      ...(settlement ? [show(person.money)] : []),
      show(person.worth),
      people[other].name,
    ];
    return [...textRow(texts), { text: show(scaled), tone: isEnvied ? 'envied' : undefined }];
  });
  const closest = isWeighted ? 'Its worth for their entitlement' : 'Its worth to them';
  const head = ['Who', 'Gets', ...(settlement ? ['Money'] : []), 'Worth to them', 'Most tempting other share', closest];
  return { kind: 'table', table: { head, rows, wordColumns: [1, head.length - 2] } };
}

export function bundlesSection(division: Division, title = 'Who gets what'): Section {
  const isCrowd = division.people.length > MOST_PEOPLE_IN_FULL;
  const bundles = isCrowd ? [] : division.people.map((person) => bundleOf(division, person));
  const rows = division.leftOver.map(({ item, copies }) => ({ copies: showCount(copies), item, worth: '' }));
  if (rows.length > 0) bundles.push({ name: 'Left over', summary: 'Handed to nobody.', rows });
  const cards: Block[] = bundles.length > 0 ? [{ kind: 'bundles', bundles }] : [];
  return { title, blocks: isCrowd ? [crowdBlock(division), ...cards] : cards };
}

function moneySections(division: Division): Section[] {
  const { settlement } = division;
  if (!settlement) return [];
  const entries = settlement.transfers.map((transfer) => ({ text: transferWords(division, transfer) }));
  const transfers: Block[] = entries.length > 0 ? [{ kind: 'list', entries }] : [];
  const pot = potWords(division).join(' ');
  const blocks = [...paragraphs(pot ? [pot] : []), ...transfers, ...paragraphs(balanceWords(division, settlement))];
  return [{ title: settlement.isRent ? 'Who pays what rent' : 'Who pays and who receives', blocks }];
}

function envySections(division: Division): Section[] {
  const { envies, people } = division;
  const entries = envies.slice(0, MOST_ENVIES_LISTED).map((envy) => ({ text: envyWords(division, envy) }));
  const more = envies.length - entries.length;
  const rest =
    people.length > MOST_PEOPLE_COMPARED
      ? `${counted(more, 'more person envies', 'more people envy')} somebody`
      : `${counted(more, 'more case')} of envy`;
  if (more > 0) entries.push({ text: `${rest}, none by more.` });
  return listSections('Envy that remains', entries);
}

/** Each person has their own units, so heat is measured against the largest figure in their row. */
function ratingCells(division: Division, agent: number): Cell[] {
  const view = division.viewOf(agent);
  const unit = view
    .flatMap(({ scaled, envy }) => [magnitude(scaled), magnitude(envy)])
    .reduce((left, right) => (compare(right, left) > 0 ? right : left));
  return view.map(({ other, scaled, envy, isEnvied }) => ({
    text: showWorth(scaled, { places: division.places }),
    tone: other === agent ? 'own' : isEnvied ? 'envied' : 'unenvied',
    heat: unit.num === 0n ? 0 : toNumber(divide(magnitude(envy), unit)),
  }));
}

function ratingsSection(division: Division): Section {
  const { people, isWeighted, settlement, currency } = division;
  const table = {
    head: ['', ...people.map(({ name }) => possessive(name))],
    rows: people.map(({ name }, agent) => [{ text: `to ${name}` }, ...ratingCells(division, agent)]),
  };
  const remarks = [
    settlement && 'The money is included.',
    division.isFeasible && 'Of the others, only the part that the person could take is counted.',
    isWeighted && "Entitlements differ, so each figure is scaled to the entitlement of the row's person.",
  ].flatMap((remark) => remark || []);
  return {
    title: `What each share is worth to each person${currency ? ` (${currency})` : ''}`,
    blocks: [{ kind: 'ratings', table }, ...paragraphs(remarks)],
  };
}

function comparisonSections(division: Division, mostPeople: number): Section[] {
  const { people } = division;
  const isFew = people.length <= MOST_PEOPLE_IN_SENTENCES;
  const hasSentences = people.length > 1 && people.length <= MOST_PEOPLE_IN_FULL;
  const entries = hasSentences ? people.map((_, agent) => swapWords(division, agent, isFew ? Infinity : 1)) : [];
  return [
    ...listSections(
      entries.some(({ mark }) => mark !== 'yes') ? 'Who would swap, and who would not' : 'Why nobody would swap',
      entries,
    ),
    ...(!isFew && people.length <= mostPeople ? [ratingsSection(division)] : []),
  ];
}

/** `mostPeople` is how many people's ratings of each other the medium can show in a table. */
export const divisionSections = (division: Division, mostPeople = MOST_PEOPLE_COMPARED): Section[] => [
  bundlesSection(division),
  ...moneySections(division),
  ...envySections(division),
  ...comparisonSections(division, mostPeople),
];
