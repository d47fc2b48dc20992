// The stored form of a certificate: plain JSON of fixed depth. docs/certificates.md says what each part means.

export const FORMAT = 'evenhand-certificate';
export const VERSION = 1;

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

/** A notion's name and one of its keys; or `admissible`, `better` or `challenge`, and the number of a clause. */
export type StoredPremise = readonly [source: string, ...key: StoredInteger[]];

export interface StoredRefutation {
  /** Each is a list: variable, coefficient, variable, coefficient, … */
  readonly forms: readonly (readonly StoredInteger[])[];
  readonly premises: readonly StoredPremise[];
  readonly lemmas: readonly StoredLemma[];
}

/** Why no rival shows the allocation to lack a notion: weights, or one refutation for each of its challenges. */
export type NotionProof =
  { readonly weights: readonly StoredInteger[] } | { readonly refutations: readonly StoredRefutation[] };

export const NOT_CERTIFIED = 'not certified';

export interface ObjectiveClaim {
  readonly name: string;
  readonly value: readonly string[];
  /** The proof that no allocation with the same properties has a better value. */
  readonly optimality: StoredRefutation | typeof NOT_CERTIFIED;
}

interface CertificateHead {
  readonly format: typeof FORMAT;
  readonly version: typeof VERSION;
  readonly fair: readonly string[];
  readonly efficient: readonly string[];
}

export interface FoundCertificate extends CertificateHead {
  readonly status: 'found';
  readonly allocation: readonly (readonly string[])[];
  /** By the notion's name. A notion that is checked by its plain definition has no entry. */
  readonly proofs: Readonly<Record<string, NotionProof>>;
  readonly objective?: ObjectiveClaim;
}

export interface NoneCertificate extends CertificateHead {
  readonly status: 'none';
  readonly refutation: StoredRefutation;
}

/** A proof of one verdict, for `verify`. `JSON.stringify` writes it without loss. */
export type Certificate = FoundCertificate | NoneCertificate;
