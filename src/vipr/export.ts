import type { Question } from '../notions/definitions/definition.js';
import { formatRational } from '../numbers/rational.js';
import type { Instance } from '../problem/instance.js';
import type { Hearing, Observer, Part } from '../proof/evidence.js';
import type { Claim } from '../proof/examine.js';
import { type Verification, verifyInstance } from '../proof/verify.js';
import { allOf, type Context } from './claims.js';
import { documentOf } from './documents.js';

export interface TextFile {
  readonly name: string;
  readonly lines: readonly string[];
}

type Heard = Parameters<Observer>;

export const INDEX = 'index.txt';

const PREFIXES: Readonly<Record<Part, string>> = {
  verdict: '',
  alternative: 'next-best-',
  withPayments: 'with-payments-',
};

const HOW_TO_READ = `Each file below is a proof in the format VIPR 1.0. A checker of that format, such as viprchk from
https://github.com/scipopt/vipr, confirms that the file's claim follows from its constraints. That the constraints follow
from the instance is what this index says, and what "evenhand verify" checks. Evenhand's docs/certificates.md says more.

An allocation is admissible if it keeps to the instance's terms. All variables are whole numbers. gets_A_T is the copies of
type T that agent A gets. The constraints least:X and most:X are the range of X, which for copies is what the count, the
bounds, the capacity and each limit allow on their own.
Where a condition can be met in several ways, C_way_1, C_way_2, … are 0 or 1, the constraint C asks that one be 1, and
C_if_1 is the first way's inequality, loosened where C_way_1 is 0 by as much as those ranges can ask.`;

const printable = (text: string): string => text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, '?');

function unitsOf({ problem: { scale, entitlements, instance } }: Question): string {
  const money = instance.money ? `; money is counted in units of ${formatRational(instance.money.unit)}` : '';
  const shares = entitlements.some((share) => share !== 1n) ? `; the entitlements are ${entitlements.join(', ')}` : '';
  const raised = instance.money?.salePrices.some(Boolean) ? ', raised to any higher sale price,' : '';
  return `Values are the instance's${raised} times ${scale}${shares}${money}.`;
}

const mergersOf = ({ items }: Instance, { groups }: Hearing): string[] =>
  (groups ?? [])
    .filter((group) => group.length > 1)
    .map((group) => `${allOf(group.map((item) => items[item]))} differ in nothing, and are taken as one type.`);

function contextsOf(claim: Claim, heard: readonly Heard[]): Context[] {
  const topics = heard.map(([part, , evidence]) => `${part} ${evidence.kind} ${'name' in evidence && evidence.name}`);
  return heard.map(([part], position) => {
    const [first, last] = [topics.indexOf(topics[position]), topics.lastIndexOf(topics[position])];
    const objective = (part === 'verdict' ? claim : claim[part])?.objective;
    return { place: position - first + 1, count: last - first + 1, value: objective?.bound ?? objective?.value ?? [] };
  });
}

/** One file at a time, and the index last. */
function* filesOf(
  instance: Instance,
  { message, claim }: Verification & { valid: true },
  heard: readonly Heard[],
): Generator<TextFile> {
  const index = [message, '', HOW_TO_READ];
  const contexts = contextsOf(claim, heard);
  for (const [position, [part, question, evidence]] of heard.entries()) {
    const { name: title, shows, notes, file, lines } = documentOf(question, evidence, contexts[position]);
    const number = `${position + 1}`.padStart(`${heard.length}`.length, '0');
    const name = `${number}-${PREFIXES[part]}${title.replace(/[^a-z0-9]+/g, '-')}.vipr`;
    yield { name, lines: lines(`${printable(shows)} See ${INDEX}.`) };
    index.push('', name);
    for (const line of [shows, unitsOf(question), ...mergersOf(instance, question), ...notes])
      index.push(`  ${printable(line)}`);
    for (const [constraint, meaning] of file.legend) index.push(`    ${constraint}: ${printable(meaning)}`);
  }
  yield { name: INDEX, lines: index };
}

/** Verifies a certificate and, if it is valid, gives each of its proofs as a file. */
export function toVipr(
  instance: Instance,
  certificate: unknown,
): { verification: Verification; files: Iterable<TextFile> } {
  const heard: Heard[] = [];
  const verification = verifyInstance(instance, certificate, (...evidence) => heard.push(evidence));
  return { verification, files: verification.valid ? filesOf(instance, verification, heard) : [] };
}
