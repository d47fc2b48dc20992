import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import zlib from 'node:zlib';
import { trialRun } from '../../scripts/trial-run.js';
import { COMMAND, scratchFolder } from '../support/command.js';

const WITH_BYTECODE = { skip: !zlib.crc32 && 'this Node uses no bytecode' };

function copyOfCommand() {
  const folder = scratchFolder();
  cpSync(dirname(COMMAND), folder, { recursive: true });
  const bytecode = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.bin')),
  );
  const help = () => spawnSync(process.execPath, [join(folder, 'main.js'), '--help'], { encoding: 'utf8' });
  return { source: join(folder, 'command.js'), bytecode, help };
}

test('the built command runs from its bytecode', WITH_BYTECODE, () => {
  const program = 'console.error(require(process.argv[1]).script.cachedDataRejected)';
  const { stderr } = spawnSync(process.execPath, ['--eval', program, COMMAND, 'help'], { encoding: 'utf8' });
  assert.equal(stderr, 'false\n');
});

test('a changed source of the same length is run, and not the old bytecode', WITH_BYTECODE, () => {
  const { source, help } = copyOfCommand();
  writeFileSync(source, readFileSync(source, 'utf8').replace('Divides indivisible', 'DIVIDES indivisible'));
  assert.match(help().stdout, /DIVIDES/);
});

test('bytecode that is damaged, cut short or unreadable is passed over in silence', WITH_BYTECODE, () => {
  const { bytecode, help } = copyOfCommand();
  const [sound, expected] = [readFileSync(bytecode), help().stdout];
  for (const damage of [
    () => writeFileSync(bytecode, Buffer.from(sound).fill(0xff, 100, 50_000)),
    () => writeFileSync(bytecode, sound.subarray(0, sound.length >> 1)),
    () => writeFileSync(bytecode, ''),
    () => [rmSync(bytecode), mkdirSync(bytecode)],
  ]) {
    damage();
    const { status, stdout, stderr } = help();
    assert.deepEqual([status, stdout, stderr], [0, expected, '']);
  }
});

test("the build's trial run takes no crash for a verdict", () => {
  const launcher = join(scratchFolder(), 'main.cjs');
  const attempt = (code) => () => {
    writeFileSync(launcher, `exports.saveBytecode = () => {}; ${code}`);
    trialRun(launcher);
  };
  assert.doesNotThrow(attempt('console.log("None"); process.exitCode = 1;'));
  assert.throws(attempt('throw new Error("at once");'), /at once/);
  assert.throws(
    attempt('if (require.main === module) throw new Error("from bytecode"); console.log("None");'),
    /from bytecode/,
  );
});
