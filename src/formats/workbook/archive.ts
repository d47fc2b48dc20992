// A zip archive, read through its central directory. fflate inflates, but checks no checksum and trusts the stated
// sizes; the zip libraries that do better weigh more than the page's whole reader.
import crc32 from 'crc-32';
import { Inflate } from 'fflate';
import { InputError } from '../../problem/errors.js';
import { SIZE_LIMITS } from '../../problem/size-limits.js';
import { decodeText } from '../decode.js';

export interface Archive {
  /** In lower case. */
  readonly paths: readonly string[];
  text(path: string): string | undefined;
}

interface Entry {
  readonly isDeflated: boolean;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

const SIGNATURES = { end: 0x06054b50, end64: 0x07064b50, entry: 0x02014b50 };
const END_BYTES = 22;
const LONGEST_COMMENT = 0xffff;
/** Stands for a number that the zip64 extension holds. */
const ELSEWHERE = 0xffffffff;
/** Small, since a piece can unpack to a thousand times its size before that is looked at. */
const PIECE_BYTES = 8192;

export const damaged = (cause = 'or cut short'): InputError =>
  new InputError(`The workbook is damaged ${cause}. Open it in a spreadsheet, check it, and save it again.`);

function entriesOf(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const huge = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - END_BYTES;
  while (long(end) !== SIGNATURES.end) if (bytes.length - end-- > END_BYTES + LONGEST_COMMENT) throw damaged();
  const end64 = end >= 20 && long(end - 20) === SIGNATURES.end64 ? huge(end - 12) : undefined;
  let [count, at] = end64 === undefined ? [short(end + 10), long(end + 16)] : [huge(end64 + 32), huge(end64 + 48)];
  const entries = new Map<string, Entry>();
  for (; count > 0; count--) {
    if (long(at) !== SIGNATURES.entry) throw damaged();
    const extrasAt = at + 46 + short(at + 28);
    const extrasEnd = extrasAt + short(at + 30);
    let extension = extrasAt;
    while (extension < extrasEnd && short(extension) !== 1) extension += 4 + short(extension + 2);
    let taken = 0;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      long(at + field) === ELSEWHERE ? huge(extension + 4 + 8 * taken++) : long(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const path = new TextDecoder().decode(bytes.subarray(at + 46, extrasAt));
    entries.set(path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase(), {
      isDeflated: short(at + 10) !== 0,
      checksum: long(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extrasEnd + short(at + 32);
  }
  return entries;
}

/** Throws as soon as there is more than the stated size. */
function inflated({ packed, size }: Entry): Uint8Array {
  const whole = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((piece) => {
    whole.set(piece, filled);
    filled += piece.length;
  });
  for (let at = 0; at < packed.length; at += PIECE_BYTES) {
    stream.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
  }
  return whole;
}

function orDamaged<Value>(read: () => Value): Value {
  try {
    return read();
  } catch {
    throw damaged();
  }
}

export function openArchive(bytes: Uint8Array): Archive {
  const entries = orDamaged(() => entriesOf(bytes));
  let unpacked = 0;
  const text = (path: string): string | undefined => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return undefined;
    unpacked += Math.max(entry.size, entry.packed.length);
    if (unpacked > SIZE_LIMITS.unpackedBytes) {
      const limit = `the limit of ${SIZE_LIMITS.unpackedBytes / 2 ** 20} MB`;
      throw new InputError(`The workbook unpacks to more than ${limit}. Save the one sheet as CSV.`);
    }
    const content = entry.isDeflated ? orDamaged(() => inflated(entry)) : entry.packed;
    if (crc32.buf(content) >>> 0 !== entry.checksum) throw damaged(`in ${path}, whose checksum does not match`);
    return decodeText(content).text;
  };
  return { paths: [...entries.keys()], text };
}
