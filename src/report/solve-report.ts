// The report of a result. A terminal shows it as it is, and a document has more around it.
import type { Instance } from '../problem/instance.js';
import { divisionSections } from './division-sections.js';
import { notionEntry } from './notion-words.js';
import { BARE } from './numbers.js';
import type { Solved } from './offers.js';
import { guaranteeEntries, type Outline, type OutlinedOffer, outline, STATUS_MARKS } from './outline.js';
import { type Entry, listSections, type Particulars, paragraphs, type Report, type Section } from './report.js';
import { MOST_PEOPLE_IN_FULL, summaryEntries } from './summary.js';
import { termEntries } from './term-words.js';
import { asksTheUsual } from './verdict-words.js';

interface Medium {
  /** How many people's ratings of each other it can show. */
  readonly mostPeople?: number;
  readonly mostTerms?: number;
  /** If given, a report on a crowd ends after its summary, with these words on how to get the rest. */
  readonly restOfCrowd?: string;
}

/** Beside an answer, sections need no label. Otherwise each says which division it is about. */
export function labelled({ offer, title: label }: OutlinedOffer, sections: readonly Section[]): Section[] {
  if (offer.kind === 'answer') return [...sections];
  return sections.map(({ title, blocks }) => ({
    title: `${label}: ${title[0].toLowerCase()}${title.slice(1)}`,
    blocks,
  }));
}

function offerSections(outlined: OutlinedOffer, { mostPeople, mostTerms, restOfCrowd }: Medium): Section[] {
  const { offer, division, notes, guarantees } = outlined;
  const details = (): Section[] => divisionSections(division, mostPeople);
  const assurances = (entries: readonly Entry[]): Section[] => [
    ...listSections(
      'Worth knowing',
      notes.map((text) => ({ text })),
    ),
    ...listSections('What is guaranteed', entries),
  ];
  if (division.people.length <= MOST_PEOPLE_IN_FULL)
    return [...details(), ...assurances(guaranteeEntries(offer, division, mostTerms))];
  const summary = [
    ...listSections('Summary', summaryEntries(offer.instance, offer.allocation, division)),
    ...assurances(guarantees),
  ];
  if (restOfCrowd !== undefined) return summary;
  return [...summary, ...details(), ...listSections('The terms', termEntries(offer.instance, division, mostTerms))];
}

function opened({ opening }: OutlinedOffer, [first, ...rest]: readonly Section[]): Section[] {
  return [{ ...first, blocks: [...paragraphs(opening), ...first.blocks] }, ...rest];
}

/** What could not be had, unless the headline and the next best say it already. */
function askedSections(instance: Instance, result: Solved, { offers }: Outline, currency?: string): Section[] {
  if (result.status === 'found' || (result.status === 'none' && asksTheUsual(result) && offers.length > 0)) return [];
  const notions = [...result.fair, ...result.efficient].map((name) => notionEntry(instance, name));
  const terms = offers.length > 0 ? [] : termEntries(instance, { ...BARE, currency });
  return listSections('What was asked for', [...notions, ...terms]);
}

export function solveReport(
  instance: Instance,
  result: Solved,
  { title, date, currency }: Particulars = {},
  medium: Medium = {},
  outlined = outline(instance, result, currency),
): Report {
  const { mark, headline, explanation, offers } = outlined;
  const rest = offers.length > 0 && instance.agents.length > MOST_PEOPLE_IN_FULL ? medium.restOfCrowd : undefined;
  return {
    title,
    date,
    mark: STATUS_MARKS[result.status],
    tone: mark,
    headline,
    explanation,
    sections: [
      ...askedSections(instance, result, outlined, currency),
      ...offers.flatMap((offer) => labelled(offer, opened(offer, offerSections(offer, medium)))),
      ...(rest ? [{ title: 'The rest', blocks: paragraphs([rest]) }] : []),
    ],
  };
}
