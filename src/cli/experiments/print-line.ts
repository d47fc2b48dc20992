import { once } from 'node:events';
import { safeJson } from '../../report/user-text.js';

let drained: Promise<unknown> | undefined;

/** Waits for a slow reader, so that output does not pile up in memory. */
export async function printJsonLine(json: string): Promise<void> {
  if (!process.stdout.write(`${safeJson(json)}\n`)) {
    drained ??= once(process.stdout, 'drain').finally(() => {
      drained = undefined;
    });
  }
  await drained;
}
