import { type Command, Option } from 'commander';
import { reduce } from '../../decide/pilp-method/sentence.js';
import { finish } from '../../linear/task.js';
import { type RequestOptions, toRequest } from '../../notions/request.js';
import { type Claim, sentenceOf } from '../../pilp/claim.js';
import { sentenceToJson } from '../../pilp/json.js';
import { claimToSmt2 } from '../../pilp/smt2.js';
import { efficientFlag, fairFlag } from '../flags.js';
import { addInstanceFlags, INSTANCE_FILE, type InstanceFlags, loadInstance } from '../instance-input.js';
import { EXIT, print, tell } from '../outcome.js';
import { checkOutputs, writeAtomically } from '../write-file.js';

const WRITERS = { pilp: (claim: Claim): string => sentenceToJson(finish(sentenceOf(claim))), smt2: claimToSmt2 };

interface Flags extends InstanceFlags, Omit<RequestOptions, 'objective'> {
  readonly to: keyof typeof WRITERS;
  readonly output?: string;
}

const HELP = `
The sentence says that every fair allocation is dominated. So "valid" (from an
SMT solver, "unsat") means that no allocation is both fair and efficient. In a
counterexample ("sat"), z starts with such an allocation, agent by agent.

Examples:
  evenhand export estate.csv --to pilp | evenhand pilp -
  evenhand export estate.csv --to smt2 --output estate.smt2
  evenhand export estate.csv --to smt2 --fair prop | z3 -in`;

async function exportSentence(file: string, flags: Flags): Promise<void> {
  const { fair, efficient, to, output } = flags;
  const { instance, how } = await loadInstance(file, flags);
  if (output !== undefined) checkOutputs([output], [file]);
  const text = WRITERS[to](finish(reduce(toRequest(instance, { fair, efficient }))));
  tell(how);
  if (output === undefined) return print(text, EXIT.yes);
  writeAtomically(output, text);
  tell(`Wrote ${output}.`);
}

export function define(command: Command): void {
  const format = new Option('--to <format>', 'JSON for "evenhand pilp", or SMT-LIB for solvers such as Z3');
  command
    .argument('<file>', INSTANCE_FILE)
    .addOption(format.choices(Object.keys(WRITERS)).makeOptionMandatory())
    .addOption(fairFlag())
    .addOption(efficientFlag())
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .addHelpText('after', HELP)
    .action(exportSentence);
  addInstanceFlags(command);
}
