import { realCases, type Settings } from '../cases.js';
import { familyRows, median, printParagraph, printTable, showTime } from '../output.js';
import { mainOutcomes, type Outcome, solveAll } from '../product.js';

export function printOutcomes(outcomes: readonly Outcome[]): void {
  const rows = familyRows(outcomes, (group) => {
    const decided = group.filter(({ isDecided }) => isDecided);
    const times = group.map(({ ms }) => ms);
    return [
      `${decided.length} of ${group.length}`,
      ...['found', 'none'].map((status) => decided.filter(({ result }) => result.status === status).length),
      showTime(median(times)),
      showTime(Math.max(...times)),
      group.filter(({ isWrong }) => isWrong).length,
    ];
  });
  printTable(['family', 'decided', 'found', 'none', 'median', 'worst', 'wrong'], rows);
  const undecided = outcomes.filter(({ result }) => result.status === 'unknown').map(({ id }) => id);
  if (undecided.length > 0) printParagraph(`Undecided: ${undecided.join(', ')}.`);
  for (const { id, remark } of outcomes) if (remark) printParagraph(`${id}: ${remark}.`);
}

export async function verdicts(settings: Settings): Promise<void> {
  printOutcomes(await mainOutcomes(settings));
}

export async function real({ timeLimit }: Settings): Promise<void> {
  const cases = realCases();
  if (cases.length === 0) printParagraph('Skipped: its data is not there.');
  else printOutcomes(await solveAll(cases, { timeLimit }));
}
