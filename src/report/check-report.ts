import type { CheckResult, NotionCheck } from '../api/result.js';
import type { Allocation } from '../problem/allocation.js';
import type { Instance } from '../problem/instance.js';
import { describeDivision } from './division.js';
import { bundlesSection, comparisonSections } from './division-sections.js';
import { type Entry, listSections, markOf, type Report } from './report.js';
import { notionEntry } from './solve-report.js';
import { witnessWords } from './witness-words.js';

const HEADLINES = {
  yes: 'The division passes every check',
  no: 'The division fails a check',
  unknown: 'Unknown: the checks stopped before they had a verdict',
};

function checkEntry(instance: Instance, { notion, holds, witness }: NotionCheck, places: number): Entry {
  const entry = notionEntry(instance, notion, markOf(holds));
  if (holds) return entry;
  if (holds === null) return { ...entry, text: 'Undecided.' };
  if (!witness) return { ...entry, text: 'It does not hold.' };
  const { text, details } = witnessWords(instance, witness, places);
  return { ...entry, details, text: notion === 'prop1' ? `${text} No single copy makes that up.` : text };
}

export function checkReport(instance: Instance, allocation: Allocation, { holds, checks }: CheckResult): Report {
  const mark = markOf(holds);
  const division = describeDivision(instance, allocation);
  const entries = (areExtra: boolean): Entry[] =>
    checks
      .filter(({ extra = false }) => extra === areExtra)
      .map((check) => checkEntry(instance, check, division.places));
  return {
    mark,
    headline: HEADLINES[mark],
    explanation: [],
    sections: [
      ...listSections('Checks', entries(false)),
      ...listSections('Scorecard of other notions, which do not count towards the verdict', entries(true)),
      bundlesSection(division),
      ...comparisonSections(division, { isEnvyFree: division.envies.length === 0 }),
    ],
  };
}
