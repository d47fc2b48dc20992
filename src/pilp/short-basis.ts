// The reduction of Lenstra, Lenstra and Lovász in de Weger's form, which uses integers only. The solver's
// floating-point one will not do here: the entries of one vector may differ by hundreds of digits.
import type { Task } from '../linear/task.js';
import { dot, roundDiv } from '../numbers/integers.js';

/** `volumes[k]` is the Gram determinant of the first `k` vectors, and `shares[k][j] / volumes[j + 1]` is μ(k, j). */
interface Basis {
  readonly vectors: bigint[][];
  readonly volumes: bigint[];
  readonly shares: bigint[][];
}

function* orthogonalised(vectors: bigint[][]): Task<Basis> {
  const volumes = [1n];
  const shares = vectors.map((): bigint[] => []);
  for (const [index, vector] of vectors.entries()) {
    for (let other = 0; other <= index; other++) {
      let share = dot(vector, vectors[other]);
      for (let step = 0; step < other; step++) {
        share = (volumes[step + 1] * share - shares[index][step] * shares[other][step]) / volumes[step];
      }
      (other < index ? shares[index] : volumes).push(share);
      yield vector.length + other * other;
    }
  }
  return { vectors, volumes, shares };
}

function shorten({ vectors, volumes, shares }: Basis, index: number, by: number): void {
  const times = roundDiv(shares[index][by], volumes[by + 1]);
  if (times === 0n) return;
  vectors[index] = vectors[index].map((entry, place) => entry - times * vectors[by][place]);
  shares[index][by] -= times * volumes[by + 1];
  for (let step = 0; step < by; step++) shares[index][step] -= times * shares[by][step];
}

/** Swaps a vector with the one before it, if Lovász's condition asks for that. */
function swapDown({ vectors, volumes, shares }: Basis, upper: number): boolean {
  const lower = upper - 1;
  const share = shares[upper][lower];
  const volume = (volumes[lower] * volumes[upper + 1] + share * share) / volumes[upper];
  if (10n * volume >= 9n * volumes[upper]) return false;
  [vectors[lower], vectors[upper]] = [vectors[upper], vectors[lower]];
  [shares[lower], shares[upper]] = [shares[upper].slice(0, lower), [...shares[lower], share]];
  for (const later of shares.slice(upper + 1)) {
    const old = later[upper];
    later[upper] = (volumes[upper + 1] * later[lower] - share * old) / volumes[upper];
    later[lower] = (volume * old + share * later[upper]) / volumes[upper + 1];
  }
  volumes[upper] = volume;
  return true;
}

/** A short, nearly orthogonal basis of the lattice that these independent vectors span. */
export function* shortBasis(vectors: readonly bigint[][]): Task<bigint[][]> {
  const basis = yield* orthogonalised([...vectors]);
  for (let index = 1; index < vectors.length; ) {
    for (let earlier = index - 1; earlier >= 0; earlier--) {
      shorten(basis, index, earlier);
      yield vectors[0].length;
    }
    index = swapDown(basis, index) ? Math.max(1, index - 1) : index + 1;
  }
  return basis.vectors;
}
