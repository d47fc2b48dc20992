// The report of `solve` on a terminal, where it can also speak of flags and of the search.
import type { Stats } from '../api/result.js';
import type { Instance } from '../problem/instance.js';
import { fingerprintSections } from '../report/closing-sections.js';
import { showCount } from '../report/numbers.js';
import type { Solved } from '../report/offers.js';
import type { Outline } from '../report/outline.js';
import { listSections, type Particulars, paragraphs, type Report, type Section, textRow } from '../report/report.js';
import { solveReport } from '../report/solve-report.js';
import { MOST_PEOPLE_IN_FULL } from '../report/summary.js';
import { lacksOnlyOptimum, mustLeaveSome } from '../report/verdict-words.js';
import type { ReportFlags } from './report-flags.js';

const REST_OF_CROWD =
  "For everybody's share, add --output report.html, --output shares.xlsx or --full. For a page each, add --pages FOLDER.";

function hintsFor(result: Solved, { offers }: Outline): string[] {
  if (result.status === 'found')
    return offers[0].invitesPayments ? ['To allow payments, ask again with --fair ef --can-pay any.'] : [];
  const efficient = result.efficient.filter((name) => name !== 'complete').join(',') || 'none';
  // Chores that need not be done are all left undone, unless that is what the objective is against.
  const leaving =
    result.alternative?.optimised?.name === 'fewest-left' ? 'pareto-given --objective fewest-left' : efficient;
  return [
    result.withPayments && 'To settle on the division with payments, and have it in every file, add --can-pay any.',
    mustLeaveSome(result) && `If some may be left over, ask again with --efficient ${leaving}.`,
    result.status === 'unknown' && 'For a verdict, give it longer with --time-limit.',
    lacksOnlyOptimum(result) && 'To settle for a division that is proved to be close to the best, add --gap 1%, say.',
  ].flatMap((hint) => hint || []);
}

function statsSection({ decidedBy, steps }: Stats): Section {
  const figures = steps.map(({ work, nodes, cuts, ms }) => [work, nodes, cuts, ms]);
  const totals = [0, 1, 2, 3].map((column) => figures.reduce((total, row) => total + row[column], 0));
  const rowOf = (name: string, row: readonly number[]) =>
    textRow([name, ...row.map((figure) => showCount(BigInt(Math.round(figure))))]);
  const rows = [...steps.map(({ step }, at) => rowOf(step, figures[at])), rowOf('in all', totals)];
  return {
    title: 'What the search did',
    blocks: [
      { kind: 'table', table: { head: ['step', 'work', 'nodes', 'cuts', 'ms'], rows } },
      ...paragraphs([decidedBy === null ? 'No step gave a verdict.' : `Decided by: ${decidedBy}.`]),
    ],
  };
}

export function screenReport(
  instance: Instance,
  result: Solved,
  flags: ReportFlags & Particulars,
  outlined: Outline,
): Report {
  const report = solveReport(
    instance,
    result,
    flags,
    { restOfCrowd: flags.full ? undefined : REST_OF_CROWD },
    outlined,
  );
  const isShort = !flags.full && instance.agents.length > MOST_PEOPLE_IN_FULL;
  const hints = listSections(
    'What you can do',
    hintsFor(result, outlined).map((text) => ({ text })),
  );
  return {
    ...report,
    sections: [
      ...report.sections,
      ...(isShort ? [] : fingerprintSections(flags.fingerprints)),
      ...hints,
      ...(result.stats ? [statsSection(result.stats)] : []),
    ],
  };
}
