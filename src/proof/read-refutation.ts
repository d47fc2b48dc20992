import type { Clause, Form } from '../linear/model.js';
import type { Bound, Branch, Leaf, Lemma, Refutation } from '../linear/refutation.js';
import { formOf, type Term } from '../linear/rows.js';
import type { Key } from '../notions/notion.js';
import { shown } from '../problem/fields.js';
import { reject } from './rejection.js';
import { expected, readEach, readFields, readIndex, readInteger, readList, readText } from './untrusted-json.js';

/** Rebuilds, from the instance, the clause that a key names. */
type Source = (key: Key) => Clause | null;

/** A source whose keys are positions in a list. */
export const numbered =
  (clauses: readonly Clause[]): Source =>
  (key) =>
    key.length === 1 ? (clauses[Number(key[0])] ?? null) : null;

/** The certificate only names its premises: every clause comes from one of the `sources`. */
export function readRefutation(stored: unknown, sources: ReadonlyMap<string, Source>): Refutation<Clause> {
  const { forms, premises, lemmas } = readFields(stored, ['forms', 'premises', 'lemmas']);
  return {
    forms: readEach('form', forms, (form): Form => formOf(readTerms(form))),
    premises: readEach('premise', premises, (premise) => readPremise(premise, sources)),
    lemmas: readEach('lemma', lemmas, readLemma),
  };
}

function readPremise(stored: unknown, sources: ReadonlyMap<string, Source>): Clause {
  const [name, ...key] = readList(stored);
  const source = sources.get(readText(name)) ?? reject(`nothing may be assumed about ${shown(name)}`);
  return source(key.map(readInteger)) ?? reject(`it does not follow from ${shown(name)}`);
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

function readTerms(stored: unknown): Term[] {
  const flat = readList(stored);
  const terms: Term[] = [];
  for (let start = 0; start < flat.length; start += 2)
    terms.push([readIndex(flat[start]), readInteger(flat[start + 1])]);
  return terms;
}
