import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Builds the page as static files that refer to each other by relative paths only. */
export async function buildWeb(outDirectory: string): Promise<void> {
  const outdir = resolve(ROOT, outDirectory);
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['web/index.html', 'web/icon.svg', 'web/main.tsx', 'web/styles/page.css', 'web/worker/worker.ts'],
    entryNames: '[name]',
    outdir,
    loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
    bundle: true,
    splitting: true,
    format: 'esm',
    target: ['es2023', 'chrome117', 'firefox121', 'safari16.4'],
    minify: true,
    metafile: true,
    logLevel: 'warning',
  });
  await writeFile(join(outdir, 'licences.txt'), await licencesOf(metafile));
}
