import { join } from 'node:path';
import { generateInstance } from '../../src/experiments/generators/generate.js';
import { casesOf, type Settings } from '../cases.js';
import { median, printParagraph, printTable, showTime } from '../output.js';
import { COMMAND, ROOT, scratchFile, timeNode } from '../whole-process.js';

const ROUNDS = 20;

export async function startUp(settings: Settings): Promise<void> {
  const solving = (file: string) => [COMMAND, 'solve', file];
  const households = casesOf('household', settings).map(({ id, instance }) => scratchFile(`${id}.json`, [instance]));
  const portfolio = generateInstance('portfolio', settings.seed ?? 1, 0, { agents: [5, 5] });
  const subjects = [
    { name: 'Node with nothing to do', commands: [['--eval', '0']] },
    { name: 'solve, the household instances in turn', commands: households.map(solving) },
    { name: 'solve examples/estate.csv', commands: [solving(join(ROOT, 'examples/estate.csv'))] },
    {
      name: 'solve, a portfolio of 5 heirs and 30 stocks',
      commands: [solving(scratchFile('portfolio.json', [portfolio]))],
    },
  ].map((subject) => ({ ...subject, times: [] as number[] }));
  // In rounds, so that a slow spell of the machine falls on all alike.
  for (let round = 0; round < ROUNDS; round++)
    for (const { commands, times } of subjects) times.push(await timeNode(commands[round % commands.length]));
  const nodeMs = median(subjects[0].times);
  printParagraph(
    `${ROUNDS} runs of each with the default flags, so an instance with no answer also gets its next best.`,
  );
  printTable(
    ['process', 'median', 'worst', 'median beyond Node'],
    subjects.map(({ name, times }) => [
      name,
      ...[median(times), Math.max(...times), median(times) - nodeMs].map(showTime),
    ]),
  );
}
