import { EFFICIENCY, FAIRNESS, OBJECTIVES } from '../notions/table.js';
import { wrap } from '../report/render/text-layout.js';
import { screenOf } from './screen.js';

const HELP_COLUMNS = 80;

function namesHelp(title: string, entries: readonly { form: string }[]): string {
  const lines = wrap(entries.map(({ form }) => form).join(', '), Math.min(screenOf().columns, HELP_COLUMNS) - 2);
  return `\n${title}:\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

export const notionsHelp = (): string =>
  namesHelp('Fairness notions', FAIRNESS) + namesHelp('Efficiency notions', EFFICIENCY);

export const objectivesHelp = (): string => namesHelp('Objectives', OBJECTIVES);
