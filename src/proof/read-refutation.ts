import type { Clause, Form } from '../linear/model.js';
import type { Bound, Branch, Leaf, Lemma, Refutation } from '../linear/refutation.js';
import { formOf, type Term } from '../linear/rows.js';
import type { Key } from '../notions/definitions/definition.js';
import { shown } from '../problem/fields.js';
import { reject } from './rejection.js';
import { expected, readEach, readFields, readIndex, readInteger, readList, readText } from './untrusted-json.js';

/** Rebuilds, from the instance, the clause that a key names, or gives `null`. It must be sound for any key at all. */
export type Source = (key: Key) => Clause | null;
export type Sources = Readonly<Record<string, Source>>;

export interface Premise {
  readonly source: string;
  readonly key: Key;
  readonly clause: Clause;
}

/** A source whose keys are positions in a list. */
export const numbered =
  (clauses: readonly Clause[]): Source =>
  (key) =>
    key.length === 1 ? (clauses[Number(key[0])] ?? null) : null;

/** The certificate only names its premises: every clause comes from one of the `sources`. */
export function readRefutation(stored: unknown, sources: Sources): Refutation<Premise> {
  const { forms, premises, lemmas } = readFields(stored, ['forms', 'premises', 'lemmas']);
  return {
    forms: readEach('form', forms, (form): Form => formOf(readTerms(form))),
    premises: readEach('premise', premises, (premise) => readPremise(premise, sources)),
    lemmas: readEach('lemma', lemmas, readLemma),
  };
}

function readPremise(stored: unknown, sources: Sources): Premise {
  const [name, ...entries] = readList(stored);
  const [source, key] = [readText(name), entries.map(readInteger)];
  if (!Object.hasOwn(sources, source)) reject(`nothing may be assumed about ${shown(source)}`);
  return { source, key, clause: sources[source](key) ?? reject(`it does not follow from ${shown(source)}`) };
}

function readLemma(stored: unknown): Lemma {
  const [assume, branches, leaf] = readList(stored, 3);
  return {
    assume: readEach('assumption', assume, (bound) => readBound(readList(bound, 3))),
    branches: readEach('branch', branches, readBranch),
    leaf: readLeaf(leaf),
  };
}

function readBranch(stored: unknown): Branch {
  const entries = readList(stored, 4);
  return { bound: readBound(entries), leaf: readLeaf(entries[3]) };
}

const readBound = ([form, sign, limit]: readonly unknown[]): Bound => [
  readIndex(form),
  sign === 1 || sign === -1 ? sign : expected('1 or -1', sign),
  readInteger(limit),
];

function readLeaf(stored: unknown): Leaf {
  if (typeof stored !== 'string') return { sum: readTerms(stored) };
  if (!/^[pl]\d{1,9}$/.test(stored)) expected('a leaf', stored);
  return stored[0] === 'p' ? { premise: Number(stored.slice(1)) } : { lemma: Number(stored.slice(1)) };
}

export function readTerms(stored: unknown): Term[] {
  const flat = readList(stored);
  const terms: Term[] = [];
  for (let start = 0; start < flat.length; start += 2)
    terms.push([readIndex(flat[start]), readInteger(flat[start + 1])]);
  return terms;
}
