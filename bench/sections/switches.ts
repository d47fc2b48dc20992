import { resolve } from 'node:path';
import { plainCases, type Settings } from '../cases.js';
import { printParagraph } from '../output.js';
import { loadProduct } from '../product.js';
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
