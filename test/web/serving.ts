import assert from 'node:assert/strict';
import { once } from 'node:events';
import { start } from '../support/command.js';

/** Runs `evenhand serve` on a free port. The caller ends it. */
export async function startServing() {
  const server = start(['serve', '--port', '0']);
  const failure = server.ended.then(({ stderr }) => [stderr]);
  const [greeting] = await Promise.race([once(server.child.stdout, 'data'), failure]);
  return { ...server, address: new URL(/http:\S+/.exec(greeting)?.[0] ?? assert.fail(greeting)) };
}
