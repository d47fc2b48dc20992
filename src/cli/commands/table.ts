import type { Command } from 'commander';

interface CommandEntry {
  readonly summary: string;
  /** `define` adds the arguments, flags and action. Only the command that was asked for is loaded. */
  load(): Promise<{ define(command: Command): void }>;
}

/** In the order of `evenhand --help`. */
export const COMMANDS: Readonly<Record<string, CommandEntry>> = {};
