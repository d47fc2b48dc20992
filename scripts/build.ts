// Builds dist/: the library, the command and its worker threads, the type declarations and the web page.
// Files are replaced one by one and atomically, so a command that is running from dist/ is not disturbed.
import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readdir, rename, rm, stat } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { buildCommand } from './build-command.js';
import { buildWeb } from './build-web.js';

const LIBRARIES = ['src/index.ts', 'src/pilp/index.ts'];
/** How long a file of an earlier build is kept for the commands that may still load it. */
const GRACE_MS = 10 * 60_000;

async function filesIn(directory: string): Promise<string[]> {
  const entries = await readdir(directory, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath ?? entry.path, entry.name));
}

async function buildCode(outdir: string): Promise<void> {
  const workers = (await filesIn('src')).filter((file) => file.endsWith('.worker.ts'));
  await build({
    entryPoints: [...LIBRARIES, ...workers],
    outdir,
    outbase: 'src',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    platform: 'neutral',
    target: 'node20',
    logLevel: 'warning',
  });
}

async function buildDeclarations(outDir: string): Promise<void> {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  await promisify(execFile)(process.execPath, [tsc, '--project', 'tsconfig.build.json', '--outDir', outDir]);
}

async function publish(staging: string): Promise<void> {
  const isChunk = (file: string): number => Number(dirname(file).endsWith('chunks'));
  const chunksFirst = (await filesIn(staging)).sort((left, right) => isChunk(right) - isChunk(left));
  for (const file of chunksFirst) {
    const target = join('dist', file.slice(staging.length));
    await mkdir(dirname(target), { recursive: true });
    await rename(file, target);
  }
  for (const file of await filesIn('dist')) {
    const written = await stat(file).catch(() => null);
    if (written && written.mtimeMs < Date.now() - GRACE_MS) await rm(file, { force: true });
  }
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
await mkdir('node_modules/.cache', { recursive: true });
const staging = await mkdtemp('node_modules/.cache/evenhand-build-');
try {
  await Promise.all([
    buildCode(staging),
    buildCommand(join(staging, 'cli')),
    buildDeclarations(join(staging, 'types')),
    buildWeb(join(staging, 'web')),
  ]);
  await publish(staging);
} finally {
  await rm(staging, { recursive: true, force: true });
}
