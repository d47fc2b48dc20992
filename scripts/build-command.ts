// The command is one CommonJS file. As some fifty ES modules, it takes longer to load than to solve a small instance.
import { readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { licencesOf } from './licences.js';
import { trialRun } from './trial-run.js';

/** Packages that `require` cannot load, and those that every run needs. The rest are required on demand. */
const BUNDLED = [
  'commander',
  'd3-scale',
  'd3-shape',
  'fastest-levenshtein',
  'get-east-asian-width',
  'jsonc-parser',
  'papaparse',
  'saxen',
];
const COMMON_JS = { format: 'cjs', platform: 'node', target: 'node20', logLevel: 'warning' } as const;

/** Takes the parser's ES build, less the tables that only its formatter needs, which are slow to set up. */
const LEAN_JSON_PARSER: Plugin = {
  name: 'lean-json-parser',
  setup({ onResolve }) {
    const folder = resolve('node_modules/jsonc-parser/lib/esm');
    onResolve({ filter: /^jsonc-parser$/ }, () => ({ path: join(folder, 'main.js') }));
    onResolve({ filter: /^\.\/string-intern$/ }, () => ({
      path: join(folder, 'impl/string-intern.js'),
      sideEffects: false,
    }));
  },
};

/** One character beyond ASCII makes Node decode the whole file slowly, and esbuild leaves those in regular expressions. */
const inAscii = (code: string): string =>
  code.replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

export async function buildCommand(outdir: string): Promise<void> {
  const { version, dependencies, peerDependencies } = JSON.parse(await readFile('package.json', 'utf8'));
  const launcher = resolve(outdir, 'main.js');
  await build({ ...COMMON_JS, entryPoints: ['src/cli/launch.ts'], outfile: launcher });
  const { outputFiles, metafile } = await build({
    ...COMMON_JS,
    entryPoints: ['src/cli/main.ts'],
    bundle: true,
    external: Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !BUNDLED.includes(name)),
    // A script that is run from bytecode has no `import()`.
    supported: { 'dynamic-import': false },
    plugins: [LEAN_JSON_PARSER],
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: 'none',
    define: { PACKAGE_VERSION: JSON.stringify(version), 'import.meta.url': 'FILE_URL' },
    write: false,
    metafile: true,
  });
  await writeFile(join(outdir, 'command.js'), inAscii(outputFiles[0].text));
  await writeFile(join(outdir, 'package.json'), '{ "type": "commonjs" }\n');
  await writeFile(join(outdir, 'licences.txt'), await licencesOf(metafile));
  trialRun(launcher);
}
