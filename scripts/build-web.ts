import { readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build } from 'esbuild';
import { licencesOf } from './licences.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Builds the page as static files that refer to each other by relative paths only. */
export async function buildWeb(outDirectory: string): Promise<void> {
  const outdir = resolve(ROOT, outDirectory);
  const common: BuildOptions = {
    absWorkingDir: ROOT,
    entryNames: '[name]',
    outdir,
    loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
    bundle: true,
    target: ['es2023', 'chrome117', 'firefox121', 'safari16.4'],
    minify: true,
    logLevel: 'warning',
  };
  // A person's form is one script and one style sheet, so that it can also be sent as a single file.
  await build({
    ...common,
    entryPoints: ['web/form.html', { in: 'web/form/main.tsx', out: 'form' }, 'web/styles/form.css'],
    format: 'iife',
  });
  const [script, style] = await Promise.all(
    ['js', 'css'].map((ending) => readFile(join(outdir, `form.${ending}`), 'utf8')),
  );
  const { metafile } = await build({
    ...common,
    entryPoints: ['web/index.html', 'web/icon.svg', 'web/main.tsx', 'web/styles/page.css', 'web/worker/worker.ts'],
    define: { FORM_SCRIPT: JSON.stringify(script), FORM_STYLE: JSON.stringify(style) },
    splitting: true,
    format: 'esm',
    metafile: true,
  });
  await writeFile(join(outdir, 'licences.txt'), await licencesOf(metafile));
}
