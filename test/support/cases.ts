import { readFileSync } from 'node:fs';
import { solve } from '../../src/api/solve.js';
import type { Question } from './brute-force.js';

export interface Case extends Question {
  readonly id: string;
  readonly expected: { readonly status: 'found' | 'none'; readonly solutions?: number; readonly objective?: string[] };
}

export const readCases = (file: URL): Case[] =>
  readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const loadCases = (name: 'core' | 'huge' | 'notions' | 'extras' | 'limits' | 'money'): Case[] =>
  readCases(new URL(`../cases/${name}.jsonl`, import.meta.url));

/** With no time limit, so that a slow machine changes no verdict. */
export const answer = ({ instance, fair, efficient, objective }: Question) =>
  solve(instance, { fair, efficient, objective, alternative: false, timeLimit: Infinity });
