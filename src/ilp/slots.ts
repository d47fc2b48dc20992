// The search knows one kind of fact: an upper limit on a slot. Slot 2f stands for form f and slot 2f + 1 for its
// negative, so `slot ^ 1` is the other side of the same form.

/** An exact integer, held as a double while it fits: `<` compares the two kinds exactly, and doubles are faster. */
export type Whole = number | bigint;

/** Sums of doubles whose magnitudes add up to less than this are exact, with room to spare. */
export const EXACT_RANGE = 2 ** 50;

export function toWhole(value: bigint): Whole {
  const approximate = Number(value);
  return Math.abs(approximate) < EXACT_RANGE ? approximate : value;
}

/** Over the integers, `slot ≤ limit` fails exactly when `slot ^ 1 ≤ opposite(limit)`. */
export const opposite = (limit: Whole): Whole => (typeof limit === 'number' ? -1 - limit : -1n - limit);

/** `left − right`, rounded only at the end. */
export const difference = (left: Whole, right: Whole): number =>
  typeof left === 'number' && typeof right === 'number' ? left - right : Number(BigInt(left) - BigInt(right));

export const slotOf = (form: number, sign: number): number => 2 * form + (sign < 0 ? 1 : 0);
export const signOf = (slot: number): 1 | -1 => (slot & 1 ? -1 : 1);

/** `slot ≤ limit`. */
export interface Condition {
  readonly slot: number;
  readonly limit: Whole;
}

export const contrary = ({ slot, limit }: Condition): Condition => ({ slot: slot ^ 1, limit: opposite(limit) });

/** Multipliers on forms, as in the `sum` leaf of a refutation. */
export type Sum = readonly (readonly [form: number, multiplier: bigint])[];

/** Counts work in the units of `Task`. */
export class Meter {
  total = 0;
  private reported = 0;

  /** `steps` are passes through a simple inner loop. */
  spend(steps: number): void {
    this.total += steps / 500;
  }

  get pending(): number {
    return this.total - this.reported;
  }

  /** The work not yet yielded. */
  take(): number {
    const { pending } = this;
    this.reported = this.total;
    return pending;
  }
}
