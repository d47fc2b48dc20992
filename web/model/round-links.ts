// An invitation or a reply as a link.
import {
  type Invitation,
  invitationSchema,
  type Reply,
  readDocument,
  replyFile,
  replySchema,
} from '../../src/round/documents.js';
import { pack, unpack } from './packing.js';

export const ASK = '#ask=';
export const ANSWER = '#reply=';

export const invitationLink = async (invitation: Invitation): Promise<string> =>
  new URL(`form.html${ASK}${await pack(JSON.stringify(invitation))}`, location.href).href;

export const replyLink = async (reply: Reply, home: string): Promise<string> =>
  home + ANSWER + (await pack(replyFile(reply)));

/** `payload` is what follows the `=`. */
export const invitationIn = async (payload: string): Promise<Invitation> =>
  readDocument(invitationSchema, 'link', await unpack(payload));

export const replyIn = async (payload: string): Promise<Reply> =>
  readDocument(replySchema, 'reply', await unpack(payload));
