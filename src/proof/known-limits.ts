import type { Box, Form, Row } from '../linear/model.js';
import type { Bound } from '../linear/refutation.js';
import { negated, normalise, variableForm } from '../linear/rows.js';
import { highest } from '../notions/forms.js';
import { reject } from './rejection.js';

const nameOf = ({ variables, coefficients }: Form): string => `${variables} ${coefficients}`;
const slotOf = (form: number, sign: number): number => (sign > 0 ? 2 * form : 2 * form + 1);

export const opposite = ([form, sign, limit]: Bound): Bound => [form, sign > 0 ? -1 : 1, -limit - 1n];

/** The tightest known upper and lower limit of every form. The box's variables are the first forms. */
export class KnownLimits {
  readonly forms: Form[] = [];
  private readonly numbers = new Map<string, number>();
  /** `form ≤ limits[2·form]` and `−form ≤ limits[2·form + 1]`. */
  private readonly limits: bigint[] = [];
  private readonly replaced: [slot: number, limit: bigint][] = [];
  /** Scratch space for `contradictedBy`, all 0 between calls. */
  private readonly coefficients: bigint[];

  constructor(
    private readonly box: Box,
    forms: readonly Form[],
  ) {
    this.coefficients = box.lower.map(() => 0n);
    for (const variable of box.lower.keys()) this.add(variableForm(variable));
    for (const form of forms) this.add(form);
  }

  /** The bound that holds at the same integer points as a row that has variables. */
  boundOf(row: Row): Bound {
    const { form, sign, limit } = normalise(row);
    return [this.numbers.get(nameOf(form)) ?? this.add(form), sign, limit];
  }

  limit(form: number, sign: number): bigint {
    return this.limits[this.slot(form, sign)];
  }

  knows([form, sign, limit]: Bound): boolean {
    return this.limit(form, sign) <= limit;
  }

  /** Takes the bound as known until the next `forget`. */
  suppose([form, sign, limit]: Bound): void {
    const slot = this.slot(form, sign);
    if (this.limits[slot] <= limit) return;
    this.replaced.push([slot, this.limits[slot]]);
    this.limits[slot] = limit;
  }

  /** Takes the bound as known for good. Nothing may be supposed at the time. */
  establish(bound: Bound): void {
    this.suppose(bound);
    this.replaced.length = 0;
  }

  /** How many suppositions stand. */
  get depth(): number {
    return this.replaced.length;
  }

  /** Takes back the suppositions made since `depth`. */
  forget(depth = 0): void {
    for (const [slot, limit] of this.replaced.splice(depth).reverse()) this.limits[slot] = limit;
  }

  /** Whether the limits of the sum's forms keep it below the least that the limits of its variables allow. */
  contradictedBy(sum: readonly (readonly [form: number, multiplier: bigint])[]): boolean {
    const { limits, coefficients } = this;
    let room = 0n;
    for (const [form, multiplier] of sum) {
      room += multiplier > 0n ? multiplier * limits[this.slot(form, 1)] : -multiplier * limits[this.slot(form, -1)];
      const { variables, coefficients: own } = this.forms[form];
      for (let term = 0; term < variables.length; term++) coefficients[variables[term]] += multiplier * own[term];
    }
    for (const [form] of sum) {
      for (const variable of this.forms[form].variables) {
        const total = coefficients[variable];
        if (total === 0n) continue;
        room += total > 0n ? total * limits[slotOf(variable, -1)] : -total * limits[slotOf(variable, 1)];
        coefficients[variable] = 0n;
      }
    }
    return room < 0n;
  }

  private slot(form: number, sign: number): number {
    return this.forms[form] ? slotOf(form, sign) : reject(`there is no form ${form}`);
  }

  private add(form: Form): number {
    if (form.variables.some((variable) => variable >= this.box.lower.length)) reject('there is no such variable');
    const name = nameOf(form);
    if (!this.numbers.has(name)) this.numbers.set(name, this.forms.length);
    this.limits.push(highest(this.box, form), highest(this.box, negated(form)));
    return this.forms.push(form) - 1;
  }
}
