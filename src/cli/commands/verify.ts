import type { Command } from 'commander';
import { decodeText } from '../../formats/decode.js';
import { InputError } from '../../problem/errors.js';
import { counted } from '../../problem/fields.js';
import type { Instance } from '../../problem/instance.js';
import { type Verification, verifyInstance } from '../../proof/verify.js';
import { verifyReport } from '../../report/verify-report.js';
import { jsonFlag } from '../flags.js';
import {
  addInstanceFlags,
  INSTANCE_FILES,
  type InstanceFlags,
  loadInstance,
  refuseSharedStandardInput,
} from '../instance-input.js';
import { EXIT, printJson, tell } from '../outcome.js';
import { printReport } from '../print-report.js';
import { readSource } from '../read-source.js';

interface Flags extends InstanceFlags {
  readonly json?: boolean;
  readonly vipr?: string;
}

/** Proofs grow larger than instances. This is just under the longest string that Node can hold. */
const MOST_CERTIFICATE_BYTES = 500 * 2 ** 20;

const EXAMPLES = `
Give the same terms, such as --entitlements, as when the certificate was made.

Examples:
  evenhand solve estate.csv --certificate proof.json
  evenhand verify estate.csv proof.json
  evenhand verify estate.csv proof.json --vipr proofs

Exit code: 0 all that it claims is proved, 1 it is not, 2 bad input.`;

const withDigits = (verification: Verification): unknown =>
  JSON.parse(JSON.stringify(verification, (_, value) => (typeof value === 'bigint' ? `${value}` : value)));

/** Bytes that are not text are no certificate: the verifier says so. */
function textOf(bytes: Uint8Array): string {
  try {
    return decodeText(bytes).text;
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}

async function verifyAndExport(instance: Instance, certificate: string, folder: string): Promise<Verification> {
  const [{ toVipr }, { writeViprFolder }] = await Promise.all([
    import('../../vipr/export.js'),
    import('../vipr-folder.js'),
  ]);
  const { verification, files } = toVipr(instance, certificate);
  if (verification.valid)
    tell(`Wrote ${counted(writeViprFolder(folder, files), 'VIPR file')} and an index to ${folder}.`);
  return verification;
}

async function verify(paths: string[], flags: Flags): Promise<void> {
  refuseSharedStandardInput(...paths);
  const [files, certificateFile] = [paths.slice(0, -1), paths[paths.length - 1]];
  const { instance, how } = await loadInstance(files, flags);
  const certificate = textOf(await readSource(certificateFile, MOST_CERTIFICATE_BYTES));
  const verification =
    flags.vipr === undefined
      ? verifyInstance(instance, certificate)
      : await verifyAndExport(instance, certificate, flags.vipr);
  if (!flags.json) return printReport(verifyReport(instance, verification), [how]);
  tell(how);
  printJson(withDigits(verification), verification.valid ? EXIT.yes : EXIT.no);
}

export function define(command: Command): void {
  command
    .argument('<file>', INSTANCE_FILES)
    .argument('<certificate>', 'as written by "evenhand solve --certificate"')
    .option('--vipr <folder>', 'also write each proof as a VIPR file, for a checker of your choice')
    .addOption(jsonFlag())
    .addHelpText('after', EXAMPLES)
    .allowExcessArguments()
    .action(() => verify(command.args, command.opts()));
  addInstanceFlags(command);
}
