import { namesOf } from '../notions/definitions/definition.js';
import { toQuestion } from '../notions/definitions/table.js';
import { withAnyPayments } from '../problem/any-payments.js';
import { toDivision } from '../problem/division.js';
import { InputError } from '../problem/errors.js';
import { type Fields, shown } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { mergedInstance } from '../problem/merged-types.js';
import { toProblem } from '../problem/problem.js';
import { FORMAT, VERSIONS } from './certificate.js';
import { answersTo, checkNotions, readAllocation, refute } from './claims.js';
import type { Hearing, Observer, Part } from './evidence.js';
import { mergedAllocation, readGroups } from './merged.js';
import { checkObjective, type ObjectiveValue } from './optimality.js';
import { during, Rejection, reject } from './rejection.js';
import { aboutDivision, aboutNone, inWords, type Sentences, type Statements } from './statements.js';
import { expected, parseJson, readEach, readFields, readObject, readText } from './untrusted-json.js';

interface Division {
  readonly fair: string[];
  readonly efficient: string[];
  readonly allocation: bigint[][];
  readonly money?: string[];
  readonly objective?: ObjectiveValue;
}

export interface Claim extends Omit<Division, 'allocation'> {
  readonly status: 'found' | 'none';
  readonly allocation: bigint[][] | null;
  readonly alternative?: Division;
  readonly withPayments?: Division;
}

export type Verification =
  | ({ readonly valid: true; readonly claim: Claim } & Statements)
  /** `fault` says which of the two inputs was refused. */
  | { readonly valid: false; readonly fault: 'certificate' | 'instance'; readonly message: string };

const MEND =
  'The certificate may be damaged, or made for another instance. Solve this instance again to get a new one.';
const HEAD = ['format', 'version', 'status'];
const QUESTION = ['fair', 'efficient', 'merged'];
const DIVISION = [...QUESTION, 'allocation', 'money', 'proofs', 'objective'];
const NEXT_BEST = ['alternative', 'withPayments'] as const;

/** Checks a certificate, given as an object or as JSON text. What `observe` hears counts only if the whole is valid. */
export function verifyInstance(instance: Instance, certificate: unknown, observe: Observer = () => {}): Verification {
  try {
    const stored = readHead(typeof certificate === 'string' ? parseJson('the certificate', certificate) : certificate);
    const examination = new Examination(observe);
    const claim: Claim =
      stored.status === 'found'
        ? { status: 'found', ...examination.division('verdict', instance, stored) }
        : examination.none(instance, stored);
    return { valid: true, claim, ...inWords(instance, examination.sentences) };
  } catch (error) {
    // The instance is sound, so an InputError is about the certificate's request, and a RangeError about its numbers.
    if (!(error instanceof Rejection || error instanceof InputError || error instanceof RangeError)) throw error;
    const reason = error.message.replace(/\p{C}/gu, '?').replace(/\.$/, '');
    return { valid: false, fault: 'certificate', message: `Not proved: ${reason}.\n${MEND}` };
  }
}

/** As `verifyInstance`, but that the instance has yet to be read. Bad input is never thrown. */
export function verifyLoaded(load: () => Instance, certificate: unknown): Verification {
  try {
    return verifyInstance(load(), certificate);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof Rejection)) throw error;
    return { valid: false, fault: 'instance', message: error.message };
  }
}

function readHead(certificate: unknown): Fields {
  const stored = during('certificate', () => readObject(certificate));
  const { format, version, status } = stored;
  if (format !== FORMAT) reject(`this is not a certificate, which has "format": "${FORMAT}"`);
  if (!VERSIONS.some((known) => known === version)) {
    reject(`this release reads certificates of version ${VERSIONS.join(' or ')}, not ${shown(version)}`);
  }
  if (status === 'found') return readFields(stored, [...HEAD, ...DIVISION]);
  if (status === 'none') return readFields(stored, [...HEAD, ...QUESTION, 'refutation', ...NEXT_BEST]);
  return expected('the status "found" or "none"', status);
}

/** Checks the parts of one certificate, and puts each into words once it has passed. */
class Examination {
  readonly sentences: Sentences[] = [];

  constructor(private readonly observe: Observer) {}

  none(instance: Instance, stored: Fields): Claim {
    const hearing = this.open('verdict', instance, stored);
    hearing.record({ kind: 'none', ...during('refutation', () => refute(answersTo(hearing), stored.refutation)) });
    this.sentences.push(aboutNone(instance, hearing));
    const nextBest = NEXT_BEST.filter((part) => stored[part] !== undefined).map((part) => {
      const setting = part === 'withPayments' ? withAnyPayments(instance) : instance;
      return [part, during(part, () => this.division(part, setting, readFields(stored[part], DIVISION)))];
    });
    return { status: 'none', ...namesOf(hearing), allocation: null, ...Object.fromEntries(nextBest) };
  }

  division(part: Part, instance: Instance, stored: Fields): Division {
    const hearing = this.open(part, instance, stored);
    const stated = during('allocation', () => readAllocation(toProblem(instance, hearing.problem.complete), stored));
    const allocation = hearing.groups ? mergedAllocation(instance, hearing.groups, stated) : stated;
    checkNotions(hearing, allocation, stored.proofs);
    const { objective } = hearing;
    const value =
      objective && during('objective', () => checkObjective(hearing, objective, allocation, stored.objective));
    this.sentences.push(aboutDivision(part, instance, hearing, value));
    return { ...namesOf(hearing), ...toDivision(instance, stated), ...(value && { objective: value }) };
  }

  private open(part: Part, instance: Instance, { fair, efficient, objective, merged }: Fields): Hearing {
    const groups = merged === undefined ? null : during('merged', () => readGroups(instance, merged));
    const names = {
      fair: readEach('fairness notion', fair, readText),
      efficient: readEach('efficiency notion', efficient, readText),
    };
    const name = objective === undefined ? null : readText(readObject(objective).name);
    const question = toQuestion(groups ? mergedInstance(instance, groups) : instance, names, name);
    const hearing: Hearing = { ...question, groups, record: (evidence) => this.observe(part, hearing, evidence) };
    return hearing;
  }
}
