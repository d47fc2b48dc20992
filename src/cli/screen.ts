import type { Screen } from '../report/render/terminal.js';

const FEWEST_COLUMNS = 20;

function wantsColour(isTerminal: boolean, { NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv): boolean {
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return !['0', 'false'].includes(FORCE_COLOR);
  return isTerminal && TERM !== 'dumb';
}

/** In a pipe, lines stay whole for `grep` unless `COLUMNS` sets a width. */
export function screenOf(stream: NodeJS.WriteStream = process.stdout, env = process.env): Screen {
  const columns = Number.parseInt(env.COLUMNS ?? '', 10) || (stream.isTTY ? stream.columns || 80 : Infinity);
  return { columns: Math.max(FEWEST_COLUMNS, columns), colour: wantsColour(stream.isTTY, env) };
}
