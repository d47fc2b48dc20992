import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { evenhand, scratchFolder } from '../support/command.js';

/** Has exactly one envy-free, efficient division. */
export const FAIR = 'item,count,Ann,Ben\npiano,1,900,400\nvase,2,100,300\n';
export const FAIR_ANSWER = [
  ['1', '0'],
  ['0', '2'],
];
/** Has none. */
export const HOUSE = 'item,Ann,Ben\nhouse,100,90\ncar,10,20\n';

/** A scratch folder with `fair.csv`, `house.csv` and the given files, in which the command is run. */
export function folderWith(files = {}) {
  const cwd = scratchFolder();
  const path = (name) => join(cwd, name);
  for (const [name, content] of Object.entries<string>({ 'fair.csv': FAIR, 'house.csv': HOUSE, ...files }))
    writeFileSync(path(name), content);
  const run = (line, settings = {}) => evenhand(line.split(' ').filter(Boolean), { cwd, ...settings });
  return {
    cwd,
    path,
    run,
    read: (name) => readFileSync(path(name), 'utf8'),
    async json(line, settings = {}) {
      const { code, stdout } = await run(`${line} --json`, settings);
      return { code, ...JSON.parse(stdout) };
    },
  };
}
