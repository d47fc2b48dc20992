import type { Allocation } from '../problem/allocation.js';
import type { Instance } from '../problem/instance.js';
import type { CheckResult, NotionCheck } from '../search/result.js';
import { describeDivision } from './division.js';
import { bundlesSection, comparisonSections } from './division-sections.js';
import { type Entry, markOf, type Report, type Section } from './report.js';
import { notionEntry } from './solve-report.js';
import { witnessWords } from './witness-words.js';

const HEADLINES = {
  yes: 'The division passes every check',
  no: 'The division fails a check',
  unknown: 'Unknown: the checks stopped before they had a verdict',
};

function checkEntry(instance: Instance, { notion, holds, witness }: NotionCheck): Entry {
  const entry = notionEntry(instance, notion, markOf(holds));
  if (holds) return entry;
  if (holds === null) return { ...entry, text: 'Undecided.' };
  return { ...entry, ...(witness ? witnessWords(instance, witness) : { text: 'It does not hold.' }) };
}

function checksSections(instance: Instance, title: string, checks: readonly NotionCheck[]): Section[] {
  const entries = checks.map((check) => checkEntry(instance, check));
  return entries.length > 0 ? [{ title, blocks: [{ kind: 'list', entries }] }] : [];
}

export function checkReport(instance: Instance, allocation: Allocation, result: CheckResult): Report {
  const mark = markOf(result.holds);
  const division = describeDivision(instance, allocation);
  const asked = result.checks.filter((check) => !check.extra);
  const extra = result.checks.filter((check) => check.extra);
  return {
    mark,
    headline: HEADLINES[mark],
    explanation: [],
    sections: [
      ...checksSections(instance, 'Checks', asked),
      ...checksSections(instance, 'Scorecard of other notions, which do not count towards the verdict', extra),
      bundlesSection(division),
      ...comparisonSections(division, { isEnvyFree: division.envies.length === 0 }),
    ],
  };
}
