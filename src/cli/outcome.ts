// How a command speaks and ends. Codes 0 and 1 are verdicts, so nothing but a verdict may end with them.
import { InputError } from '../problem/errors.js';
import { safeJson, visibleLines } from '../report/user-text.js';

export const EXIT = {
  /** Found, holds, proved, valid, or simply done. */
  yes: 0,
  no: 1,
  error: 2,
  unknown: 3,
  fault: 70,
  interrupted: 130,
  brokenPipe: 141,
} as const;

const words = process.argv.slice(2);
const wantsJson = words.slice(0, words.includes('--') ? words.indexOf('--') : undefined).includes('--json');
let hasPrinted = false;

/** Writes to standard output. The exit code comes first, so that it stands even if the reader has gone. */
export function print(text: string, exitCode: number): void {
  process.exitCode = exitCode;
  hasPrinted = true;
  process.stdout.write(text);
}

export const printJson = (document: unknown, exitCode: number): void =>
  print(`${safeJson(JSON.stringify(document))}\n`, exitCode);

/** A line on standard error. It may quote users' text. */
export function tell(message: string): void {
  process.stderr.write(`${visibleLines(message)}\n`);
}

export const warn = (message: string): void => tell(`warning: ${message}`);

export function usageError(message: string, command: string | false): InputError {
  const help = command ? `evenhand ${command} --help` : 'evenhand --help';
  return new InputError(`${message.replace(/^error: /, '')}\nSee "${help}".`);
}

/** Ends the command with a message and no stack trace, unless `EVENHAND_DEBUG` asks for one. */
export function reportFailure(error: unknown): void {
  const isBadInput = error instanceof InputError;
  const cause = error instanceof Error ? error.message : String(error);
  const message = isBadInput
    ? cause
    : `internal fault: ${cause}\nThis is a bug in evenhand, and no verdict. EVENHAND_DEBUG=1 shows where it happened.`;
  process.exitCode = isBadInput ? EXIT.error : EXIT.fault;
  if (wantsJson && !hasPrinted) printJson({ status: 'error', allocation: null, message }, process.exitCode);
  tell(`error: ${message}`);
  if (process.env.EVENHAND_DEBUG && error instanceof Error) tell(error.stack ?? '');
}

/** Catches what no `try` can: faults in callbacks, and standard streams that fail. */
export function guardProcess(): void {
  process.on('uncaughtException', (error) => {
    reportFailure(error);
    process.exit();
  });
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit(process.exitCode ?? EXIT.brokenPipe);
    tell(`error: cannot write to standard output (${error.code}).`);
    process.exit(EXIT.error);
  });
  // With nowhere left to complain, the work goes on.
  process.stderr.on('error', () => {});
}
