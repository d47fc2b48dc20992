// Turns the causes that a search left behind into a refutation, keeping only what the final conflict rests on.
import type { Clause } from '../linear/model.js';
import type { Bound, Leaf, Lemma, Refutation } from '../linear/refutation.js';
import type { Task } from '../linear/task.js';
import { weightedSlots } from './contradiction.js';
import { FormTable } from './forms.js';
import { type Cause, type Derivation, type Implied, isNogood, type Nogood } from './reasons.js';
import { clausesFor, lemmaBy } from './sketch.js';
import { type Condition, contrary, type Sum, signOf } from './slots.js';
import type { Trail } from './trail.js';

/** A finished search. */
export interface History {
  readonly forms: FormTable;
  readonly trail: Trail;
}

/** A learned nogood, or the trail entry of a fact at the root. */
export type Fact = Nogood | number;

/** Searches for the proof of an implied row. */
type Prover = (implied: Implied) => Task<[History, Fact]>;

const sumOf = (cause: Exclude<Cause, Nogood>): Sum =>
  typeof cause === 'number' ? [[cause >> 1, BigInt(signOf(cause))]] : cause.sum;

function derivationOf({ origin }: Nogood): Derivation {
  if (origin.kind !== 'learned' || !origin.derivation) throw new Error('The search was not recorded');
  return origin.derivation;
}

function rootCause({ trail }: History, entry: number): Cause {
  const cause = trail.causes[entry];
  if (cause === null) throw new Error('A decision was taken for a fact');
  return cause;
}

/** The facts that a cause uses, when the first `rootSize` entries of the trail are known. */
function factsBehind({ forms, trail }: History, cause: Cause, rootSize: number): Fact[] {
  const slots = isNogood(cause)
    ? cause.conditions.map(({ slot }) => slot)
    : weightedSlots(forms, sumOf(cause)).map(([slot]) => slot);
  const facts: Fact[] = slots.map((slot) => trail.entryBefore(slot, rootSize)).filter((entry) => entry >= 0);
  return isNogood(cause) && cause.origin.kind === 'learned' ? [...facts, cause] : facts;
}

/** Everything that `goal` rests on, and `goal`, in the order in which they became known. */
function* support(history: History, goal: Fact): Task<Fact[]> {
  const facts = new Set([goal]);
  for (const fact of facts) {
    const derivation = typeof fact === 'number' ? null : derivationOf(fact);
    const causes = derivation
      ? [derivation.conflict, ...derivation.steps.map(({ cause }) => cause)]
      : [rootCause(history, Number(fact))];
    for (const cause of causes) {
      for (const used of factsBehind(history, cause, derivation?.rootSize ?? Number(fact))) facts.add(used);
    }
    yield 10 * causes.length;
  }
  const rootSize = (fact: Fact): number => (typeof fact === 'number' ? fact + 0.5 : derivationOf(fact).rootSize);
  const serial = (fact: Fact): number => (typeof fact === 'number' ? 0 : derivationOf(fact).serial);
  return [...facts].sort((left, right) => rootSize(left) - rootSize(right) || serial(left) - serial(right));
}

export class Recorder {
  private readonly forms: FormTable;
  private readonly premises = new Map<Clause, number>();
  private readonly lemmas: Lemma[] = [];
  private readonly lemmaOf = new Map<Nogood | Implied, number>();

  constructor(
    variableCount: number,
    private readonly prove: Prover,
  ) {
    this.forms = new FormTable(variableCount);
  }

  get refutation(): Refutation<Clause> {
    const forms = this.forms.all.slice(this.forms.variableCount);
    return {
      forms: forms.map(({ variables, coefficients }) => ({ variables, coefficients })),
      premises: [...this.premises.keys()],
      lemmas: this.lemmas,
    };
  }

  *write(history: History, goal: Fact): Task<void> {
    const renumbered = new Map<number, number>();
    const formOf = (form: number): number => {
      const index = renumbered.get(form) ?? this.forms.indexOf(history.forms.all[form]);
      renumbered.set(form, index);
      return index;
    };
    const boundOf = ({ slot, limit }: Condition): Bound => [formOf(slot >> 1), signOf(slot), BigInt(limit)];
    const leafOf = (cause: Cause): Leaf =>
      isNogood(cause) ? this.cite(cause) : { sum: sumOf(cause).map(([form, factor]) => [formOf(form), factor]) };

    for (const fact of yield* support(history, goal)) {
      yield 10;
      if (typeof fact !== 'number') {
        const { steps, conflict } = derivationOf(fact);
        if (isNogood(conflict) && conflict.origin.kind === 'implied') yield* this.proveImplied(conflict, boundOf);
        const branches = steps.map(({ condition, cause }) => ({ bound: boundOf(condition), leaf: leafOf(cause) }));
        this.lemmaOf.set(fact, this.lemmas.length);
        this.lemmas.push({ assume: fact.conditions.map(boundOf), branches, leaf: leafOf(conflict) });
        continue;
      }
      const cause = rootCause(history, fact);
      if (isNogood(cause) && this.speaksForItself(cause)) {
        if (cause.origin.kind === 'implied') yield* this.proveImplied(cause, boundOf);
        else this.cite(cause);
        continue;
      }
      const denial = contrary({ slot: history.trail.slots[fact], limit: history.trail.limits[fact] });
      this.lemmas.push({ assume: [boundOf(denial)], branches: [], leaf: leafOf(cause) });
    }
  }

  /** A reader takes in a nogood of one condition by itself, so what it forces needs no lemma. */
  private speaksForItself({ origin, conditions }: Nogood): boolean {
    return (origin.kind === 'learned' ? conditions : origin.clause).length === 1;
  }

  /** Once the row is known, its failure contradicts the other limit of its own form. */
  private *proveImplied(nogood: Nogood, boundOf: (condition: Condition) => Bound): Task<void> {
    if (nogood.origin.kind !== 'implied' || this.lemmaOf.has(nogood.origin.implied)) return;
    const { implied } = nogood.origin;
    const sketch = implied.sketch?.();
    const stated = sketch && clausesFor(sketch, implied.because?.() ?? []);
    if (stated) {
      for (const clause of stated) this.numberOf(clause);
      this.lemmaOf.set(implied, this.lemmas.push(lemmaBy(sketch, nogood.conditions.map(boundOf), this.forms)) - 1);
      return yield stated.reduce((terms, [{ variables }]) => terms + variables.length, 0);
    }
    const [history, fact] = yield* this.prove(implied);
    yield* this.write(history, fact);
    const assume = nogood.conditions.map(boundOf);
    const [[form]] = assume;
    const leaf: Leaf =
      typeof fact === 'number'
        ? {
            sum: [
              [form, 1n],
              [form, -1n],
            ],
          }
        : this.cite(fact);
    this.lemmaOf.set(implied, this.lemmas.push({ assume, branches: [], leaf }) - 1);
  }

  private numberOf(clause: Clause): number {
    const premise = this.premises.get(clause) ?? this.premises.size;
    this.premises.set(clause, premise);
    return premise;
  }

  private cite(nogood: Nogood): Leaf {
    const { origin } = nogood;
    if (origin.kind === 'premise') return { premise: this.numberOf(origin.clause) };
    const lemma = this.lemmaOf.get(origin.kind === 'implied' ? origin.implied : nogood);
    if (lemma === undefined) throw new Error('A lemma was used before it was proved');
    return { lemma };
  }
}
