import type { CheckOptions, Failure, Progress } from '../api/result.js';
import { InputError } from '../problem/errors.js';
import { interruptible } from './interrupt.js';
import { tell } from './outcome.js';
import { StatusLine } from './status-line.js';

const ACTIVITIES: Readonly<Record<Progress['phase'], string>> = {
  searching: 'Searching',
  optimising: 'Optimising',
  alternative: 'Looking for the next best',
  certifying: 'Writing the proof',
  checking: 'Checking',
};

const isFailure = (result: object): result is Failure => 'status' in result && result.status === 'error';

/** Calls the library with progress on a terminal and with Ctrl-C as its signal. Bad input is thrown. */
export function watchedRun<Result extends object>(
  timeLimit: number,
  call: (options: CheckOptions) => Promise<Result | Failure>,
): Promise<Result> {
  const status = new StatusLine();
  const onProgress = ({ phase, seconds }: Progress): void =>
    status.show(`${ACTIVITIES[phase]}: ${seconds.toFixed(1)} s of ${timeLimit} s. Ctrl-C stops.`);
  return interruptible(async (signal) => {
    const result = await call({ timeLimit, signal, onProgress }).finally(() => status.clear());
    if (signal.aborted) tell('Interrupted.');
    if (isFailure(result)) throw new InputError(result.message);
    return result;
  });
}
