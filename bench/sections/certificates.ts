import { total } from '../../src/experiments/statistics.js';
import type { Settings } from '../cases.js';
import { familyRows, median, printTable, reportWrong, showTime } from '../output.js';
import { mainOutcomes, type Outcome, product, timedSolve } from '../product.js';

interface Proof {
  readonly solvingMs: number;
  readonly certifyingMs: number;
  readonly checkingMs: number;
  readonly bytes: number;
}

const showSize = (bytes: number): string =>
  bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

/** `null` if there was no time to write the certificate. */
async function prove(decided: Outcome, timeLimit: number): Promise<Proof | null> {
  const { result, ms } = await timedSolve(decided, { timeLimit, certificate: true });
  if (result.status === 'error') reportWrong(decided.id, result.message);
  if (result.status === 'error' || !result.certificate) return null;
  if (result.status !== decided.result.status) reportWrong(decided.id, 'recording a proof changed the verdict');
  const text = JSON.stringify(result.certificate);
  const startedAt = performance.now();
  const { valid, message } = await product.verify(decided.instance, text);
  const checkingMs = performance.now() - startedAt;
  if (!valid) reportWrong(decided.id, message);
  return valid ? { solvingMs: decided.ms, certifyingMs: ms, checkingMs, bytes: Buffer.byteLength(text) } : null;
}

export async function certificates(settings: Settings): Promise<void> {
  const { timeLimit } = settings;
  const attempts: { family: string; proof: Proof | null }[] = [];
  for (const outcome of await mainOutcomes(settings))
    if (outcome.isDecided) attempts.push({ family: outcome.family, proof: await prove(outcome, timeLimit) });
  const rows = familyRows(attempts, (group) => {
    const proofs = group.flatMap(({ proof }) => proof ?? []);
    const all = (key: keyof Proof) => proofs.map((proof) => proof[key]);
    const sizes = proofs.length > 0 ? [median(all('bytes')), Math.max(...all('bytes'))].map(showSize) : ['-', '-'];
    const times = [all('solvingMs'), all('certifyingMs'), all('checkingMs')].map(total).map(showTime);
    return [`${proofs.length} of ${group.length}`, ...sizes, ...times];
  });
  printTable(
    ['family', 'verified, of decided', 'median size', 'largest', 'solving all', 'with certificates', 'checking all'],
    rows,
  );
}
