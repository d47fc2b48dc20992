import type { Job } from './jobs.js';

/** In characters. */
export const LONGEST_LINE = 2 ** 26;

/** PowerShell's `>` writes UTF-16. Either byte of its mark is never found in UTF-8. */
const encodingOf = (start: Uint8Array): string =>
  start[0] === 0xff ? 'utf-16le' : start[0] === 0xfe ? 'utf-16be' : 'utf-8';

async function* decode(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    yield decoder.decode(chunk, { stream: true });
  }
  yield `${decoder?.decode() ?? ''}\n`;
}

/** The lines that are not blank, each as soon as it is whole. Unlike `readline`, it holds no line of unbounded length. */
export async function* readLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Job> {
  let line = 1;
  let pending: string | null = '';
  for await (const chunk of decode(chunks)) {
    const pieces = chunk.split('\n');
    for (const [index, piece] of pieces.entries()) {
      pending = pending === null || pending.length + piece.length > LONGEST_LINE ? null : pending + piece;
      if (index === pieces.length - 1) break;
      const text = pending?.trim() ?? null;
      if (text !== '') yield { line, text };
      line++;
      pending = '';
    }
  }
}
