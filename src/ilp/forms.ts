import type { Form } from '../linear/model.js';
import { variableForm } from '../linear/rows.js';

export interface StoredForm extends Form {
  readonly approximate: readonly number[];
}

const sameForm = (left: Form, right: Form): boolean =>
  left.variables.length === right.variables.length &&
  left.variables.every(
    (variable, index) => variable === right.variables[index] && left.coefficients[index] === right.coefficients[index],
  );

const UNIT = [1];

/** Numbers the distinct normalised forms, the variables first. Opposite rows thus meet as two limits of one form. */
export class FormTable {
  readonly all: StoredForm[] = [];
  private readonly byHash = new Map<number, number[]>();

  constructor(readonly variableCount: number) {
    for (let variable = 0; variable < variableCount; variable++) {
      const { variables, coefficients } = variableForm(variable);
      this.all.push({ variables, coefficients, approximate: UNIT });
    }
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
