import type { Alternative } from '../api/result.js';
import type { Instance } from '../problem/instance.js';
import { describeDivision } from './division.js';
import { bundlesSection, comparisonSections } from './division-sections.js';
import { notionWords, objectiveWords } from './notion-words.js';
import { offerOf, type Solved } from './offers.js';
import { type Entry, listSections, type Mark, type Report, type Section } from './report.js';
import { termEntries } from './term-words.js';
import { verdictWords } from './verdict-words.js';

export { offerOf, type Solved };

export const STATUS_MARKS = { found: 'yes', none: 'no', unknown: 'unknown' } as const;

export function notionEntry(instance: Instance, name: string, mark?: Mark): Entry {
  const { title, meaning } = notionWords(name, instance);
  return { mark, label: title.toLowerCase() === name ? title : `${title} (${name})`, text: meaning };
}

function guarantees(instance: Instance, { fair, efficient, optimised }: Alternative, places: number): Entry[] {
  const entries = [...fair, ...efficient].map((name) => notionEntry(instance, name, 'yes'));
  entries.push(...termEntries(instance).map((entry): Entry => ({ ...entry, mark: 'yes' })));
  if (optimised) {
    const { name, value, optimal } = optimised;
    const label = name ? `Objective (${name})` : 'Objective';
    entries.push({ mark: optimal ? 'yes' : 'unknown', label, text: objectiveWords(name, value, optimal, places) });
  }
  return entries.length > 0 ? entries : [notionEntry(instance, 'admissible', 'yes')];
}

function offerSections(instance: Instance, offer: Alternative, title?: string, mostPeople?: number): Section[] {
  const division = describeDivision(instance, offer.allocation, offer);
  return [
    bundlesSection(division, title),
    ...comparisonSections(division, { isEnvyFree: offer.fair.includes('ef'), mostPeople }),
    ...listSections('What is guaranteed', guarantees(instance, offer, division.places)),
  ];
}

/** `mostPeople` is how many people's ratings the medium can show in full. */
export function solveReport(instance: Instance, result: Solved, mostPeople?: number): Report {
  const offer = offerOf(result);
  const isFound = result.status === 'found';
  const asked = isFound
    ? []
    : [...[...result.fair, ...result.efficient].map((name) => notionEntry(instance, name)), ...termEntries(instance)];
  const title = isFound ? undefined : 'Who gets what in the alternative';
  return {
    mark: STATUS_MARKS[result.status],
    ...verdictWords(result),
    sections: [
      ...listSections('What was asked for', asked),
      ...(offer ? offerSections(instance, offer, title, mostPeople) : []),
    ],
  };
}
