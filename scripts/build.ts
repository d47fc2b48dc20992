// Builds dist/: the library, the command and its worker threads, the type declarations, the verifier and the web page.
import { execFile } from 'node:child_process';
import { readdir, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { buildCommand } from './build-command.js';
import { buildVerifier } from './build-verifier.js';
import { buildWeb } from './build-web.js';

const LIBRARIES = ['src/index.ts', 'src/pilp/index.ts', 'src/proof/index.ts'];

async function buildLibrary(outdir: string): Promise<void> {
  const sources = await readdir('src', { recursive: true });
  const workers = sources.filter((file) => file.endsWith('.worker.ts')).map((file) => join('src', file));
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

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
await rm('dist', { recursive: true, force: true });
await Promise.all([
  buildLibrary('dist'),
  buildCommand('dist/cli'),
  buildDeclarations('dist/types'),
  buildVerifier('dist'),
  buildWeb('dist/web'),
]);
