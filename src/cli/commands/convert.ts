import type { Command } from 'commander';
import { type InstanceJson, instanceToJson } from '../../formats/instance-json.js';
import { isFields } from '../../problem/fields.js';
import { safeJson } from '../../report/user-text.js';
import { jsonFlag } from '../flags.js';
import { addInstanceFlags, INSTANCE_FILES, type InstanceFlags, loadInstance } from '../instance-input.js';
import { EXIT, print, tell } from '../outcome.js';
import { checkOutputs, writeAtomically } from '../write-file.js';

const EXAMPLES = `
Examples:
  evenhand convert estate.xlsx
  evenhand convert estate.csv --entitlements 2,1,1 --output estate.json`;

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isFields(value)) return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, entry]) => `"${key}": ${inline(entry)}`);
  return `{ ${entries.join(', ')} }`;
}

/** A row of a matrix or a limit to a line, so that the file can be edited by hand. */
function laidOut(json: InstanceJson): string {
  const lines = Object.entries(json).map(([key, value]) => {
    const isNested = typeof value[0] === 'object' && value[0] !== null;
    return `  "${key}": ${isNested ? `[\n    ${value.map(inline).join(',\n    ')}\n  ]` : inline(value)}`;
  });
  return safeJson(`{\n${lines.join(',\n')}\n}\n`);
}

async function convert(files: string[], flags: InstanceFlags & { output?: string; json?: boolean }): Promise<void> {
  const { instance, how, defaults, inputs } = await loadInstance(files, flags);
  const text = laidOut(instanceToJson(instance));
  tell(how);
  const request = Object.entries(defaults).map(([flag, value]) => `--${flag} ${value}`);
  if (request.length > 0) tell(`To share the rent from the JSON in the same way, solve it with ${request.join(' ')}.`);
  if (flags.output !== undefined) {
    checkOutputs([flags.output], inputs);
    writeAtomically(flags.output, text);
    tell(`Wrote ${flags.output}.`);
  }
  if (flags.output === undefined || flags.json) print(text, EXIT.yes);
}

export function define(command: Command): void {
  command
    .argument('<file...>', INSTANCE_FILES)
    .option('-o, --output <file>', 'write the JSON to this file instead')
    .addOption(jsonFlag())
    .addHelpText('after', EXAMPLES)
    .action(convert);
  addInstanceFlags(command);
}
