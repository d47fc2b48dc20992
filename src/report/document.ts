// The report to hand over: what is divided, the result, what it rests on, and lines to sign.
import { listed } from '../decide/reasons/words.js';
import { add, divide, formatRational, type Rational, ZERO } from '../numbers/rational.js';
import { counted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { hasUnequalEntitlements } from './division.js';
import { type AmountStyle, BARE, magnitude, showCount, showThings, showWorth } from './numbers.js';
import type { Solved } from './offers.js';
import { type Outline, outline } from './outline.js';
import {
  type Block,
  listSections,
  type Particulars,
  paragraphs,
  type Report,
  type Section,
  textRow,
} from './report.js';
import { isRent } from './settlement.js';
import { solveReport } from './solve-report.js';
import { MOST_PEOPLE_IN_FULL } from './summary.js';

const MOST_THINGS_LISTED = 300;
const MOST_VALUES_PRINTED = 5000;
const PEOPLE_ACROSS = 6;
const MOST_TERMS = 200;

export const titleOf = (instance: Instance, { title }: Particulars): string =>
  title ||
  `${isRent(instance) ? 'Rooms and rent for' : instance.agents.length === 2 ? 'Division between' : 'Division among'} ${
    instance.agents.length > PEOPLE_ACROSS
      ? counted(instance.agents.length, 'person', 'people')
      : listed(instance.agents)
  }`;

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

export function fingerprintSections(fingerprints: Particulars['fingerprints'] = []): Section[] {
  if (fingerprints.length === 0) return [];
  const rows = fingerprints.map(({ name, fingerprint }) => textRow([name, fingerprint]));
  const meaning =
    'A fingerprint that matches the one announced beforehand shows that the reply was not exchanged for another. ' +
    'It does not show that the values in it are sincere, or that nobody saw them early.';
  const table = { head: ['Reply of', 'Fingerprint'], rows, wordColumns: [1] };
  return [{ title: 'Fingerprints', blocks: [{ kind: 'table', table }, ...paragraphs([meaning])] }];
}

function checkingSections({ offers }: Outline, result: Solved): Section[] {
  const flags = ({ fair, efficient }: Pick<Solved, 'fair' | 'efficient'>): string =>
    `--fair ${fair.join(',') || 'none'} --efficient ${efficient.join(',') || 'none'}`;
  const byHand =
    'See that your values are the ones you gave. Add them up for your own share and for any other, with the money, and compare.';
  const commands = offers.map(({ offer, title }) => ({
    label: offers.length > 1 ? `${title}, with Evenhand` : 'With Evenhand',
    text: 'VALUES is the file of values, and DIVISION a table of who gets what. Add any terms that the file does not hold.',
    details: [
      `evenhand check VALUES DIVISION ${flags(offer)}${offer.kind === 'with-payments' ? ' --can-pay any' : ''}`,
    ],
  }));
  const proof = {
    label: 'By a proof',
    text: 'A certificate of the verdict can be checked without trusting the search that led to it.',
    details: [
      `evenhand solve VALUES ${flags(result)}${result.objectiveName ? ` --objective ${result.objectiveName}` : ''} --certificate proof.json`,
      'evenhand verify VALUES proof.json',
    ],
  };
  return listSections('How to check this', [
    ...(offers.length > 0
      ? [
          {
            label: 'By hand',
            text: offers.some(({ division }) => division.settlement) ? byHand : byHand.replace(', with the money,', ''),
          },
        ]
      : []),
    ...commands,
    ...(result.status === 'unknown' ? [] : [proof]),
  ]);
}

export function signingSections({ offers }: Outline, names: readonly string[], title: string): Section[] {
  if (offers.length === 0) return [];
  // The lines may land on a sheet of their own, so the statement names the report.
  const isCrowd = names.length > MOST_PEOPLE_IN_FULL;
  const who = names.length > 1 && !isCrowd ? 'We accept' : 'I accept';
  const choices = offers.map((offer) => `☐ ${offer.title}`).join('   ');
  const statement =
    offers.length > 1
      ? `${who} the division in “${title}” that is ticked here: ${choices}`
      : `${who} the division set out in “${title}”.`;
  const lines: Block = { kind: 'signatures', names: isCrowd ? ['Person responsible'] : names };
  return [{ title: 'Signatures', blocks: [...paragraphs([statement]), lines] }];
}

/** `mostPeople` is how many people's ratings of each other the medium can show. */
export function documentReport(
  instance: Instance,
  result: Solved,
  particulars: Particulars,
  mostPeople?: number,
  outlined = outline(instance, result, particulars.currency),
): Report {
  const report = solveReport(instance, result, particulars, { mostPeople, mostTerms: MOST_TERMS }, outlined);
  const style = outlined.offers.at(0)?.division ?? { ...BARE, currency: particulars.currency };
  const things = thingsSection(instance, style);
  return {
    ...report,
    title: titleOf(instance, particulars),
    sections: [
      ...(instance.agents.length > MOST_PEOPLE_IN_FULL ? [...report.sections, things] : [things, ...report.sections]),
      valuesSection(instance, style),
      ...fingerprintSections(particulars.fingerprints),
      ...checkingSections(outlined, result),
      ...signingSections(outlined, instance.agents, titleOf(instance, particulars)),
    ],
  };
}
