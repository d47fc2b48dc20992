import type { Form } from '../linear/model.js';

export interface StoredForm extends Form {
  readonly approximate: readonly number[];
}

export const sameForm = (left: Form, right: Form): boolean =>
  left.variables.length === right.variables.length &&
  left.variables.every(
    (variable, index) => variable === right.variables[index] && left.coefficients[index] === right.coefficients[index],
  );

const UNIT = { coefficients: [1n], approximate: [1] };

/** Numbers the distinct normalised forms, the variables first. Opposite rows thus meet as two limits of one form. */
export class FormTable {
  readonly all: StoredForm[] = [];
  private readonly byHash = new Map<number, number[]>();

  /** Whoever has only the first `ready` variables made here adds the rest, before any other form. */
  constructor(
    readonly variableCount: number,
    ready = variableCount,
  ) {
    while (this.all.length < ready) this.addVariable();
  }

  addVariable(): void {
    this.all.push({ variables: [this.all.length], coefficients: UNIT.coefficients, approximate: UNIT.approximate });
  }

  indexOf(form: Form): number {
    const { variables, coefficients } = form;
    if (variables.length === 1) return variables[0];
    const approximate: number[] = [];
    let hash = 0;
    for (let term = 0; term < variables.length; term++) {
      approximate.push(Number(coefficients[term]));
      hash = (Math.imul(hash, 31) + Math.imul(variables[term] + 1, 40503) + (approximate[term] | 0)) & 0x3fffffff;
    }
    const bucket = this.byHash.get(hash) ?? [];
    const known = bucket.find((index) => sameForm(this.all[index], form));
    if (known !== undefined) return known;
    this.byHash.set(hash, [...bucket, this.all.length]);
    return this.all.push({ variables, coefficients, approximate }) - 1;
  }
}
