// Apart from the schemas, so that any input can be looked at without loading them.

export const OPENING_BYTES = 1000;

/** The format that a file of a round names in its opening, whatever else it is. */
export const formatOf = (file: Uint8Array): string | undefined =>
  /"format":\s*"(evenhand-(?:invitation|reply|list))"/.exec(
    new TextDecoder().decode(file.subarray(0, OPENING_BYTES)),
  )?.[1];
