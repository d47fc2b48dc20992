// Text in the part of an address after the `#`, which browsers never send to a server: deflated, in URL-safe Base64.

const MAX_UNPACKED_BYTES = 16 * 2 ** 20;

export async function pack(text: string): Promise<string> {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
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

/** Empty if it is damaged. */
export async function unpack(payload: string): Promise<string> {
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))]).stream();
    return await new Response(bytes.pipeThrough(new DecompressionStream('deflate')).pipeThrough(sizeGuard())).text();
  } catch {
    return '';
  }
}
