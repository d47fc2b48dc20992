// The files that `solve` writes. They are checked before the work starts, and written whatever becomes of the others.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';
import { omissionsOf } from '../certify/omissions.js';
import { InputError } from '../problem/errors.js';
import { counted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { FILE_FORMATS, type FileFormat, personalPages, resultFile } from '../report/files.js';
import type { Solved } from '../report/offers.js';
import type { Outline } from '../report/outline.js';
import type { Particulars } from '../report/report.js';
import { tell } from './outcome.js';
import { type PageFile, pageFiles } from './page-files.js';
import { checkOutputs, writeAtomically } from './write-file.js';

const OTHER_ENDINGS: Readonly<Record<string, FileFormat>> = { '.htm': 'html', '.markdown': 'md' };

function formatOf(path: string): FileFormat {
  const ending = extname(path).toLowerCase();
  const format = FILE_FORMATS.find((name) => `.${name}` === ending) ?? OTHER_ENDINGS[ending];
  if (format) return format;
  const endings = FILE_FORMATS.map((name) => `.${name}`).join(', ');
  throw new InputError(`--output ${path}: the ending of the name chooses the format. Use one of ${endings}.`);
}

/** The folder may have gone, or its disk filled up, during a long run. */
function rescue(path: string, content: string | Uint8Array): string {
  try {
    const refuge = join(mkdtempSync(join(tmpdir(), 'evenhand-')), basename(path));
    writeFileSync(refuge, content);
    return `It was saved as ${refuge} instead.`;
  } catch {
    return 'It could not be saved in the temporary folder either.';
  }
}

export interface FileFlags {
  readonly output?: readonly string[];
  readonly certificate?: string;
  readonly pages?: string;
}

export class ResultFiles {
  /** What to tell the user once the result has been printed. */
  private readonly news: string[] = [];
  private hasFailed = false;
  private readonly pages: readonly PageFile[];

  constructor(
    private readonly instance: Instance,
    private readonly flags: FileFlags,
    inputs: readonly string[],
  ) {
    const { output = [], certificate, pages } = flags;
    output.forEach(formatOf);
    this.pages = pages === undefined ? [] : pageFiles(pages, instance.agents);
    checkOutputs(
      [...output, ...this.pages.map(({ path }) => path), ...(certificate === undefined ? [] : [certificate])],
      inputs,
    );
  }

  /** `outlined` is asked for only by the files that have words in them. */
  async write(result: Solved, particulars: Particulars, outlined: () => Outline): Promise<void> {
    const { instance } = this;
    const { output = [], certificate, pages } = this.flags;
    if (certificate !== undefined) this.saveCertificate(certificate, result);
    const remark = result.status !== 'found' && result.alternative ? ', with the next best' : '';
    for (const path of output) {
      const content = await resultFile(formatOf(path), instance, result, particulars, outlined);
      if (this.save(path, content)) this.news.push(`Wrote ${path}${remark}.`);
    }
    let written = 0;
    for (const { path, agents } of this.pages) {
      if (this.save(path, await personalPages(instance, result, agents, particulars, outlined())))
        written += agents.length;
    }
    if (written > 0)
      this.news.push(`Wrote ${counted(written, "person's own page", "people's own pages")} to ${pages}.`);
  }

  /** Says what became of each file, and returns whether all writes went well. */
  announce(): boolean {
    this.news.forEach(tell);
    return !this.hasFailed;
  }

  private saveCertificate(path: string, result: Solved): void {
    const { status, certificate } = result;
    const cause = status === 'unknown' ? 'there is no verdict to prove' : 'the run ended before the proof was done';
    if (!certificate) this.news.push(`warning: ${path} was not written: ${cause}. A longer --time-limit may help.`);
    if (!certificate || !this.save(path, `${JSON.stringify(certificate)}\n`)) return;
    this.news.push(`Wrote ${path}.`);
    const omitted = omissionsOf(certificate, result.status === 'found' ? {} : result).join(' or ');
    if (omitted)
      this.news.push(`warning: ${path} proves the verdict, but not ${omitted}: that would have taken longer.`);
  }

  private save(path: string, content: string | Uint8Array): boolean {
    try {
      writeAtomically(path, content);
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.news.push(`error: ${error.message} ${rescue(path, content)}`);
      this.hasFailed = true;
      return false;
    }
  }
}
