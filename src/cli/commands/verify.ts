import type { Command } from 'commander';
import { decodeText } from '../../formats/decode.js';
import { InputError } from '../../problem/errors.js';
import { type Verification, verifyInstance } from '../../proof/verify.js';
import { verifyReport } from '../../report/verify-report.js';
import { jsonFlag } from '../flags.js';
import {
  addInstanceFlags,
  INSTANCE_FILE,
  type InstanceFlags,
  loadInstance,
  refuseSharedStandardInput,
} from '../instance-input.js';
import { EXIT, printJson, tell } from '../outcome.js';
import { printReport } from '../print-report.js';
import { readSource } from '../read-source.js';

/** Proofs grow larger than instances. This is just under the longest string that Node can hold. */
const MOST_CERTIFICATE_BYTES = 500 * 2 ** 20;

const EXAMPLES = `
Give the same terms, such as --entitlements, as when the certificate was made.

Example:
  evenhand solve estate.csv --certificate proof.json
  evenhand verify estate.csv proof.json

Exit code: 0 all that it claims is proved, 1 it is not, 2 bad input.`;

function verificationDocument(verification: Verification): unknown {
  if (!verification.valid) return verification;
  const allocation = verification.claim.allocation?.map((bundle) => bundle.map(String)) ?? null;
  return { ...verification, claim: { ...verification.claim, allocation } };
}

/** Bytes that are not text are no certificate: the verifier says so. */
function textOf(bytes: Uint8Array): string {
  try {
    return decodeText(bytes).text;
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}

async function verify(file: string, certificateFile: string, flags: InstanceFlags & { json?: boolean }): Promise<void> {
  refuseSharedStandardInput(file, certificateFile);
  const { instance, how } = await loadInstance(file, flags);
  const verification = verifyInstance(instance, textOf(await readSource(certificateFile, MOST_CERTIFICATE_BYTES)));
  if (!flags.json) return printReport(verifyReport(instance, verification), [how]);
  tell(how);
  printJson(verificationDocument(verification), verification.valid ? EXIT.yes : EXIT.no);
}

export function define(command: Command): void {
  command
    .argument('<file>', INSTANCE_FILE)
    .argument('<certificate>', 'as written by "evenhand solve --certificate"')
    .addOption(jsonFlag())
    .addHelpText('after', EXAMPLES)
    .action(verify);
  addInstanceFlags(command);
}
