import { readGap } from '../api/options.js';
import type { SolveOptions } from '../api/result.js';
import { listedPart, reduce } from '../decide/pilp-method/sentence.js';
import { parseJson } from '../formats/json.js';
import { finish } from '../linear/task.js';
import { type RequestOptions, toRequest } from '../notions/request.js';
import { InputError } from '../problem/errors.js';
import type { InstanceInput } from '../problem/instance.js';
import { grouped } from '../problem/size-limits.js';
import { readInstance } from '../problem/validate.js';
import { LONGEST_LINE } from './lines.js';

const EXAMPLE = '{"id": 1, "instance": {"values": [[1, 2], [2, 1]]}}';

/** The types are the user's word: `solve` checks them. */
interface BatchRequest {
  readonly instance: InstanceInput;
  readonly options: SolveOptions;
}

/** Like every other number in a request, a time limit may be written as a string. */
const toSeconds = (given: unknown): unknown =>
  typeof given === 'string' && given.trim() !== '' ? Number(given) : given;

/** Takes the keys that a request may have, and ignores the rest. */
export function parseRequest(text: string | null): BatchRequest {
  if (text === null)
    throw new InputError(
      `it is longer than the limit of ${grouped(LONGEST_LINE)} characters. Put one request on each line.`,
    );
  // The JSON reader would ask whether the file is cut short, when it is far more often one document spread out.
  if (/[[{,:]/.test(text.slice(-1)))
    throw new InputError(`it ends in the middle of a value. Write each request on one line, as in ${EXAMPLE}.`);
  const { instance, fair, efficient, objective, gap, timeLimit, method, alternative, polish, stats } = Object(
    parseJson(text),
  );
  if (instance === undefined) throw new InputError(`there is no "instance". Write each request as in ${EXAMPLE}.`);
  const options = {
    fair,
    efficient,
    objective,
    gap,
    method,
    timeLimit: toSeconds(timeLimit),
    alternative: alternative ?? false,
    polish: polish ?? false,
    stats,
  };
  return { instance, options: options as SolveOptions };
}

/** Throws what solving the request would report as an error. */
export function checkRequest(
  given: RequestOptions & { readonly instance: InstanceInput; readonly method?: string; readonly gap?: string },
): void {
  readGap(given.gap);
  const request = toRequest(readInstance(given.instance), given);
  if (given.method === 'pilp') finish(reduce(listedPart(request)));
}
