// A file of the format VIPR 1.0 (Cheung, Gleixner and Steffy, 2017), while it is being written.
import type { Box, Form, Point, Row } from '../linear/model.js';
import { formOf, negated, type Term, variableForm } from '../linear/rows.js';
import { formatRational, rational } from '../numbers/rational.js';

/** `form ≤ limit` or `form ≥ limit`. Without a form, it is about the objective. */
export interface Inequality {
  readonly form?: Form;
  readonly sense: 'L' | 'G';
  readonly limit: bigint;
}

export const NOTHING = formOf([]);
export const ABSURD: Inequality = { form: NOTHING, sense: 'L', limit: -1n };

const formText = ({ variables, coefficients }: Form): string =>
  [variables.length, ...variables.map((variable, term) => `${variable} ${coefficients[term]}`)].join(' ');

/** Makes one token of each name, and numbers those that would be the same. */
class Tokens {
  private readonly uses = new Map<string, number>();

  of(name: string): string {
    const token = name.replace(/[^\p{L}\p{N}_]+/gu, '_').replace(/_$/, '');
    const earlier = this.uses.get(token) ?? 0;
    this.uses.set(token, earlier + 1);
    return earlier > 0 ? `${token}.${earlier + 1}` : token;
  }
}

/** Constraints are numbered as they come, so the variables come first, then the rows, then the derivations. */
export class ViprFile {
  /** The name and the meaning of each constraint that is no bound of a variable. */
  readonly legend: (readonly [name: string, meaning: string])[] = [];
  private readonly variables: string[] = [];
  private readonly constraints: string[] = [];
  private readonly derivations: string[] = [];
  private readonly tokens = new Tokens();

  constructor({ lower, upper }: Box, names: readonly string[]) {
    for (const [variable, name] of names.entries()) this.variable(name, lower[variable], upper[variable]);
  }

  variable(name: string, lower: bigint, upper: bigint): number {
    const token = this.tokens.of(name);
    const form = formText(variableForm(this.variables.length));
    this.constraints.push(`least:${token} G ${lower} ${form}`, `most:${token} L ${upper} ${form}`);
    return this.variables.push(token) - 1;
  }

  /** The constraint that bounds a variable from above (1) or from below (−1). */
  boxConstraint(variable: number, sign: number): number {
    return 2 * variable + (sign > 0 ? 1 : 0);
  }

  require(name: string, row: Row, meaning?: string): number {
    const token = this.tokens.of(name);
    if (meaning) this.legend.push([token, meaning]);
    return this.constraints.push(`${token} L ${row.limit} ${formText(row)}`) - 1;
  }

  assume(inequality: Inequality): number {
    return this.derive('case', inequality, 'asm');
  }

  /** A sum of constraints, each times its multiplier. */
  add(name: string, inequality: Inequality, sum: readonly Term[]): number {
    return this.derive(name, inequality, `lin ${formText(formOf(sum))}`);
  }

  /** The same, divided by `divisor` and rounded. The reference checker computes with fractions as written, so they are reduced. */
  round(name: string, inequality: Inequality, sum: readonly Term[], divisor: bigint): number {
    const multipliers = sum.map(([constraint, factor]) => `${constraint} ${formatRational(rational(factor, divisor))}`);
    return this.derive(name, inequality, `rnd ${sum.length} ${multipliers.join(' ')}`);
  }

  /** What follows in each of two opposite cases follows in both. Each is a constraint and the case that it assumes. */
  unsplit(name: string, inequality: Inequality, ...cases: (readonly [constraint: number, assumed: number])[]): number {
    return this.derive(name, inequality, `uns ${cases.flat().join(' ')}`);
  }

  /** A proof that the constraints have no solution. */
  infeasible(comment: string): string[] {
    return this.lines(comment, NOTHING, ['RTP infeas', 'SOL 0']);
  }

  /** A proof that `value` is the objective's maximum, which `point` reaches. */
  maximum(comment: string, objective: Form, point: Point, value: bigint): string[] {
    const solution = formText(formOf(point.map((entry, variable) => [variable, entry])));
    return this.lines(comment, objective, [`RTP range ${value} ${value}`, 'SOL 1', `allocation ${solution}`]);
  }

  private derive(name: string, { form, sense, limit }: Inequality, reason: string): number {
    const index = this.constraints.length + this.derivations.length;
    this.derivations.push(`${name}#${index} ${sense} ${limit} ${form ? formText(form) : 'OBJ'} { ${reason} } -1`);
    return index;
  }

  private lines(comment: string, objective: Form, claim: readonly string[]): string[] {
    const { variables, constraints, derivations } = this;
    return [
      `% ${comment}`,
      'VER 1.0',
      `VAR ${variables.length}`,
      ...variables,
      `INT ${variables.length}`,
      [...variables.keys()].join(' '),
      'OBJ max',
      formText(objective),
      `CON ${constraints.length} ${2 * variables.length}`,
      ...constraints,
      ...claim,
      `DER ${derivations.length}`,
      ...derivations,
    ];
  }
}

/** The bounds of variables that, added to a `≤`, take `form` out of its left-hand side. */
export const cancelling = (file: ViprFile, form: Form): Term[] =>
  negated(form).coefficients.map((factor, term) => [
    file.boxConstraint(form.variables[term], factor > 0n ? 1 : -1),
    factor,
  ]);
