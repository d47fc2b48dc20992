// What `batch` and `sweep` share: where the jobs are solved, where the results go, and what the user sees meanwhile.
import { type Answer, type Job, runJobs, type Workforce } from '../../experiments/jobs.js';
import type { Journal } from '../../experiments/journal.js';
import { LocalWorkforce } from '../../experiments/local-workforce.js';
import { Progress } from '../../experiments/progress.js';
import { fileError } from '../file-error.js';
import { interruptible } from '../interrupt.js';
import { EXIT, tell } from '../outcome.js';
import { StatusLine } from '../status-line.js';
import { printJsonLine } from './print-line.js';

const REDRAW_MS = 200;
/** A log gets lines of progress at intervals that double, from the first to the longest. */
const LOG_SECONDS = { first: 2, longest: 60 };
/** A slip in a script is in every request that it wrote. The results have them all. */
const MOST_WARNINGS = 10;

export interface WorkforceFlags {
  readonly jobs: number;
  readonly queue?: string;
  readonly stats?: boolean;
}

interface Run {
  /** Those that have no result yet. */
  readonly jobs: AsyncIterable<Job>;
  /** How many they are. Not known for a stream. */
  readonly toDo?: number;
  /** Without one, results go to standard output. */
  readonly journal?: Journal;
}

async function hire({ jobs, queue }: WorkforceFlags, say: (message: string) => void): Promise<Workforce> {
  if (queue === undefined) return new LocalWorkforce(jobs);
  const { QueueWorkforce } = await import('../../experiments/queue/queue-workforce.js');
  return QueueWorkforce.at(queue, say);
}

async function* withStats(jobs: AsyncIterable<Job>, stats?: boolean): AsyncGenerator<Job> {
  for await (const job of jobs) yield { ...job, stats };
}

/** Returns the function that ends the display. */
function display(progress: Progress, statusLine: StatusLine): () => void {
  let logAt = LOG_SECONDS.first;
  const timer = setInterval(() => {
    if (process.stderr.isTTY) return statusLine.show(progress.forecast());
    if (progress.seconds < logAt) return;
    logAt = progress.seconds + Math.min(logAt, LOG_SECONDS.longest);
    tell(progress.forecast());
  }, REDRAW_MS);
  return () => {
    clearInterval(timer);
    statusLine.clear();
  };
}

function append(journal: Journal, job: Job, json: string): void {
  try {
    journal.append(job, json);
  } catch (error) {
    throw fileError('write', journal.path, error);
  }
}

/** Solves the jobs and records their results, until the last one or Ctrl-C. Returns the exit code. */
export async function runAndRecord({ jobs, toDo, journal }: Run, flags: WorkforceFlags): Promise<number> {
  const statusLine = new StatusLine();
  const say = (message: string): void => {
    statusLine.clear();
    tell(message);
  };
  const workforce = await hire(flags, say);
  const progress = new Progress(toDo, journal?.earlier);
  const warned = new Set<string>();
  const record = async (job: Job, { status, json, fault, warnings = [] }: Answer): Promise<void> => {
    if (fault) say(`warning: line ${job.line} is "unknown". ${fault}`);
    for (const warning of warnings)
      if (warned.size < MOST_WARNINGS && !warned.has(warning)) {
        warned.add(warning);
        say(`warning: line ${job.line}: ${warning}`);
      }
    if (!journal && process.stdout.isTTY) statusLine.clear();
    if (journal) append(journal, job, json);
    else await printJsonLine(json);
    progress.count(status);
  };
  if (progress.done > 0) tell(`Carrying on from ${journal?.path}: ${progress.describe()}.`);
  const endDisplay = display(progress, statusLine);
  const wasStopped = await interruptible(async (signal) => {
    await runJobs(withStats(jobs, flags.stats), workforce, record, signal);
    return signal.aborted;
  }).finally(endDisplay);
  if (wasStopped) {
    tell(`Stopped: ${progress.describe()}.${journal ? ' Run the same command again to carry on.' : ''}`);
    return EXIT.interrupted;
  }
  if (journal || progress.seconds >= LOG_SECONDS.first) tell(`Finished: ${progress.describe()}.`);
  return progress.counts.error > 0 ? EXIT.error : EXIT.yes;
}
