// What travels in a private round: an invitation to each person, and their reply. Numbers are exact, as in results.
import * as v from 'valibot';
import { InputError } from '../problem/errors.js';

export const ROUND_VERSION = 1;
export const INVITATION = 'evenhand-invitation';
export const REPLY = 'evenhand-reply';

const exact = v.pipe(v.string(), v.regex(/^-?\d+(\/[1-9]\d*)?$/));
export const codeSchema = v.pipe(v.string(), v.regex(/^[\da-f]{16}$/));
export const jobSchema = v.picklist(['estate', 'rent', 'chores', 'seats', 'supplies', 'other']);

/** All that an answer depends on. The people are no part of it, so that one can join or leave and the others' replies stand. */
export const listSchema = v.object({
  things: v.array(v.object({ name: v.string(), count: exact, salePrice: v.nullable(exact) })),
  money: v.nullable(v.object({ cash: exact, unit: exact })),
  currency: v.string(),
  blankIsBanned: v.boolean(),
});

export const invitationSchema = v.object({
  format: v.literal(INVITATION),
  version: v.literal(ROUND_VERSION),
  round: codeSchema,
  title: v.string(),
  job: jobSchema,
  list: listSchema,
  person: v.string(),
  /** The organiser's figure, for the person to keep or change. `null` is no limit. */
  canPay: v.nullable(exact),
  /** The address of the organiser's page, which a reply's link opens. */
  home: v.nullable(v.pipe(v.string(), v.regex(/^https?:\/\/[^\s#]+$/))),
});

export const replySchema = v.object({
  format: v.literal(REPLY),
  version: v.literal(ROUND_VERSION),
  round: codeSchema,
  /** The list's code. */
  list: codeSchema,
  person: v.string(),
  /** In the list's order. `null` was left empty. */
  values: v.array(v.nullable(exact)),
  canPay: v.nullable(exact),
  salt: v.string(),
});

export type List = v.InferOutput<typeof listSchema>;
export type Invitation = v.InferOutput<typeof invitationSchema>;
export type Reply = v.InferOutput<typeof replySchema>;

export const NOT_A_REPLY =
  'This is the form, and holds no values. Its owner opens it in a browser, fills it in and sends the reply that it makes.';

export const newerVersion = (noun: string): InputError =>
  new InputError(`This ${noun} was made by a newer version of Evenhand. Open it with that one.`);

/** `json` is the text of a file or of a link. */
export function readDocument<Schema extends v.GenericSchema>(
  schema: Schema,
  noun: string,
  json: string,
): v.InferOutput<Schema> {
  let version: unknown;
  try {
    const document = JSON.parse(json);
    version = document.version;
    return v.parse(schema, document, { abortEarly: true });
  } catch {
    if (Number(version) > ROUND_VERSION) throw newerVersion(noun);
    throw new InputError(
      `This ${noun} is damaged. It may have been cut short on its way: ask for it to be sent again.`,
    );
  }
}

/** One reply has one text, with its keys in the schema's order. */
export const replyFile = (reply: Reply): string => `${JSON.stringify(v.parse(replySchema, reply))}\n`;
