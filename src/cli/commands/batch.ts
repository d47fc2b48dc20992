import { createReadStream, statSync } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import type { Command } from 'commander';
import type { Job } from '../../experiments/jobs.js';
import type { Journal } from '../../experiments/journal.js';
import { readLines } from '../../experiments/lines.js';
import { jobsFlag, queueFlag, statsFlag } from '../experiments/flags.js';
import { runAndRecord, type WorkforceFlags } from '../experiments/run.js';
import { fileError } from '../file-error.js';
import { sourceName } from '../read-source.js';
import { checkOutputs } from '../write-file.js';

interface Flags extends WorkforceFlags {
  readonly output?: string;
}

const HELP = `
A request is one line of JSON. Only "instance" is needed:
  {"id": 1, "instance": {"counts": [3, 1], "values": [[1, 5], [2, 4]]}, "fair": ["ef1"], "timeLimit": 10}
It may also have "efficient", "objective", "gap" and "method", and "alternative", "polish" or "stats" set to true.

Results come one a line as each finishes, with the request's "id", its "line" and the "ms" spent solving.
A bad line gets an "error" result and the run goes on. The exit code is then 2, and otherwise 0.

Examples:
  evenhand batch requests.jsonl
  evenhand batch requests.jsonl --output results.jsonl   run it again to carry on after a stop
  evenhand generate portfolio --instances 100 | evenhand batch -`;

async function* jobsIn(file: string, signal: AbortSignal): AsyncGenerator<Job> {
  try {
    yield* readLines(addAbortSignal(signal, file === '-' ? process.stdin : createReadStream(file)));
  } catch (error) {
    throw fileError('read', sourceName(file), error);
  }
}

async function openJournal(output: string, input: string): Promise<Journal> {
  checkOutputs([output], [input]);
  const { Journal } = await import('../../experiments/journal.js');
  return Journal.open(output).catch((error) => Promise.reject(fileError('write', output, error)));
}

/** A pipe can be read only once, so it cannot be counted beforehand. */
function canBeCounted(file: string): boolean {
  try {
    return file !== '-' && statSync(file).isFile();
  } catch (error) {
    throw fileError('read', file, error);
  }
}

async function count(jobs: AsyncIterable<Job>): Promise<number> {
  let total = 0;
  for await (const _ of jobs) total++;
  return total;
}

async function batch(file: string, flags: Flags): Promise<void> {
  const isCounted = canBeCounted(file);
  const journal = flags.output === undefined ? undefined : await openJournal(flags.output, file);
  const reading = new AbortController();
  const remaining = () => journal?.remaining(jobsIn(file, reading.signal)) ?? jobsIn(file, reading.signal);
  try {
    // This first reading also finds an output that belongs to other requests, before anything is added to it.
    const toDo = isCounted ? await count(remaining()) : undefined;
    process.exitCode = await runAndRecord({ jobs: remaining(), toDo, journal }, flags);
  } finally {
    reading.abort();
    journal?.close();
  }
}

export function define(command: Command): void {
  command
    .argument('<requests>', 'a file of JSON Lines, or - for standard input')
    .option('-o, --output <file>', 'add the results to this file, and skip the requests that it already answers')
    .option('--json', 'changes nothing: the results are always JSON, one a line')
    .addOption(statsFlag())
    .addOption(jobsFlag())
    .addOption(queueFlag())
    .addHelpText('after', HELP)
    .action(batch);
}
