import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

/** The whole lines only: a killed run may have torn the last. */
export const parseLines = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

export const toLines = (documents) => documents.map((document) => `${JSON.stringify(document)}\n`).join('');

export const resultsIn = (path) => (existsSync(path) ? parseLines(readFileSync(path, 'utf8')) : []);

/** What must be the same wherever the requests were solved, and however often the run was stopped. */
export const verdictsOf = (results) =>
  results
    .toSorted((left, right) => left.line - right.line)
    .map(({ id, status, allocation }) => ({ id, status, allocation }));

/** Waits for as long as it takes, unless the command that should bring it about has ended. */
export async function until({ child }, isSo) {
  while (!(await isSo())) {
    assert.equal(child.exitCode ?? child.signalCode, null, 'the command ended too early');
    await setTimeout(20);
  }
}

export async function kill({ child, ended }, signal = 'SIGKILL') {
  child.kill(signal);
  return await ended;
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}
