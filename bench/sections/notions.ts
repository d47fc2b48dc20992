import type { Asked } from '../../src/experiments/generators/model.js';
import { type Case, plainCases, type Settings } from '../cases.js';
import { familyRows, median, printTable, showTime } from '../output.js';
import { type Outcome, solveAll } from '../product.js';

/** Each is also complete and Pareto-efficient. */
export const REQUESTS: Readonly<Record<string, Asked & { readonly gap?: string }>> = {
  ef1: { fair: ['ef1'] },
  efx: { fair: ['efx'] },
  mms: { fair: ['mms'] },
  nash: { fair: [], objective: 'nash' },
  leximin: { fair: [], objective: 'leximin' },
  'nash-gap': { fair: [], objective: 'nash', gap: '0.1%' },
  'leximin-gap': { fair: [], objective: 'leximin', gap: '0.1%' },
};

const isGoods = ({ instance }: Case): boolean => instance.values.flat().every((value) => Number(value) >= 0);

function cellOf(outcomes: readonly Outcome[]): string {
  const decided = outcomes.filter(({ isDecided }) => isDecided).length;
  return outcomes.length > 0
    ? `${decided} of ${outcomes.length}, ${showTime(median(outcomes.map(({ ms }) => ms)))}`
    : '-';
}

export async function notions(settings: Settings): Promise<void> {
  const outcomes: (Outcome & { name: string })[] = [];
  for (const name of settings.requests) {
    const { gap, ...asked } = REQUESTS[name];
    const cases = plainCases(settings)
      .filter((tried) => asked.objective !== 'nash' || isGoods(tried))
      .map((tried) => ({ ...tried, ...asked, expected: undefined }));
    for (const outcome of await solveAll(cases, { gap, timeLimit: settings.timeLimit }))
      outcomes.push({ ...outcome, name });
  }
  printTable(
    ['family', ...settings.requests],
    familyRows(outcomes, (group) =>
      settings.requests.map((request) => cellOf(group.filter(({ name }) => name === request))),
    ),
  );
}
