/** Uniform in [0, 1). */
export type Random = () => number;

/** A Weyl sequence through a 32-bit mixer: integer arithmetic only, so the same on every machine. */
export function seededRandom(seed: number): Random {
  const mix = (input: number): number => {
    const once = Math.imul(input ^ (input >>> 16), 0x21f0aaad);
    const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
    return twice ^ (twice >>> 15);
  };
  let state = mix(seed | 0);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return (mix(state) >>> 0) / 2 ** 32;
  };
}

/** Uniform on `low…high`, both included. */
export const randomInteger = (random: Random, low: number, high: number): number =>
  low + Math.floor(random() * (high - low + 1));
