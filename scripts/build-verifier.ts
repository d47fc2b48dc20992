// Builds the verifier as one file for people to read: the sources in order, with their comments, and without their types
// or anything that it does not use. esbuild would drop the comments, so this takes the compiler and Rollup.
import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { rollup } from 'rollup';

const ENTRY = 'cli/verify-alone';
const TITLE = `// The verifier of Evenhand's certificates (MIT licence): node verify.mjs INSTANCE.json CERTIFICATE.json
// docs/certificates.md says what it proves. Each part below is named after its source. To read it, start at the end.
import { readFileSync } from 'node:fs';
`;

function runTool(tool: string, program: string, ...flags: string[]): Promise<unknown> {
  const folder = dirname(createRequire(import.meta.url).resolve(`${tool}/package.json`));
  return promisify(execFile)(process.execPath, [join(folder, 'bin', program), ...flags]);
}

/** Enough of a line to know it again once its types are gone. */
const startOf = (line: string): string =>
  /^[^(:<=]*/.exec(line.trim().replace(/^(export|private|protected) /, ''))?.[0].trim() ?? '';

/** The compiler takes out the empty lines. This puts them back where the source has them. */
function spaced(code: string, source: string): string {
  const starts = new Set(source.split('\n\n').map((paragraph) => startOf(paragraph.split('\n')[0])));
  const opensParagraph = (line: string): boolean => starts.has(startOf(line)) && !/^\s*(return|for|if)\b/.test(line);
  return code.replace(/(?<=[;}]\n).+/g, (line) => (opensParagraph(line) ? `\n${line}` : line));
}

async function sectionOf(file: string, code: string): Promise<string> {
  const source = await readFile(file, 'utf8');
  const [opening] = /^(\/\/.*\n)*/.exec(source) ?? [];
  const body = spaced(code.replace(/^(\/\/.*\n)*/, '').trim(), source);
  return `\n// ==== ${file.replaceAll('\\', '/')}\n${opening}${opening && '\n'}${body}\n`;
}

export async function buildVerifier(outdir: string): Promise<void> {
  const stripped = await mkdtemp(join(tmpdir(), 'evenhand-verifier-'));
  try {
    const flags = ['--ignoreConfig', '--noCheck', '--target', 'es2023', '--module', 'esnext', '--rootDir', 'src'];
    await runTool(
      'typescript',
      'tsc',
      ...flags,
      '--useDefineForClassFields',
      'false',
      '--outDir',
      stripped,
      `src/${ENTRY}.ts`,
    );
    const bundle = await rollup({
      input: join(stripped, `${ENTRY}.js`),
      external: ['node:fs'],
      treeshake: { moduleSideEffects: false },
    });
    const [{ modules }] = (await bundle.generate({ format: 'es' })).output;
    const sections = Object.entries(modules).map(([file, { code }]) =>
      code ? sectionOf(join('src', relative(stripped, file).replace(/js$/, 'ts')), code) : '',
    );
    const draft = join(stripped, 'verify.mjs');
    await writeFile(draft, TITLE + (await Promise.all(sections)).join(''));
    await runTool('@biomejs/biome', 'biome', 'format', '--write', '--vcs-enabled=false', draft);
    await mkdir(outdir, { recursive: true });
    await writeFile(join(outdir, 'verify.mjs'), await readFile(draft));
  } finally {
    await rm(stripped, { recursive: true, force: true });
  }
}
