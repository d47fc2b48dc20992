import { resolve } from 'node:path';
import { PROPOSERS } from '../../src/propose/table.js';
import { allCases, plainCases, type Settings } from '../cases.js';
import { printParagraph } from '../output.js';
import { loadProduct, solveAll } from '../product.js';
import { printVariants } from './variants.js';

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
  const groups = ['ef', 'ef1'].map((notion) => {
    const cases = plainCases(settings).map((tried) => ({ ...tried, fair: [notion], expected: undefined }));
    return [false, true].map((isOn) => ({
      name: `${notion}, ${isOn ? 'on' : 'off'}`,
      cases,
      options: { polish: isOn },
    }));
  });
  await printVariants('polish', groups, settings.timeLimit);
}

/** Each is tried only where it gets to run: elsewhere, switching it off changes nothing. */
export async function proposers(settings: Settings): Promise<void> {
  const outcomes = await solveAll(allCases(settings), { stats: true, timeLimit: settings.timeLimit });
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
