// The stored form of a certificate: plain JSON of fixed depth. docs/certificates.md says what each part means.

export const FORMAT = 'evenhand-certificate';
/** Version 2 only adds to version 1. */
export const VERSIONS = [1, 2] as const;

/** A JSON number if it is below 2^53 in size, and otherwise a string of its decimal digits. */
export type StoredInteger = number | string;

/** `"p3"` is premise 3 and `"l3"` is lemma 3. A list is a sum: form, multiplier, form, multiplier, … */
export type StoredLeaf = string | readonly StoredInteger[];

export type StoredBound = readonly [form: number, sign: 1 | -1, limit: StoredInteger];
export type StoredBranch = readonly [...bound: StoredBound, leaf: StoredLeaf];
export type StoredLemma = readonly [
  assume: readonly StoredBound[],
  branches: readonly StoredBranch[],
  leaf: StoredLeaf,
];

/** The name of a source of clauses, such as a notion or `admissible`, and one of its keys. */
export type StoredPremise = readonly [source: string, ...key: StoredInteger[]];

export interface StoredRefutation {
  /** Each is a list: variable, coefficient, variable, coefficient, … */
  readonly forms: readonly (readonly StoredInteger[])[];
  readonly premises: readonly StoredPremise[];
  readonly lemmas: readonly StoredLemma[];
}

/** Why no rival shows the allocation to lack a notion: weights, or one refutation for each of its challenges. */
export type NotionProof =
  /** `multipliers` is a list: row of the terms, multiplier, row, multiplier, … */
  | { readonly weights: readonly StoredInteger[]; readonly multipliers?: readonly StoredInteger[] }
  | { readonly refutations: readonly StoredRefutation[] };

export const NOT_CERTIFIED = 'not certified';

/** For `leximin` and `nash`: a refutation for each contest. `ideals` are the bits, the total and the weights of `nash`. */
export interface StoredContests {
  readonly ideals?: readonly StoredInteger[];
  readonly refutations: readonly StoredRefutation[];
}

interface ObjectiveClaim {
  readonly name: string;
  readonly value: readonly string[];
  readonly bound?: readonly string[];
  /** The proof that no allocation with the same properties is better than the bound, or else than the value. */
  readonly optimality: StoredRefutation | StoredContests | typeof NOT_CERTIFIED;
}

interface StoredQuestion {
  readonly fair: readonly string[];
  readonly efficient: readonly string[];
  /** Groups of identical types, each of which the proofs take as one. */
  readonly merged?: readonly (readonly number[])[];
}

/** An allocation, and the proofs that it has some notions. */
export interface StoredDivision extends StoredQuestion {
  readonly allocation: readonly (readonly string[])[];
  /** What each agent receives, if the instance has money. */
  readonly money?: readonly string[];
  /** By the notion's name. A notion that is checked by its plain definition has no entry. */
  readonly proofs: Readonly<Record<string, NotionProof>>;
  readonly objective?: ObjectiveClaim;
}

interface CertificateHead extends StoredQuestion {
  readonly format: typeof FORMAT;
  readonly version: (typeof VERSIONS)[number];
}

interface FoundCertificate extends CertificateHead, StoredDivision {
  readonly status: 'found';
}

interface NoneCertificate extends CertificateHead {
  readonly status: 'none';
  readonly refutation: StoredRefutation;
  readonly alternative?: StoredDivision;
  /** For the same instance, but that anybody can pay anything. */
  readonly withPayments?: StoredDivision;
}

/** A proof of one verdict, for `verify`. `JSON.stringify` writes it without loss. */
export type Certificate = FoundCertificate | NoneCertificate;
