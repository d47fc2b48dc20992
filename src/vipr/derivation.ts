// A checked refutation, replayed in VIPR's rules. Every known limit has a constraint that states it: one that has been
// proved, or else an assumption. A leaf is an absurdity under those assumptions, and each branch takes one away.
import type { Box } from '../linear/model.js';
import type { Bound, Leaf, Lemma, Refutation } from '../linear/refutation.js';
import { formOf, negated, type Term, termsOf, variableForm } from '../linear/rows.js';
import { highest } from '../notions/forms.js';
import { gcdOf } from '../numbers/integers.js';
import { KnownLimits, opposite } from '../proof/known-limits.js';
import type { WrittenClause } from './clauses.js';
import { ABSURD, cancelling, type Inequality, type ViprFile } from './file.js';

export class Derivation {
  private readonly known: KnownLimits;
  /** By the text of a bound. */
  private readonly facts = new Map<string, number>();
  private readonly assumptions = new Map<string, number>();
  /** By premise, the bound of each row. */
  private readonly bounds: Bound[][];
  /** By lemma, its absurdity. */
  private readonly absurdities: number[] = [];

  constructor(
    private readonly file: ViprFile,
    private readonly box: Box,
    private readonly refutation: Refutation<unknown>,
    private readonly premises: readonly WrittenClause[],
  ) {
    this.known = new KnownLimits(box, refutation.forms);
    this.bounds = premises.map((premise) => this.readPremise(premise));
  }

  /** Ends in an absurdity that rests on no assumption. */
  write(): void {
    for (const lemma of this.refutation.lemmas) {
      const absurdity = this.prove(lemma);
      this.absurdities.push(absurdity);
      if (lemma.assume.length !== 1) continue;
      const [assumed] = lemma.assume;
      const [denial, inequality] = [this.assumption(opposite(assumed)), this.inequality(opposite(assumed))];
      const fact = this.file.unsplit('learnt', inequality, [absurdity, this.assumption(assumed)], [denial, denial]);
      this.establish(opposite(assumed), fact);
    }
    this.file.add('contradiction', ABSURD, [[this.absurdities[this.absurdities.length - 1], 1n]]);
  }

  private readPremise({ rows, constraint }: WrittenClause): Bound[] {
    const bounds = rows.filter((row) => row.variables.length > 0).map((row) => this.known.boundOf(row));
    if (bounds.length !== 1) return bounds;
    const [bound] = bounds;
    const sum: Term[] = [[constraint, BigInt(bound[1])]];
    this.establish(bound, this.file.round('premise', this.inequality(bound), sum, gcdOf(rows[0].coefficients)));
    return bounds;
  }

  private prove({ assume, branches, leaf }: Lemma): number {
    const { known, file } = this;
    for (const bound of assume) known.suppose(bound);
    const sides = branches.map((branch) => {
      const { depth } = known;
      known.suppose(opposite(branch.bound));
      const closed = [this.close(branch.leaf), this.assumption(opposite(branch.bound))] as const;
      known.forget(depth);
      known.suppose(branch.bound);
      return { closed, open: this.assumption(branch.bound) };
    });
    const last = this.close(leaf);
    known.forget();
    return sides.reduceRight((rest, { closed, open }) => file.unsplit('split', ABSURD, closed, [rest, open]), last);
  }

  private close(leaf: Leaf): number {
    if ('premise' in leaf) return this.failPremise(leaf.premise);
    if ('lemma' in leaf) return this.applyLemma(leaf.lemma);
    const total = formOf(leaf.sum.flatMap(([form, multiplier]) => termsOf(this.known.forms[form], multiplier)));
    const parts = [...leaf.sum, ...termsOf(total, -1n)].filter(([, multiplier]) => multiplier !== 0n);
    const sum = parts.map(([form, multiplier]): Term => [this.tightest(form, multiplier > 0n ? 1 : -1), multiplier]);
    return this.file.add('leaf', ABSURD, sum);
  }

  /** Each row is contradicted, so its flag is 0; but one flag must be 1. */
  private failPremise(premise: number): number {
    const { constraint, choices } = this.premises[premise];
    const bounds = this.bounds[premise];
    if (bounds.length === 1) return this.clash(this.tightest(bounds[0][0], bounds[0][1]), bounds[0]);
    const ruledOut = choices.map(({ row, flag, slack, constraint: loosened }, index): Term => {
      const [form, sign] = opposite(bounds[index]);
      const denial: Term = [this.tightest(form, sign), BigInt(sign) * gcdOf(row.coefficients)];
      const unset: Inequality = { form: variableForm(flag), sense: 'L', limit: 0n };
      return [this.file.round('ruled_out', unset, [[loosened, 1n], denial], slack), 1n];
    });
    return this.file.add('leaf', ABSURD, [[constraint, 1n], ...ruledOut]);
  }

  /** Replaces each assumption of the lemma by the known limit that implies it. */
  private applyLemma(lemma: number): number {
    return this.refutation.lemmas[lemma].assume.reduce((absurdity, bound) => {
      const assumed = this.assumption(bound);
      if (this.tightest(bound[0], bound[1]) === assumed) return absurdity;
      const denial = this.assumption(opposite(bound));
      return this.file.unsplit('applied', ABSURD, [absurdity, assumed], [this.clash(denial, opposite(bound)), denial]);
    }, this.absurdities[lemma]);
  }

  /** The constraint, which states a bound, contradicts the known limit on the other side of its form. */
  private clash(constraint: number, bound: Bound): number {
    const [form, sign] = opposite(bound);
    return this.file.add('clash', ABSURD, [
      [constraint, BigInt(-sign)],
      [this.tightest(form, sign), BigInt(sign)],
    ]);
  }

  /** The constraint that states a known limit. */
  private tightest(form: number, sign: 1 | -1): number {
    const bound: Bound = [form, sign, this.known.limit(form, sign)];
    return this.facts.get(`${bound}`) ?? this.fromBox(bound) ?? this.assumption(bound);
  }

  private fromBox(bound: Bound): number | null {
    const [number, sign, limit] = bound;
    const form = this.known.forms[number];
    if (highest(this.box, sign > 0 ? form : negated(form)) !== limit) return null;
    const sum = termsOf(formOf(cancelling(this.file, sign > 0 ? negated(form) : form)), BigInt(sign));
    const isVariable = number < this.box.lower.length;
    const fact = isVariable ? this.file.boxConstraint(number, sign) : this.file.add('box', this.inequality(bound), sum);
    this.facts.set(`${bound}`, fact);
    return fact;
  }

  private assumption(bound: Bound): number {
    const assumption = this.assumptions.get(`${bound}`) ?? this.file.assume(this.inequality(bound));
    this.assumptions.set(`${bound}`, assumption);
    return assumption;
  }

  private establish(bound: Bound, fact: number): void {
    this.known.establish(bound);
    this.facts.set(`${bound}`, fact);
  }

  private inequality([form, sign, limit]: Bound): Inequality {
    return { form: this.known.forms[form], sense: sign > 0 ? 'L' : 'G', limit: sign > 0 ? limit : -limit };
  }
}
