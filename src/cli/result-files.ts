// The files that `solve` writes. They are checked before the work starts, and written whatever becomes of the others.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';
import { InputError } from '../problem/errors.js';
import type { Instance } from '../problem/instance.js';
import { FILE_FORMATS, type FileFormat, resultFile } from '../report/files.js';
import type { Solved } from '../report/solve-report.js';
import { EXIT, tell, warn } from './outcome.js';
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
  private readonly news: (() => void)[] = [];

  constructor(
    private readonly outputs: readonly string[],
    private readonly certificate: string | undefined,
    inputs: readonly string[],
  ) {
    outputs.forEach(formatOf);
    checkOutputs(certificate === undefined ? outputs : [...outputs, certificate], inputs);
  }

  async write(instance: Instance, result: Solved): Promise<void> {
    const isAlternative = result.status !== 'found' && result.alternative !== undefined;
    for (const path of this.outputs)
      this.save(
        path,
        await resultFile(formatOf(path), instance, result),
        isAlternative ? ', with the alternative' : '',
      );
    const path = this.certificate;
    if (path === undefined) return;
    const cause =
      result.status === 'unknown' ? 'there is no verdict to prove' : 'the run ended before the proof was done';
    if (result.certificate) this.save(path, `${JSON.stringify(result.certificate)}\n`, '');
    else this.news.push(() => warn(`${path} was not written: ${cause}. A longer --time-limit may help.`));
  }

  /** A file that could not be written makes the exit code that of an error. */
  announce(): void {
    for (const announce of this.news) announce();
  }

  private save(path: string, content: string | Uint8Array, remark: string): void {
    try {
      writeAtomically(path, content);
      this.news.push(() => tell(`Wrote ${path}${remark}.`));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const outcome = rescue(path, content);
      this.news.push(() => {
        process.exitCode = EXIT.error;
        tell(`error: ${error.message} ${outcome}`);
      });
    }
  }
}
