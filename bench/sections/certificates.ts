import { omissionsOf } from '../../src/certify/omissions.js';
import type { Settings } from '../cases.js';
import { familyRows, median, printTable, reportWrong, showRatio, showTime } from '../output.js';
import { mainOutcomes, type Outcome, product, timedSolve } from '../product.js';

interface Proof {
  readonly solvingMs: number;
  /** What a certificate adds to the solve. */
  readonly writingMs: number;
  readonly checkingMs: number;
  readonly bytes: number;
}

const showSize = (bytes: number): string =>
  bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

/** `null` if there was no time to write all of the certificate. */
async function prove(decided: Outcome, timeLimit: number): Promise<Proof | null> {
  const { result, ms } = await timedSolve(decided, { timeLimit, certificate: true });
  // Solved again, so that the code is as warm for the one as for the other.
  const { ms: solvingMs } = await timedSolve(decided, { timeLimit });
  if (result.status === 'error') reportWrong(decided.id, result.message);
  if (result.status === 'error' || !result.certificate || omissionsOf(result.certificate, {}).length > 0) return null;
  if (result.status !== decided.result.status) reportWrong(decided.id, 'recording a proof changed the verdict');
  const text = JSON.stringify(result.certificate);
  const startedAt = performance.now();
  const { valid, message } = await product.verify(decided.instance, text);
  const checkingMs = performance.now() - startedAt;
  if (!valid) reportWrong(decided.id, message);
  return valid
    ? { solvingMs, writingMs: Math.max(0, ms - solvingMs), checkingMs, bytes: Buffer.byteLength(text) }
    : null;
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
    const solving = median(all('solvingMs'));
    const ratios = [all('writingMs'), all('checkingMs')].map((times) => showRatio(median(times) / solving));
    return [`${proofs.length} of ${group.length}`, ...sizes, showTime(solving), ...ratios];
  });
  printTable(
    ['family', 'verified, of decided', 'median size', 'largest', 'median solve', 'writing adds', 'checking takes'],
    rows,
  );
}
