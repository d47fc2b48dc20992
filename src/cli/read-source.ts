import { createReadStream, readFileSync, statSync } from 'node:fs';
import { InputError } from '../problem/errors.js';
import { SIZE_LIMITS } from '../problem/size-limits.js';
import { fileError } from './file-error.js';

/** What messages call a file argument. */
export const sourceName = (file: string): string => (file === '-' ? 'standard input' : file);

function refuseAbove(limit: number, size: number, file: string): void {
  if (size <= limit) return;
  throw new InputError(`${sourceName(file)} is larger than the limit of ${limit / 2 ** 20} MB. Is it the right file?`);
}

async function readStream(stream: AsyncIterable<Buffer>, file: string, limit: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    refuseAbove(limit, size, file);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The bytes of a file, or of standard input for `-`. */
export async function readSource(file: string, limit: number = SIZE_LIMITS.fileBytes): Promise<Uint8Array> {
  try {
    if (file === '-') return await readStream(process.stdin, file, limit);
    const stats = statSync(file);
    if (!stats.isFile()) return await readStream(createReadStream(file), file, limit);
    refuseAbove(limit, stats.size, file);
    return readFileSync(file);
  } catch (error) {
    throw fileError('read', sourceName(file), error);
  }
}
