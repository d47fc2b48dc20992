// Run with Node alone. The exit code is 0 if all that the certificate claims is proved, 1 if not, and 2 for bad input.
import { readFileSync } from 'node:fs';
import { verify } from '../proof/index.js';

function run(files: readonly string[]): number {
  if (files.length !== 2) throw new Error('Usage: node verify.mjs INSTANCE.json CERTIFICATE.json');
  const [instance, certificate] = files.map((file) => readFileSync(file, 'utf8'));
  const verification = verify(instance, certificate);
  if (!verification.valid && verification.fault === 'instance') {
    throw new Error(`${files[0]}: ${verification.message}. "evenhand convert" writes an instance as it is read here.`);
  }
  console.log(verification.message);
  if (!verification.valid) return 1;
  const { claim } = verification;
  const parts = { allocation: claim, 'next best': claim.alternative, 'with payments': claim.withPayments };
  for (const [name, part] of Object.entries(parts)) {
    if (!part?.allocation) continue;
    console.log(`\nCopies by agent and type (${name}):`);
    for (const bundle of part.allocation) console.log(bundle.join(' '));
    if (part.money) console.log(`Amounts received, by agent: ${part.money.join(' ')}`);
  }
  return 0;
}

try {
  process.exitCode = run(process.argv.slice(2));
} catch (error) {
  console.error(`${(error as Error).message}`.replace(/\p{C}/gu, '?'));
  process.exitCode = 2;
}
