// Compiles and runs the examples of the README and the manual. Needs bash and Z3.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { test } from 'node:test';
import { COMMAND, ROOT, scratchFolder } from '../support/command.js';
import { assertCompiles, consumerProject } from './consumer.js';

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
/** These install, wait for a browser, or name a server that is not ours. Other suites try them on their own. */
const NOT_RUN = /\b(npm|npx|git|serve)\b|--queue|:\/\//;
const WAITS_FOR_PEOPLE = /once the replies/;
const SETTINGS = { encoding: 'utf8', timeout: 300_000, maxBuffer: Infinity } as const;

function blocksOf(page) {
  const text = readFileSync(join(ROOT, page), 'utf8');
  return [...text.matchAll(/^ *```(\w*)\n(.*?)^ *```/gms)].map(({ 1: language, 2: code, index }) => ({
    place: `${page}:${text.slice(0, index).split('\n').length}`,
    language,
    code,
  }));
}

const pages = PAGES.filter((page) => page.endsWith('.md')).map((page) => ({ page, blocks: blocksOf(page) }));
const programs = pages.flatMap(({ blocks }) => blocks).filter(({ language }) => /^(js|ts)$/.test(language));
const nameOf = ({ place }) => basename(place).replace('.md:', '-');
const squeezed = (text) => text.replace(/\s/g, '');

const project = consumerProject();
cpSync(join(ROOT, 'examples'), join(project, 'examples'), { recursive: true });

test('every program passes tsc --strict', () => {
  assert.ok(programs.length > 0);
  for (const program of programs) writeFileSync(join(project, `${nameOf(program)}.ts`), program.code);
  assertCompiles(
    project,
    programs.map((program) => `${nameOf(program)}.ts`),
  );
});

for (const program of programs)
  test(`the program at ${program.place} prints what the comments under its console.log say`, () => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [`${nameOf(program)}.js`], {
      ...SETTINGS,
      cwd: project,
    });
    assert.equal(status, 0, stderr);
    for (const [, comment] of program.code.matchAll(/console\.log.*\n((?: *\/\/.*\n)+)/g))
      assert.ok(squeezed(stdout).includes(squeezed(comment.replace(/^ *\/\//gm, ''))), `It printed:\n${stdout}`);
  });

/** A shell in a folder that has `examples/`, its files, and `evenhand` on the path. */
function readersShell() {
  const cwd = scratchFolder();
  for (const place of ['.', 'examples']) cpSync(join(ROOT, 'examples'), join(cwd, place), { recursive: true });
  symlinkSync(join(ROOT, 'dist'), join(cwd, 'dist'));
  mkdirSync(join(cwd, 'bin'));
  writeFileSync(join(cwd, 'bin/evenhand'), `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n`, {
    mode: 0o755,
  });
  const env = { ...process.env, PATH: join(cwd, 'bin') + delimiter + process.env.PATH };
  return { cwd, run: (line) => spawnSync('bash', ['-o', 'pipefail', '-c', line], { ...SETTINGS, cwd, env }) };
}

/** Makes the files that a command takes the reader to have: a workbook, a split, or what the page last showed. */
function provide({ cwd, run }, line, earlier) {
  const [, instance, second] =
    /\b(?:solve|check|verify|convert|export|pilp|batch|each) +([\w.-]+\.\w+)(?: +([\w-]+\.\w+))?/.exec(line) ?? [];
  const isMissing = (file) => file && !existsSync(join(cwd, file));
  if (isMissing(instance)) {
    const shown = earlier.findLast(({ language }) => instance.endsWith(`.${language}`));
    if (shown) writeFileSync(join(cwd, instance), shown.code);
    else if (instance.endsWith('.xlsx')) run(`evenhand template ${instance}`);
  }
  if (second?.startsWith('our-split.')) run(`evenhand solve ${instance} --output ${second}`);
}

function commandsOf({ language, code }) {
  const lines = code.replaceAll('\\\n', '').split('\n');
  const typed = language === 'console' ? lines.filter((line) => line.startsWith('$ ')) : lines;
  const commands = /^(sh|bash|console)$/.test(language) ? typed : [];
  return commands
    .filter((line) => !WAITS_FOR_PEOPLE.test(line))
    .map((line) => line.replace(/^(\$ |npm ci && )|(^|\s+)# .*/g, ''))
    .filter((line) => line && !NOT_RUN.test(line));
}

for (const { page, blocks } of pages)
  if (blocks.flatMap(commandsOf).length > 0)
    test(`the commands of ${page} run, one after another`, () => {
      const shell = readersShell();
      const failures = blocks.flatMap((block, index) =>
        commandsOf(block).flatMap((line) => {
          provide(shell, line, blocks.slice(0, index));
          const { status, stdout, stderr } = shell.run(line);
          // 1 and 3 are verdicts, if there is one to read.
          return status === 0 || ([1, 3].includes(status) && stdout !== '') ? [] : `${block.place}: ${line}\n${stderr}`;
        }),
      );
      assert.deepEqual(failures, []);
    });
