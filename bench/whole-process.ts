// Measures a whole process from the outside, as a user would.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const COMMAND = join(ROOT, 'dist/cli/main.js');

/** Preloaded, it reports the peak resident memory so far, in KiB, on descriptor 3. */
const MEMORY_PROBE = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  const report = () => writeSync(3, process.resourceUsage().maxRSS + '\\n');
  if (isMainThread) process.on('exit', report), setInterval(report, 100).unref();
`)}`;

interface Observers {
  readonly onLine?: (line: string) => void;
  readonly onPeakMegabytes?: (megabytes: number) => void;
}

/** Runs Node with these arguments, and returns the milliseconds that it took. */
export async function timeNode(args: readonly string[], { onLine, onPeakMegabytes }: Observers = {}): Promise<number> {
  const startedAt = performance.now();
  const preload = onPeakMegabytes ? ['--import', MEMORY_PROBE] : [];
  const child = spawn(process.execPath, [...preload, ...args], { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  const eachLine = (descriptor: number, listener: (line: string) => void) =>
    createInterface(child.stdio[descriptor] as Readable).on('line', listener);
  const complaints: string[] = [];
  eachLine(1, (line) => onLine?.(line));
  eachLine(2, (line) => complaints.push(line));
  eachLine(3, (line) => onPeakMegabytes?.((Number(line) * 1024) / 1e6));
  const [code] = await once(child, 'close');
  // 0, 1 and 3 are found, none and unknown. Node itself also fails with 1, but not silently.
  const isVerdict = code === 0 || code === 3 || (code === 1 && complaints.length === 0);
  if (!isVerdict) throw new Error(`node ${args.join(' ')} ended with ${code}:\n${complaints.join('\n')}`);
  return performance.now() - startedAt;
}

const scratch = mkdtempSync(join(tmpdir(), 'evenhand-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Writes one document a line to a file that lasts until the benchmark ends. */
export function scratchFile(name: string, documents: readonly unknown[]): string {
  const path = join(scratch, name);
  writeFileSync(path, documents.map((document) => `${JSON.stringify(document)}\n`).join(''));
  return path;
}
