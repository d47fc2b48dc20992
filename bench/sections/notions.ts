import type { SolveOptions } from '../../src/api/result.js';
import { allCases, type Case, type Settings } from '../cases.js';
import { median, printParagraph, showTime } from '../output.js';
import { solveAll } from '../product.js';
import { printOutcomes } from './verdicts.js';

/** Each is also complete and Pareto-efficient. */
export const REQUESTS: Readonly<Record<string, SolveOptions>> = {
  ef1: { fair: ['ef1'] },
  efx: { fair: ['efx'] },
  mms: { fair: ['mms'] },
  nash: { fair: [], objective: 'nash' },
  leximin: { fair: [], objective: 'leximin' },
};

const isGoods = ({ instance }: Case): boolean => instance.values.flat().every((value) => Number(value) >= 0);

export async function notions(settings: Settings): Promise<void> {
  for (const name of settings.requests) {
    const request = REQUESTS[name];
    const cases = allCases(settings)
      .filter((tried) => name !== 'nash' || isGoods(tried))
      .map((tried) => ({ ...tried, expected: undefined }));
    if (cases.length === 0) continue;
    printParagraph(`### ${name}${request.objective ? ', with no fairness notion' : ''}`);
    const outcomes = await solveAll(cases, { ...request, timeLimit: settings.timeLimit });
    printOutcomes(outcomes);
    const goods = outcomes.filter(isGoods);
    if (goods.length === 0 || goods.length === outcomes.length) continue;
    const found = goods.filter(({ isDecided, result }) => isDecided && result.status === 'found');
    printParagraph(
      `Goods only: found for ${found.length} of ${goods.length}, median ${showTime(median(goods.map(({ ms }) => ms)))}.`,
    );
  }
}
