// What one person has typed, read as the editor would read a table with their column alone.
import * as v from 'valibot';
import { divide, formatRational, type Rational, subtract, ZERO } from '../../src/numbers/rational.js';
import { fromExact, magnitude, showNumber } from '../../src/report/numbers.js';
import { type Invitation, REPLY, type Reply, ROUND_VERSION } from '../../src/round/documents.js';
import { newSalt } from '../../src/round/fingerprint.js';
import { type Draft, newItem, newPerson, plainDraft } from '../model/draft.js';
import { setDecimal } from '../model/edits.js';
import { inLanguage, notationOf } from '../model/notation.js';
import { numberIn, numbersOf, provided, type Reading } from '../model/numbers.js';
import { typedIn } from '../model/round.js';

export const answersSchema = v.object({
  version: v.literal(ROUND_VERSION),
  /** By the thing's name, so that they outlast a change to the list. */
  values: v.array(v.tuple([v.string(), v.string()])),
  canPay: v.string(),
  decimal: v.nullable(v.picklist(['point', 'comma'])),
  /** Kept, so that the same values have the same fingerprint when their author comes back. */
  salt: v.string(),
  isFinished: v.boolean(),
});

export type Answers = v.InferOutput<typeof answersSchema>;

export const newAnswers = ({ canPay }: Invitation, language: string): Answers => ({
  version: ROUND_VERSION,
  values: [],
  canPay: typedIn(inLanguage(plainDraft([], []), language))(canPay),
  decimal: null,
  salt: newSalt(),
  isFinished: false,
});

export interface ReadAnswers {
  readonly texts: readonly string[];
  /** `null` is left empty. */
  readonly values: readonly (Reading | null)[];
  readonly canPay: Reading | null;
  /** A number that can be read in two ways. */
  readonly doubt?: string;
}

function draftOf(texts: readonly string[], { canPay, decimal }: Answers, language: string): Draft {
  const items = texts.map((text) => ({ ...newItem(1), values: [text] }));
  return setDecimal(decimal)(inLanguage(plainDraft([{ ...newPerson(), canPay }], items), language));
}

export function readAnswers({ list }: Invitation, answers: Answers, language: string): ReadAnswers {
  const typed = new Map(answers.values);
  const texts = list.things.map(({ name }) => typed.get(name) ?? '');
  const draft = draftOf(texts, answers, language);
  const numbers = numbersOf(draft);
  const unit = fromExact(list.money?.unit ?? '1');
  const budget = list.money && numbers.optional(answers.canPay);
  const isPayable = (amount: Rational): boolean =>
    amount.num >= 0n && (unit.num === 0n || divide(amount, unit).den === 1n);
  return {
    texts,
    values: texts.map(numbers.optional),
    canPay: budget && provided(budget, isPayable, `Write 0 or more, in steps of ${showNumber(unit)}.`),
    doubt: notationOf(draft).doubt,
  };
}

export const isFaulty = (reading: Reading | null): reading is { fault: string } =>
  reading !== null && 'fault' in reading;

export const isComplete = ({ values, canPay, doubt }: ReadAnswers): boolean =>
  !doubt && values.some(Boolean) && ![...values, canPay].some(isFaulty);

/** Chores are asked for as how much one minds them, since a phone's number pad may have no minus sign. */
export function toReply({ round, person, job }: Invitation, list: string, read: ReadAnswers, salt: string): Reply {
  const signed = (value: Rational): Rational => (job === 'chores' ? subtract(ZERO, magnitude(value)) : value);
  return {
    format: REPLY,
    version: ROUND_VERSION,
    round,
    list,
    person,
    values: read.values.map((value) => value && formatRational(signed(numberIn(value)))),
    canPay: read.canPay && formatRational(numberIn(read.canPay)),
    salt,
  };
}
