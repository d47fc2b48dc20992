// A file of results that is also the only record of what has been done. Each result is appended in one write, so a
// kill can at worst tear the last line, and there is no second file to fall out of step with the first.
import { createHash } from 'node:crypto';
import { appendFileSync, closeSync, createReadStream, fstatSync, ftruncateSync, openSync, readSync } from 'node:fs';
import { InputError } from '../problem/errors.js';
import { type Job, noCounts, STATUSES, type Status, totalOf, withFields } from './jobs.js';
import { LONGEST_LINE, readLines } from './lines.js';
import { isJson } from './request-id.js';

export interface Entry {
  readonly line: number;
  readonly status: Status;
  readonly ms: number;
  /** A fingerprint of the request, by which a resumed run knows that its input is the same. */
  readonly digest: string;
}

const RESULT_START = '{"id":';
const NEWLINE = 0x0a;

const digestOf = ({ text }: Job): string =>
  createHash('sha256')
    .update(text ?? '')
    .digest('hex')
    .slice(0, 8);

const notOurs = (path: string, place: string): InputError =>
  new InputError(`${path}, ${place}: this is not a result of an earlier run. Choose another name for the output.`);

function parseEntry(text: string | null): Entry | null {
  try {
    const entry = JSON.parse(text ?? '');
    const isEntry =
      entry.line >>> 0 === entry.line && STATUSES.includes(entry.status) && /^[\da-f]{8}$/.test(entry.digest);
    return isEntry ? entry : null;
  } catch {
    return null;
  }
}

/** The results in the file, or in its first `size` bytes. */
export async function* readJournal(path: string, size = Infinity): AsyncGenerator<Entry> {
  if (size === 0) return;
  for await (const { line, text } of readLines(createReadStream(path, { end: size - 1 }))) {
    const entry = parseEntry(text);
    if (!entry) throw notOurs(path, `line ${line}`);
    yield entry;
  }
}

/** The size of the file without a torn last line. */
function wholeLinesSize(descriptor: number): number {
  const block = Buffer.alloc(2 ** 16);
  let size = 0;
  for (let end = fstatSync(descriptor).size; end > 0 && size === 0; end -= block.length) {
    const start = Math.max(0, end - block.length);
    const newline = block.subarray(0, readSync(descriptor, block, 0, end - start, start)).lastIndexOf(NEWLINE);
    if (newline >= 0) size = start + newline + 1;
  }
  return size;
}

/** Whether the bytes from `start` to `end` can be what a kill left of a result, so that it is safe to drop them. */
function isTornResult(descriptor: number, start: number, end: number): boolean {
  const bytes = Buffer.alloc(Math.min(end - start, LONGEST_LINE));
  const text = bytes.toString('utf8', 0, readSync(descriptor, bytes, 0, bytes.length, start));
  return RESULT_START.startsWith(text.slice(0, RESULT_START.length)) && (!isJson(text) || parseEntry(text) !== null);
}

export class Journal {
  /** Of the results that were there when it was opened. */
  readonly earlier = noCounts();
  /** By line of the input. Numbers take much less room than their text. */
  private readonly digests: number[] = [];

  private constructor(
    readonly path: string,
    private readonly descriptor: number,
    private size: number,
  ) {}

  /** Creates the file, or reads what an earlier run left in it. Any other file is refused, and left as it is. */
  static async open(path: string): Promise<Journal> {
    const descriptor = openSync(path, 'a+');
    if (!fstatSync(descriptor).isFile()) throw new InputError(`${path} is not a plain file. Choose another output.`);
    const sizeAtFirst = fstatSync(descriptor).size;
    const journal = new Journal(path, descriptor, wholeLinesSize(descriptor));
    for await (const { line, status, digest } of readJournal(path, journal.size)) {
      if (journal.digests[line] === undefined) journal.earlier[status]++;
      journal.digests[line] = Number.parseInt(digest, 16);
    }
    journal.expectSize(sizeAtFirst);
    if (!isTornResult(descriptor, journal.size, sizeAtFirst)) throw notOurs(path, 'last line');
    if (journal.size < sizeAtFirst) ftruncateSync(descriptor, journal.size);
    return journal;
  }

  /** The last line of the input that had a result when the file was opened, or 0. */
  get lastLine(): number {
    return Math.max(0, this.digests.length - 1);
  }

  /** The jobs that have no result yet. */
  async *remaining(jobs: AsyncIterable<Job> | Iterable<Job>): AsyncGenerator<Job> {
    let unmatched = totalOf(this.earlier);
    for await (const job of jobs) {
      const digest = this.digests[job.line];
      if (digest === undefined) yield job;
      else if (digest === Number.parseInt(digestOf(job), 16)) unmatched--;
      else
        throw new InputError(
          `${this.path} holds a result for another request on line ${job.line}. ` +
            `Choose another name for the output, or delete the result with "line":${job.line} to have it solved again.`,
        );
    }
    if (unmatched > 0)
      throw new InputError(
        `${this.path} holds results for requests that are not in this run. Choose another name for the output.`,
      );
  }

  append(job: Job, json: string): void {
    const bytes = Buffer.from(`${withFields(json, { ...job.labels, digest: digestOf(job) })}\n`);
    this.expectSize(this.size);
    appendFileSync(this.descriptor, bytes);
    this.size += bytes.length;
  }

  close(): void {
    closeSync(this.descriptor);
  }

  /** Notices a second run on the same file, without a lock that a killed run would leave behind. */
  private expectSize(size: number): void {
    if (fstatSync(this.descriptor).size === size) return;
    throw new InputError(`Another program is writing to ${this.path}. Let it finish, or choose another output.`);
  }
}
