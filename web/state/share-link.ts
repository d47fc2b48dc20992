// A share link carries the whole division after the `#`, a part of the address that browsers never send to a server.
// It is `#v`, the version, `=`, and then the division's JSON, deflated and in URL-safe Base64.
import { InputError } from '../../src/problem/errors.js';
import { type Division, VERSION } from '../model/draft.js';
import { readStored } from '../model/versions.js';

const MAX_UNPACKED_BYTES = 16 * 2 ** 20;
const LINK = /^#v(\d+)=(.*)$/s;

export const isShareFragment = (fragment: string): boolean => LINK.test(fragment);

export async function toFragment(division: Division): Promise<string> {
  const packed = new Blob([JSON.stringify(division)]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#v${VERSION}=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

function sizeGuard(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_UNPACKED_BYTES) throw new RangeError('Too large to be a division');
      controller.enqueue(chunk);
    },
  });
}

async function unpack(payload: string): Promise<unknown> {
  const bytes = Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(sizeGuard());
  return new Response(json).json();
}

export async function fromFragment(fragment: string): Promise<Division> {
  const [, version, payload] = LINK.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new InputError(
      'This link was made by a newer version of Evenhand. Open it there, or ask for the file instead.',
    );
  }
  try {
    return readStored(Number(version), await unpack(payload));
  } catch {
    throw new InputError('This link is damaged. It may have been cut short on its way: ask for it to be sent again.');
  }
}
