import type { CheckResult, NotionCheck } from '../api/result.js';
import type { Allocation } from '../problem/allocation.js';
import type { Instance } from '../problem/instance.js';
import { describeDivision } from './division.js';
import { divisionSections } from './division-sections.js';
import { feasibleWords } from './division-words.js';
import { notionEntry } from './notion-words.js';
import type { AmountStyle } from './numbers.js';
import { isFeasibleNotion } from './offers.js';
import { type Entry, listSections, markOf, paragraphs, type Report } from './report.js';
import { MOST_PEOPLE_IN_FULL, summaryEntries } from './summary.js';
import { witnessWords } from './witness-words.js';

const HEADLINES = {
  yes: 'The division passes every check',
  no: 'The division fails a check',
  unknown: 'Unknown: the checks stopped before they had a verdict',
};

function checkEntry(instance: Instance, { notion, holds, witness }: NotionCheck, style: AmountStyle): Entry {
  const entry = notionEntry(instance, notion, markOf(holds));
  if (holds) return entry;
  if (holds === null) return { ...entry, text: 'Undecided.' };
  if (!witness) return { ...entry, text: 'It does not hold.' };
  const { text, details } = witnessWords(instance, witness, style);
  return { ...entry, details, text: notion === 'prop1' ? `${text} No single copy makes that up.` : text };
}

interface Settings {
  readonly currency?: string;
  /** If given, a report on a crowd ends after its summary, with these words on how to get the rest. */
  readonly restOfCrowd?: string;
}

export function checkReport(
  instance: Instance,
  { allocation, money }: { readonly allocation: Allocation; readonly money?: readonly string[] },
  { holds, checks }: CheckResult,
  { currency, restOfCrowd }: Settings = {},
): Report {
  const mark = markOf(holds);
  const asked = checks.filter(({ extra }) => !extra);
  const feasible = asked.some(({ notion }) => isFeasibleNotion(notion));
  const isEnvyFree = asked.some((check) => check.notion === 'feasible-ef' && check.holds);
  const division = describeDivision(instance, allocation, { money, currency, feasible, isEnvyFree });
  const entries = (areExtra: boolean): Entry[] =>
    checks.filter(({ extra = false }) => extra === areExtra).map((check) => checkEntry(instance, check, division));
  const isCrowd = allocation.length > MOST_PEOPLE_IN_FULL;
  const hasEnvy = holds && division.envies.length > 0;
  return {
    mark,
    tone: hasEnvy ? 'unknown' : mark,
    headline: HEADLINES[mark] + (hasEnvy ? ', but envy remains' : ''),
    explanation: feasibleWords(division),
    sections: [
      ...listSections('Checks', entries(false)),
      ...listSections('Scorecard of other notions, which do not count towards the verdict', entries(true)),
      ...(isCrowd ? listSections('Summary', summaryEntries(instance, allocation, division)) : []),
      ...(isCrowd && restOfCrowd
        ? [{ title: 'The rest', blocks: paragraphs([restOfCrowd]) }]
        : divisionSections(division)),
    ],
  };
}
