import { spawnSync } from 'node:child_process';

const SOLVE = ['solve', 'examples/household.csv'];
/** V8 compiles a function when it is first called, so the bytecode is taken at the end of a run. */
const SAVING = ['--eval', "process.on('exit', require(process.argv[1]).saveBytecode)"];

/** Has the built command save its bytecode, and throws unless it then prints the same report from that. */
export function trialRun(launcher: string): void {
  const [first, second] = [SAVING, []].map((flags) =>
    spawnSync(process.execPath, [...flags, launcher, ...SOLVE], { encoding: 'utf8' }),
  );
  // 1 is the verdict "none", but also how Node ends after a crash.
  const isVerdict = [0, 1].includes(first.status ?? -1) && first.stdout !== '';
  if (!isVerdict || second.status !== first.status || second.stdout !== first.stdout)
    throw new Error(`The built command does not run:\n${first.stderr}${second.stderr}`);
}
