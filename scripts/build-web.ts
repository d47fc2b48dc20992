import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Metafile } from 'esbuild';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Bundling copies other people's code and typefaces into the page, and their licences ask to travel with them. */
async function licencesOf({ inputs }: Metafile): Promise<string> {
  const folders = new Set(Object.keys(inputs).flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().map(async (relative) => {
    const folder = join(ROOT, relative);
    const { name, license } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
    const file = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} (${license})\n\n${file ? await readFile(join(folder, file), 'utf8') : ''}`;
  });
  const own = `evenhand\n\n${await readFile(join(ROOT, 'LICENSE'), 'utf8')}`;
  return [own, ...(await Promise.all(notices))].join(`\n${'-'.repeat(80)}\n\n`);
}

/** Builds the page as static files that refer to each other by relative paths only. */
export async function buildWeb(outDirectory = 'dist/web'): Promise<void> {
  const outdir = resolve(ROOT, outDirectory);
  await rm(outdir, { recursive: true, force: true });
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
