// The report to hand over: what is divided, the result, what it rests on, and lines to sign.
import { listed } from '../decide/reasons/words.js';
import { add, divide, formatRational, ZERO } from '../numbers/rational.js';
import { counted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { checkingSections, fingerprintSections, signingSections } from './closing-sections.js';
import { hasUnequalEntitlements } from './division.js';
import { type AmountStyle, BARE, magnitude, showCount, showThings, showWorth } from './numbers.js';
import type { Solved } from './offers.js';
import type { Outline } from './outline.js';
import { type Block, type Particulars, paragraphs, type Report, type Section, textRow } from './report.js';
import { isRent } from './settlement.js';
import { solveReport } from './solve-report.js';
import { MOST_PEOPLE_IN_FULL } from './summary.js';

/** More than these would push the result off the first page, so they are left to the table of values. */
const MOST_THINGS_UP_FRONT = 30;
const MOST_THINGS_LISTED = 300;
const MOST_VALUES_PRINTED = 5000;
const PEOPLE_ACROSS = 6;
const MOST_TERMS = 200;

export function titleOf(instance: Instance, { title }: Particulars): string {
  const { agents } = instance;
  const people = agents.length > PEOPLE_ACROSS ? counted(agents.length, 'person', 'people') : listed(agents);
  if (isRent(instance)) return title || `Rooms and rent for ${people}`;
  return title || `Division ${agents.length === 2 ? 'between' : 'among'} ${people}`;
}

function peopleWords(instance: Instance): string {
  const { agents, entitlements } = instance;
  if (!hasUnequalEntitlements(instance)) return `${agents.join(', ')}, in equal shares.`;
  const whole = entitlements.reduce(add, ZERO);
  return `${agents.map((name, agent) => `${name} (entitled to ${formatRational(divide(entitlements[agent], whole))})`).join(', ')}.`;
}

const printsValues = ({ agents, items }: Instance): boolean =>
  agents.length <= MOST_PEOPLE_IN_FULL && agents.length * items.length <= MOST_VALUES_PRINTED;

const listsThingsLater = (instance: Instance): boolean =>
  instance.items.length > MOST_THINGS_UP_FRONT && printsValues(instance);

function thingWords({ items, counts, money }: Instance, item: number, style: AmountStyle): string {
  const price = money?.salePrices[item];
  const sale = price ? ` (can be sold for ${showWorth(price, style)}${counts[item] > 1n ? ' each' : ''})` : '';
  return showThings(counts[item], items[item]) + sale;
}

function thingsWords(instance: Instance, style: AmountStyle): string {
  const { length } = instance.items;
  if (listsThingsLater(instance)) return `${counted(length, 'kind')}, which are listed with their values further on`;
  const things = instance.items.slice(0, MOST_THINGS_LISTED).map((_, item) => thingWords(instance, item, style));
  return [...things, ...(length > things.length ? [`and ${showCount(BigInt(length - things.length))} more`] : [])].join(
    '; ',
  );
}

function thingsSection(instance: Instance, style: AmountStyle): Section {
  const { money, agents } = instance;
  const cash = money?.cash ?? ZERO;
  const label = isRent(instance) ? 'Rent' : cash.num < 0n ? 'Owed' : 'Cash';
  const entries = [
    { label: isRent(instance) ? 'Rooms' : 'Things', text: `${thingsWords(instance, style)}.` },
    ...(cash.num === 0n ? [] : [{ label, text: `${showWorth(magnitude(cash), style)}.` }]),
    ...(agents.length > MOST_PEOPLE_IN_FULL ? [] : [{ label: 'People', text: peopleWords(instance) }]),
  ];
  return { title: 'What is divided', blocks: [{ kind: 'list', entries }] };
}

/** What somebody cannot take was given no value. The figure in brackets stands in for it in comparisons. */
export function givenWords({ values, atMost }: Instance, agent: number, item: number, style: AmountStyle): string {
  const shown = showWorth(values[agent][item], style);
  if (atMost[agent][item] !== 0n) return shown;
  return values[agent][item].num === 0n ? 'cannot take' : `cannot take (${shown})`;
}

function valuesSection(instance: Instance, style: AmountStyle): Section {
  const [{ agents, items }, { places, currency }] = [instance, style];
  const title = 'The values that this rests on';
  if (!printsValues(instance)) {
    const size = `${counted(agents.length, 'person', 'people')} and ${counted(items.length, 'thing')}`;
    return {
      title,
      blocks: paragraphs([`The values for ${size} are too many to print. Keep their file with this report.`]),
    };
  }
  const across = Math.ceil(agents.length / Math.ceil(agents.length / PEOPLE_ACROSS));
  const labels = listsThingsLater(instance) ? items.map((_, item) => thingWords(instance, item, style)) : items;
  const tables = Array.from({ length: Math.ceil(agents.length / across) }, (_, strip): Block => {
    const [from, to] = [strip * across, (strip + 1) * across];
    const people = [...agents.keys()].slice(from, to);
    const rows = labels.map((label, item) =>
      textRow([label, ...people.map((agent) => givenWords(instance, agent, item, { places }))]),
    );
    return { kind: 'table', table: { head: ['Thing', ...agents.slice(from, to)], rows } };
  });
  const opening = `What one of each thing is worth to each person, as they gave it${currency ? `, in ${currency}` : ''}.`;
  return { title, blocks: [...paragraphs([opening]), ...tables] };
}

/** `mostPeople` is how many people's ratings of each other the medium can show. */
export function documentReport(
  instance: Instance,
  result: Solved,
  particulars: Particulars,
  outlined: Outline,
  mostPeople?: number,
): Report {
  const report = solveReport(instance, result, particulars, { mostPeople, mostTerms: MOST_TERMS }, outlined);
  const style = outlined.offers.at(0)?.division ?? { ...BARE, currency: particulars.currency };
  const title = titleOf(instance, particulars);
  const things = thingsSection(instance, style);
  return {
    ...report,
    title,
    sections: [
      ...(instance.agents.length > MOST_PEOPLE_IN_FULL ? [...report.sections, things] : [things, ...report.sections]),
      valuesSection(instance, style),
      ...fingerprintSections(particulars.fingerprints),
      ...checkingSections(outlined, result),
      ...signingSections(outlined, instance.agents, title),
    ],
  };
}
