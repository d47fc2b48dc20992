/** `Σ coefficients[k]·x[variables[k]]`, with variables ascending and no coefficient 0. */
export interface Form {
  readonly variables: readonly number[];
  readonly coefficients: readonly bigint[];
}

/** `form ≤ limit`. */
export interface Row extends Form {
  readonly limit: bigint;
}

/** At least one of the rows holds. A plain constraint is a clause of one row; the empty clause is false. */
export type Clause = readonly Row[];

export interface Box {
  readonly lower: readonly bigint[];
  readonly upper: readonly bigint[];
}

/** Integer variables in a box, under clauses. */
export interface Model extends Box {
  readonly clauses: readonly Clause[];
}

export type Point = readonly bigint[];
