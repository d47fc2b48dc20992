import { resolve } from 'node:path';
import { PROPOSERS } from '../../src/propose/table.js';
import { allCases, type Case, changed, plainCases, type Settings } from '../cases.js';
import { familyRows, median, printParagraph, printTable, showRatio, showTime } from '../output.js';
import { loadProduct, solveAll } from '../product.js';
import { printVariants, race } from './variants.js';

export async function builds(settings: Settings): Promise<void> {
  if (settings.against === undefined)
    return printParagraph('Skipped: give --against the folder of another built clone.');
  const cases = plainCases(settings);
  const variants = [
    { name: 'the other', cases, build: await loadProduct(resolve(settings.against)) },
    { name: 'this one', cases },
  ];
  await printVariants('build', [variants], settings.timeLimit);
}

export async function polish(settings: Settings): Promise<void> {
  const cases = allCases(settings);
  const variants = [false, true].map((isOn) => ({ name: `${isOn}`, cases, options: { polish: isOn } }));
  const [off, on] = await race(variants, settings.timeLimit);
  const pairs = off.map(({ family, ms }, index) => ({ family, off: ms, on: on[index].ms }));
  const rows = familyRows(pairs, (group) => {
    const [without, withIt] = [median(group.map(({ off }) => off)), median(group.map(({ on }) => on))];
    return [showTime(without), showTime(withIt), showTime(Math.max(0, withIt - without)), showRatio(withIt / without)];
  });
  printTable(['family', 'median without', 'median with', 'more', 'ratio'], rows);
}

/** Some proposers serve requests and terms that no family has of itself. */
function variations(settings: Settings): Case[] {
  const of = (...families: string[]): Case[] => allCases(settings, (family) => families.includes(family));
  return [
    ...of('crowded', 'house-and-shares').map((tried) => ({ ...tried, fair: ['ef1'] })),
    ...of('trucks', 'courses').map((tried) => ({ ...tried, fair: [], objective: 'welfare' })),
    ...of('portfolio', 'whole-house').map((tried) => changed(tried, { money: { cash: 100_000 } })),
    ...of('food-bank').map((tried) =>
      changed(tried, { counts: tried.instance.counts.map((count) => 10 + (Number(count) % 50)) }),
    ),
  ].map((tried) => ({ ...tried, expected: undefined }));
}

/** Each is tried only where it gets to run: elsewhere, switching it off changes nothing. */
export async function proposers(settings: Settings): Promise<void> {
  const outcomes = await solveAll([...allCases(settings), ...variations(settings)], {
    stats: true,
    timeLimit: settings.timeLimit,
  });
  const groups = PROPOSERS.map(({ name }) => {
    const cases = outcomes.filter(
      ({ result }) => result.status !== 'error' && result.stats?.steps.some(({ step }) => step === name),
    );
    if (cases.length === 0) printParagraph(`${name} never ran.`);
    return [
      { name: `with ${name}`, cases },
      { name: 'without it', cases, options: { without: [name] } },
    ];
  });
  await printVariants('proposer', groups, settings.timeLimit);
}
