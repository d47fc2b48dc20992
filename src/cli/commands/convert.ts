import type { Command } from 'commander';
import { type InstanceJson, instanceToJson } from '../../formats/instance-json.js';
import { safeJson } from '../../report/user-text.js';
import { jsonFlag } from '../flags.js';
import { addInstanceFlags, INSTANCE_FILE, type InstanceFlags, loadInstance } from '../instance-input.js';
import { EXIT, print, tell } from '../outcome.js';
import { checkOutputs, writeAtomically } from '../write-file.js';

const EXAMPLES = `
Examples:
  evenhand convert estate.xlsx
  evenhand convert estate.csv --entitlements 2,1,1 --output estate.json`;

/** A row of a matrix to a line, so that the file can be edited by hand. */
function laidOut(json: InstanceJson): string {
  const list = (entries: unknown[]): string => `[${entries.map((entry) => JSON.stringify(entry)).join(', ')}]`;
  const matrix = (rows: unknown[][]): string => `[\n    ${rows.map(list).join(',\n    ')}\n  ]`;
  const lines = Object.entries(json).map(
    ([key, value]) => `  "${key}": ${(Array.isArray(value[0]) ? matrix : list)(value)}`,
  );
  return safeJson(`{\n${lines.join(',\n')}\n}\n`);
}

async function convert(file: string, flags: InstanceFlags & { output?: string; json?: boolean }): Promise<void> {
  const { instance, how } = await loadInstance(file, flags);
  const text = laidOut(instanceToJson(instance));
  tell(how);
  if (flags.output !== undefined) {
    checkOutputs([flags.output], [file]);
    writeAtomically(flags.output, text);
    tell(`Wrote ${flags.output}.`);
  }
  if (flags.output === undefined || flags.json) print(text, EXIT.yes);
}

export function define(command: Command): void {
  command
    .argument('<file>', INSTANCE_FILE)
    .option('-o, --output <file>', 'write the JSON to this file instead')
    .addOption(jsonFlag())
    .addHelpText('after', EXAMPLES)
    .action(convert);
  addInstanceFlags(command);
}
