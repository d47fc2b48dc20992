// The workbook of a result. Its first sheet is the one that `check` reads back.
import { type Rational, rational, subtract, toNumber, ZERO } from '../../numbers/rational.js';
import type { Instance } from '../../problem/instance.js';
import { fingerprintSections } from '../closing-sections.js';
import type { Division } from '../division.js';
import { envyPart } from '../division-words.js';
import { titleOf } from '../document.js';
import type { Solved } from '../offers.js';
import type { Outline, OutlinedOffer } from '../outline.js';
import { type Block, MARK_SIGNS, type Particulars, type Report } from '../report.js';
import { solveReport } from '../solve-report.js';
import { MOST_PEOPLE_IN_FULL } from '../summary.js';
import { possessive } from '../user-text.js';
import { allocationTable } from './allocation-table.js';
import { column, listSheet, summed } from './list-sheet.js';
import { type Cell, HEADING, numberCell, plainSheet, type Sheet, tableSheet, textCell, workbookOf } from './xlsx.js';

const MOST_PEOPLE_RATED = 200;
const MOST_VALUES = 100_000;
const ENVIED = { backgroundColor: '#F8DDB4' } as const;

const inCurrency = (heading: string, { currency }: Division): string =>
  currency ? `${heading} (${currency})` : heading;
const percentCell = (part: Rational | null): Cell =>
  part && { type: Number, value: Number(toNumber(part).toFixed(6)), format: '0.0%' };

function peopleSheets(name: string, division: Division): Sheet[] {
  const { people, places, settlement, isWeighted, envies } = division;
  const head = (text: string): string => inCurrency(text, division);
  const largest = (comparisons: Division['people'][0]['comparisons']) => comparisons.find(({ isEnvied }) => isEnvied);
  const hasEnvy = envies.length > 0;
  return listSheet(name, people, [
    column('Who', (person) => textCell(person.name)),
    isWeighted && column('Entitlement', ({ entitlement }) => percentCell(entitlement)),
    settlement !== null && summed(head('Things, to them'), places, ({ worth, money }) => subtract(worth, money)),
    settlement !== null && summed(head('Money'), places, ({ money }) => money),
    summed(head('Worth to them'), places, ({ worth }) => worth),
    people.some(({ share }) => share) && column('Part of the whole', ({ share }) => percentCell(share)),
    people.length > 1 &&
      column('Most tempting other share', ({ comparisons }) => textCell(people[comparisons[0].other].name)),
    people.length > 1 &&
      column(head(isWeighted ? 'Its worth for their entitlement' : 'Its worth to them'), ({ comparisons }) =>
        numberCell(comparisons[0].scaled, places),
      ),
    hasEnvy &&
      column(head('Envy'), ({ comparisons }) => {
        const envied = largest(comparisons);
        return envied ? numberCell(envied.envy, places, ENVIED) : null;
      }),
    hasEnvy &&
      column('Envy as a part', (person) => {
        const envied = largest(person.comparisons);
        return envied ? percentCell(envyPart(division, person, envied)) : null;
      }),
  ]);
}

function thingsSheets(name: string, division: Division): Sheet[] {
  const { people, places, settlement, leftOver } = division;
  const rows = [
    ...people.flatMap(({ name: who, holdings }) => holdings.map((holding) => ({ who, ...holding }))),
    ...(settlement?.sales ?? []).map(({ item, copies, proceeds }) => ({
      who: '(sold)',
      item,
      copies,
      worth: proceeds,
    })),
    ...leftOver.map((lot) => ({ who: '(left over)', ...lot, worth: ZERO })),
  ];
  return listSheet(name, rows, [
    column('Who', ({ who }) => textCell(who)),
    column('Gets', ({ item }) => textCell(item)),
    summed('How many', 0, ({ copies }) => rational(copies)),
    summed(inCurrency('Worth to them', division), places, ({ worth }) => worth),
  ]);
}

