import { Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../../problem/errors.js';
import { SIZE_LIMITS } from '../../problem/size-limits.js';
import { decodeText } from '../decode.js';

/** Small, since a piece can unpack to a thousand times its size before the limit is looked at. */
const PIECE_BYTES = 8192;

export const damaged = (): InputError =>
  new InputError('The workbook is damaged or cut short. Open it in a spreadsheet, and save it again as xlsx or CSV.');

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** The XML parts of a workbook by their paths. The sizes that an archive states are not trusted: bytes are counted. */
export function unpack(bytes: Uint8Array): (path: string) => string | undefined {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  const archive = new Unzip((file) => {
    if (!/^\/?xl\/.*\.(xml|rels)$/i.test(file.name)) return;
    const pieces: Uint8Array[] = [];
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      size += piece.length;
      if (size > SIZE_LIMITS.unpackedBytes) {
        const limit = `the limit of ${SIZE_LIMITS.unpackedBytes / 2 ** 20} MB`;
        throw new InputError(`The workbook unpacks to more than ${limit}. Save the one sheet as CSV.`);
      }
      pieces.push(piece);
      if (isLast) parts.set(file.name.replace(/^\//, '').toLowerCase(), pieces);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
      archive.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  return (path) => {
    const pieces = parts.get(path.toLowerCase());
    return pieces && decodeText(joined(pieces)).text;
  };
}
