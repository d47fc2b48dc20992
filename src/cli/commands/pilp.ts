import type { Command } from 'commander';
import { decodeText } from '../../formats/decode.js';
import { parseJson } from '../../formats/json.js';
import { type Verdict, verdictOn } from '../../pilp/decide.js';
import { readSentence } from '../../pilp/read.js';
import type { Sentence } from '../../pilp/sentence.js';
import { InputError } from '../../problem/errors.js';
import { jsonFlag, timeLimitFlag } from '../flags.js';
import { EXIT, print, printJson } from '../outcome.js';
import { readSource, sourceName } from '../read-source.js';
import { watchedRun } from '../watched-run.js';

const HELP = `
The sentence says: for every (b, z) in Q with z whole, some whole x has A x <= b.
Q is the set where matrix (b, z) <= rhs. b has one rational entry for each row
of A, and z has as many entries as "integers" says. This one claims that every
integer is even:
  { "A": [[2], [-2]], "integers": 1,
    "Q": { "matrix": [[1, 0, -1], [-1, 0, 1], [0, 1, 1], [0, -1, -1]],
           "rhs": [0, 0, 0, 0] } }

Examples:
  evenhand pilp sentence.json
  evenhand export estate.csv --to pilp | evenhand pilp - --json

Exit code: 0 valid, 1 invalid, 2 bad input, 3 unknown.`;

const EXIT_CODES = { valid: EXIT.yes, invalid: EXIT.no, unknown: EXIT.unknown } as const;

function inWords(verdict: Verdict): string {
  if (verdict.status === 'valid') return 'The sentence is valid: for every b of Q, some whole x has A x <= b.\n';
  if (verdict.status === 'unknown')
    return 'The answer is unknown: the search was cut short. Try a longer --time-limit.\n';
  const { b, z } = verdict;
  const lineOfZ = z.length > 0 ? `  z = (${z.join(', ')})\n` : '';
  return `The sentence is invalid: no whole x has A x <= b at this point of Q.\n  b = (${b.join(', ')})\n${lineOfZ}`;
}

async function loadSentence(file: string): Promise<Sentence> {
  const bytes = await readSource(file);
  try {
    return readSentence(parseJson(decodeText(bytes).text));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${sourceName(file)}: ${error.message}`) : error;
  }
}

export function define(command: Command): void {
  command
    .argument('<sentence>', 'a JSON file; - for standard input')
    .addOption(timeLimitFlag())
    .addOption(jsonFlag())
    .addHelpText('after', HELP)
    .action(async (file: string, { timeLimit, json }: { timeLimit: number; json?: boolean }) => {
      const sentence = await loadSentence(file);
      const verdict = await watchedRun<Verdict>(timeLimit, (options) => verdictOn(sentence, options));
      if (json) printJson(verdict, EXIT_CODES[verdict.status]);
      else print(inWords(verdict), EXIT_CODES[verdict.status]);
    });
}
