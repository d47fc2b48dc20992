// A share link carries the whole division after the `#`: `#v`, the version, `=`, and its packed JSON.
import { InputError } from '../../src/problem/errors.js';
import { type Division, VERSION } from '../model/draft.js';
import { pack, unpack } from '../model/packing.js';
import { readStored } from '../model/versions.js';

const LINK = /^#v(\d+)=(.*)$/s;

export const isShareFragment = (fragment: string): boolean => LINK.test(fragment);

export async function toFragment(division: Division): Promise<string> {
  return `#v${VERSION}=${await pack(JSON.stringify(division))}`;
}

export async function fromFragment(fragment: string): Promise<Division> {
  const [, version, payload] = LINK.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new InputError(
      'This link was made by a newer version of Evenhand. Open it there, or ask for the file instead.',
    );
  }
  try {
    return readStored(Number(version), JSON.parse(await unpack(payload)));
  } catch {
    throw new InputError('This link is damaged. It may have been cut short on its way: ask for it to be sent again.');
  }
}