function paymentsSheets(name: string, division: Division): Sheet[] {
  const { people, places, settlement } = division;
  const party = (who: number | null, pot: string): Cell => textCell(who === null ? pot : people[who].name);
  return listSheet(name, settlement?.transfers ?? [], [
    column('From', ({ from }) => party(from, settlement?.sales.length ? '(the cash and proceeds)' : '(the cash)')),
    column('To', ({ to }) => party(to, settlement?.isRent ? '(the rent)' : '(what is owed)')),
    summed(inCurrency('Amount', division), places, ({ amount }) => amount),
  ]);
}

function ratingsSheets(name: string, { people, places, isWeighted, viewOf }: Division): Sheet[] {
  if (people.length > MOST_PEOPLE_RATED) return [];
  const rows = people.map((person, agent) => [
    textCell(person.name),
    ...viewOf(agent).map(({ scaled, other, isEnvied }) =>
      numberCell(scaled, places, other === agent ? HEADING : isEnvied ? ENVIED : {}),
    ),
  ]);
  const corner = isWeighted ? 'Worth, for the entitlement of' : 'Worth to';
  return [tableSheet(name, [corner, ...people.map((person) => `${possessive(person.name)} share`)], rows)];
}

function offerSheets({ offer, division }: OutlinedOffer): Sheet[] {
  const named = (name: string): string => (offer.kind === 'with-payments' ? `${name} if paid` : name);
  const isCrowd = division.people.length > MOST_PEOPLE_IN_FULL;
  return [
    plainSheet(named('Allocation'), allocationTable(offer.instance, offer), division.places, isCrowd),
    ...peopleSheets(named('People'), division),
    ...thingsSheets(named('Things'), division),
    ...paymentsSheets(offer.kind === 'with-payments' ? 'Buy-out payments' : 'Payments', division),
    ...ratingsSheets(named('Ratings'), division),
  ];
}

function valuesSheets({ agents, items, counts, values }: Instance, places?: number): Sheet[] {
  if (agents.length * items.length > MOST_VALUES) return [];
  const rows = items.map((name, item) => [name, counts[item], ...values.map((own) => own[item])]);
  return [plainSheet('Values given', [['item', 'count', ...agents], ...rows], places)];
}

function linesOf(block: Block): string[] {
  if (block.kind === 'paragraph') return [block.text];
  if (block.kind === 'table') return block.table.rows.map((row) => row.map(({ text }) => text).join(': '));
  return (block.kind === 'list' ? block.entries : []).flatMap(({ mark, label, text, details = [] }) => [
    [mark && MARK_SIGNS[mark], label && `${label}:`, text].filter(Boolean).join(' '),
    ...details.map((detail) => `    ${detail}`),
  ]);
}

/** The words of the report. Its figures are on the other sheets. */
function verdictSheet({ title = '', date, headline, explanation, sections }: Report): Sheet {
  const line = (text: string): Cell[] => [textCell(text, { wrap: true })];
  const heading = (text: string): Cell[] => [textCell(text, HEADING)];
  const body = sections.flatMap((section) => {
    const lines = section.blocks.flatMap(linesOf);
    return lines.length > 0 ? [[], heading(section.title), ...lines.map(line)] : [];
  });
  const data = [
    heading(title),
    ...(date ? [line(date)] : []),
    [],
    heading(headline),
    ...explanation.map(line),
    ...body,
  ];
  return { sheet: 'Verdict', data, columns: [{ width: 120 }] };
}

export function renderWorkbook(
  instance: Instance,
  result: Solved,
  particulars: Particulars,
  outlined: Outline,
): Promise<Uint8Array> {
  const medium = { mostPeople: 0, restOfCrowd: 'The other sheets have a line for each person.' };
  const report = solveReport(
    instance,
    result,
    { ...particulars, title: titleOf(instance, particulars) },
    medium,
    outlined,
  );
  const verdict = verdictSheet({
    ...report,
    sections: [...report.sections, ...fingerprintSections(particulars.fingerprints)],
  });
  const offers = outlined.offers.toSorted(
    (left, right) => +(left.offer.kind === 'with-payments') - +(right.offer.kind === 'with-payments'),
  );
  if (offers.length === 0) return workbookOf([verdict]);
  return workbookOf([...offers.flatMap(offerSheets), ...valuesSheets(instance, offers[0].division.places), verdict]);
}
