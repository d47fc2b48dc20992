// The files that `solve` writes. They are checked before the work starts, and written whatever becomes of the others.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';
import { InputError } from '../problem/errors.js';
import type { Instance } from '../problem/instance.js';
import { FILE_FORMATS, type FileFormat, resultFile } from '../report/files.js';
import type { Solved } from '../report/solve-report.js';
import { tell } from './outcome.js';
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

export class ResultFiles {
  /** What to tell the user once the result has been printed. */
  private readonly news: string[] = [];
  private hasFailed = false;

  constructor(
    private readonly outputs: readonly string[],
    private readonly certificate: string | undefined,
    inputs: readonly string[],
  ) {
    outputs.forEach(formatOf);
    checkOutputs(certificate === undefined ? outputs : [...outputs, certificate], inputs);
  }

  async write(instance: Instance, result: Solved): Promise<void> {
    if (this.certificate !== undefined) this.saveCertificate(this.certificate, result);
    const remark = result.status !== 'found' && result.alternative ? ', with the alternative' : '';
    for (const path of this.outputs) this.save(path, await resultFile(formatOf(path), instance, result), remark);
  }

  /** Says what became of each file, and returns whether all writes went well. */
  announce(): boolean {
    this.news.forEach(tell);
    return !this.hasFailed;
  }

  private saveCertificate(path: string, { status, certificate }: Solved): void {
    const cause = status === 'unknown' ? 'there is no verdict to prove' : 'the run ended before the proof was done';
    if (certificate) this.save(path, `${JSON.stringify(certificate)}\n`);
    else this.news.push(`warning: ${path} was not written: ${cause}. A longer --time-limit may help.`);
  }

  private save(path: string, content: string | Uint8Array, remark = ''): void {
    try {
      writeAtomically(path, content);
      this.news.push(`Wrote ${path}${remark}.`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.news.push(`error: ${error.message} ${rescue(path, content)}`);
      this.hasFailed = true;
    }
  }
}
