import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const COMMAND = join(ROOT, 'dist/cli/main.js');

interface Settings {
  input?: string | Uint8Array;
  cwd?: string;
  env?: Record<string, string>;
}

/** Starts the built command. `ended` gives its exit code and all that it printed. */
export function start(args: string[], { input = '', cwd = ROOT, env = {} }: Settings = {}) {
  const { FORCE_COLOR, COLUMNS, NODE_TEST_CONTEXT, ...inherited } = process.env;
  const child = spawn(process.execPath, [COMMAND, ...args], { cwd, env: { ...inherited, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  // A command that refuses its arguments never reads its input.
  child.stdin.on('error', () => {}).end(input);
  const ended = new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve) =>
    child.on('close', (code) => resolve({ code, ...output })),
  );
  return { child, ended };
}

export const evenhand = (args: string[], settings?: Settings) => start(args, settings).ended;

/** An empty folder that is removed after the test, or after the file if made outside one. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'evenhand-'));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
