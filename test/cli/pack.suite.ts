// Installs the package outside the checkout, as users do. Needs npm, git and the registry.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { parseLines, toLines } from '../experiments/support.js';
import { ROOT, scratchFolder } from '../support/command.js';

/** What `npm run` sets would steer the inner npm back to the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_TEST|GIT_)/.test(name),
  ),
);

async function run(cwd, program, ...args) {
  const { stdout } = await promisify(execFile)(program, args, { cwd, env }).catch((error) =>
    assert.fail(`${error}${error.stdout}`),
  );
  return stdout;
}

const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];

const PROGRAM = `
import { solve, type SolveResult } from 'evenhand';
import { decide } from 'evenhand/pilp';

const result: SolveResult = await solve({ counts: [1, 2n], values: [[900, 100], [400, '300']] });
const copies: bigint = result.status === 'found' ? result.allocation[1][1] : -1n;
const verdict = await decide({ A: [[1]], integers: 0, Q: { matrix: [[1]], rhs: [5] } });
console.log(\`\${copies} \${verdict.status}\`);

export function misuse(): void {
  // @ts-expect-error An instance has values.
  solve({ counts: [1] });
  // @ts-expect-error A sentence is not a number.
  decide(1);
}
`;

/** A repository of the checkout's files as they are now, committed or not, with nothing built or installed. */
async function freshRepository() {
  const folder = scratchFolder();
  const files = (await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0');
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  await run(folder, 'git', 'init');
  await run(folder, 'git', 'add', '.');
  await run(
    folder,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-qm',
    'Snapshot',
  );
  return folder;
}

/** The first request is a partition problem that takes all its time. Only a second thread lets the other overtake it. */
async function assertTwoJobsAtOnce(folder, command) {
  const row = Array.from({ length: 60 }, (_, item) => `${7n ** BigInt(104 + item) % (10n ** 40n + 121n)}`);
  const requests = [{ instance: { values: [row, row, row] }, timeLimit: 5 }, { instance: { values: [[1], [1]] } }];
  writeFileSync(join(folder, 'requests.jsonl'), toLines(requests));
  const results = parseLines(await run(folder, command, 'batch', 'requests.jsonl', '--jobs', '2'));
  assert.deepEqual(
    results.map(({ line, status, message }) => [line, status, message]),
    [
      [2, 'none', undefined],
      [1, 'unknown', undefined],
    ],
  );
}

async function assertInstallWorks(source) {
  const project = scratchFolder();
  const installed = join(project, 'node_modules/evenhand');
  const evenhand = (...args) => run(project, join(project, 'node_modules/.bin/evenhand'), ...args);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  await run(project, 'npm', ...INSTALL, source);
  assert.ok(!existsSync(join(project, 'node_modules/bullmq')));
  assert.ok(existsSync(join(installed, 'dist/web/index.html')));

  const estate = join(installed, 'examples/estate.csv');
  assert.match(
    await evenhand('solve', estate, '--output', 'out.xlsx', '--certificate', 'proof.json'),
    /Found an envy-free/,
  );
  assert.match(await evenhand('check', estate, 'out.xlsx', '--fair', 'ef'), /passes every check/);
  assert.match(await evenhand('verify', estate, 'proof.json'), /is valid/);
  await assertTwoJobsAtOnce(project, join(project, 'node_modules/.bin/evenhand'));

  writeFileSync(join(project, 'program.ts'), PROGRAM);
  const tsc = join(ROOT, 'node_modules/.bin/tsc');
  await run(project, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'program.ts');
  assert.equal(await run(project, process.execPath, 'program.js'), '2 valid\n');
}

test('installed from npm pack, the command and a typed import work', async () => {
  const repository = await freshRepository();
  const destination = scratchFolder();
  symlinkSync(join(ROOT, 'node_modules'), join(repository, 'node_modules'));
  await run(repository, 'npm', 'pack', '--pack-destination', destination);
  await assertInstallWorks(join(destination, readdirSync(destination)[0]));
});

test('installed from a git URL, the command and a typed import work', async () => {
  await assertInstallWorks(`git+${pathToFileURL(await freshRepository())}`);
});

test('installed globally from a git URL, the command works, with its threads', async () => {
  const prefix = scratchFolder();
  await run(prefix, 'npm', ...INSTALL, '--global', '--prefix', prefix, `git+${pathToFileURL(await freshRepository())}`);
  await assertTwoJobsAtOnce(prefix, join(prefix, 'bin/evenhand'));
});
