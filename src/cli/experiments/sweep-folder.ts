import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Journal, readJournal } from '../../experiments/journal.js';
import { existenceChart, timeChart } from '../../experiments/sweep/charts.js';
import { cellsOf, type Plan } from '../../experiments/sweep/plan.js';
import { checkCarriesOn, checkIsPlan, planToText } from '../../experiments/sweep/plan-file.js';
import { summaryCsv, type Tally, tallyResults } from '../../experiments/sweep/summary.js';
import { InputError } from '../../problem/errors.js';
import { fileError } from '../file-error.js';
import { writeAtomically } from '../write-file.js';

const PLAN = 'plan.json';
const RESULTS = 'results.jsonl';
/** Made afresh from the results at the end of each run. */
const REPORTS = { 'summary.csv': summaryCsv, 'existence.svg': existenceChart, 'time.svg': timeChart };

export const SWEEP_FILES = [RESULTS, ...Object.keys(REPORTS)];

/** Throws unless the plan can be run in the folder without touching anything that belongs to something else. */
function checkFolder(folder: string, plan: Plan): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new InputError(`${folder} is a file, and a sweep writes several. Give --output the name of a folder.`);
  const hasContent = (name: string): boolean => Boolean(statSync(join(folder, name), { throwIfNoEntry: false })?.size);
  const planPath = join(folder, PLAN);
  if (existsSync(planPath)) {
    const text = readFileSync(planPath, 'utf8');
    checkIsPlan(planPath, text);
    if (hasContent(RESULTS)) checkCarriesOn(plan, planPath, text);
    return;
  }
  const inTheWay = SWEEP_FILES.find(hasContent);
  if (inTheWay) throw new InputError(`${folder} has a ${inTheWay} but no ${PLAN}. Choose another folder for --output.`);
}

/** Starts a sweep in the folder, or takes up the one that is there. */
export async function openSweep(folder: string, plan: Plan): Promise<Journal> {
  try {
    checkFolder(folder, plan);
    mkdirSync(folder, { recursive: true });
    const journal = await Journal.open(join(folder, RESULTS));
    const begun = Math.ceil(journal.lastLine / cellsOf(plan).length);
    if (begun > plan.instances)
      throw new InputError(
        `${folder} holds more results than were asked for. Give --instances ${begun} or more, or another folder.`,
      );
    writeAtomically(join(folder, PLAN), planToText(plan));
    return journal;
  } catch (error) {
    throw fileError('write', folder, error);
  }
}

export async function writeReports(folder: string, plan: Plan): Promise<Tally[]> {
  const tallies = await tallyResults(plan, readJournal(join(folder, RESULTS)));
  for (const [name, report] of Object.entries(REPORTS)) writeAtomically(join(folder, name), report(tallies));
  return tallies;
}
