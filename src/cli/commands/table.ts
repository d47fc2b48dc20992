import type { Command } from 'commander';

interface CommandEntry {
  readonly summary: string;
  /** `define` adds the arguments, flags and action. Only the command that was asked for is loaded. */
  load(): Promise<{ define(command: Command): void }>;
}

/** In the order of `evenhand --help`. */
export const COMMANDS: Readonly<Record<string, CommandEntry>> = {
  solve: { summary: 'find a fair, efficient division, or prove there is none', load: () => import('./solve.js') },
  check: { summary: 'judge a division that you already have', load: () => import('./check.js') },
  verify: { summary: 'check a certificate without trusting the solver', load: () => import('./verify.js') },
  convert: { summary: 'print any input file as JSON', load: () => import('./convert.js') },
  template: { summary: 'write a spreadsheet to fill in', load: () => import('./template.js') },
  pilp: { summary: 'decide a parametric integer program', load: () => import('./pilp.js') },
  export: { summary: 'write an instance as a sentence for another solver', load: () => import('./export.js') },
  serve: { summary: 'open the web page on this computer', load: () => import('./serve.js') },
  batch: { summary: 'solve many requests, on all cores', load: () => import('./batch.js') },
  generate: { summary: 'print random requests for "batch"', load: () => import('./generate.js') },
  sweep: { summary: 'run a grid of experiments, and chart the results', load: () => import('./sweep.js') },
  worker: { summary: 'solve the jobs of a Redis queue', load: () => import('./worker.js') },
};
