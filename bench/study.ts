// `npm run study`: the sweeps of docs/experiments.md. Prints their tables and redraws their charts.
// Flags after `--` go to each sweep, as in `npm run study -- --jobs 1`.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hardware, printParagraph, showTime } from './output.js';
import { COMMAND, ROOT } from './whole-process.js';

const SWEEPS = {
  items: '--models uniform --agents 6 --items 6-18 --efficient complete --efficient complete,pareto',
  models: '--models uniform,correlated,household,ratings --agents 4 --items 4-14 --copies 1',
  copies:
    '--models uniform,correlated,ratings,market-price --agents 4 --items 5 ' +
    '--copies 1,1-3,3-10,10-30,30-100,100-1000,1e3-1e4,1e5-1e6,1e11-1e12,1e17-1e18',
};
const COMMON = ['--instances 30 --seed 1 --time-limit 600', ...process.argv.slice(2)].join(' ');
const IMAGES = join(ROOT, 'docs/images');

// A new folder each time: a sweep that finds results in its folder would not measure them again.
const folder = mkdtempSync(join(tmpdir(), 'evenhand-study-'));
mkdirSync(IMAGES, { recursive: true });
for (const [name, grid] of Object.entries(SWEEPS)) {
  const [flags, output] = [`${grid} ${COMMON}`, join(folder, name)];
  printParagraph(`\nevenhand sweep ${flags}`);
  execFileSync(process.execPath, [COMMAND, 'sweep', ...flags.split(' '), '--output', output], { stdio: 'inherit' });
  copyFileSync(join(output, 'existence.svg'), join(IMAGES, `study-${name}.svg`));
}
printParagraph(`\n${showTime(performance.now())} on ${hardware()}.`);
