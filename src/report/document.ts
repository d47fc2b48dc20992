// The report to hand over: what is divided, the result, what it rests on, and lines to sign.
import { listed } from '../decide/reasons/words.js';
import { add, divide, formatRational, type Rational, ZERO } from '../numbers/rational.js';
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

function thingsSection(instance: Instance, style: AmountStyle): Section {
  const { items, counts, money, agents } = instance;
  const things = items.slice(0, MOST_THINGS_LISTED).map((item, index) => {
    const price = money?.salePrices[index];
    const sale = price ? ` (can be sold for ${showWorth(price, style)}${counts[index] > 1n ? ' each' : ''})` : '';
    return showThings(counts[index], item) + sale;
  });
  if (items.length > things.length) things.push(`and ${showCount(BigInt(items.length - things.length))} more`);
  const cash = money?.cash ?? ZERO;
  const label = isRent(instance) ? 'Rent' : cash.num < 0n ? 'Owed' : 'Cash';
  const entries = [
    { label: isRent(instance) ? 'Rooms' : 'Things', text: `${things.join('; ')}.` },
    ...(cash.num === 0n ? [] : [{ label, text: `${showWorth(magnitude(cash), style)}.` }]),
    ...(agents.length > MOST_PEOPLE_IN_FULL ? [] : [{ label: 'People', text: peopleWords(instance) }]),
  ];
  return { title: 'What is divided', blocks: [{ kind: 'list', entries }] };
}

function valuesSection({ agents, items, values }: Instance, { places, currency }: AmountStyle): Section {
  const title = 'The values that this rests on';
  if (agents.length > MOST_PEOPLE_IN_FULL || agents.length * items.length > MOST_VALUES_PRINTED) {
    const size = `${counted(agents.length, 'person', 'people')} and ${counted(items.length, 'thing')}`;
    return {
      title,
      blocks: paragraphs([`The values for ${size} are too many to print. Keep their file with this report.`]),
    };
  }
  const across = Math.ceil(agents.length / Math.ceil(agents.length / PEOPLE_ACROSS));
  const show = (value: Rational): string => showWorth(value, { places });
  const tables = Array.from({ length: Math.ceil(agents.length / across) }, (_, strip): Block => {
    const [from, to] = [strip * across, (strip + 1) * across];
    const rows = items.map((name, item) => textRow([name, ...values.slice(from, to).map((own) => show(own[item]))]));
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
