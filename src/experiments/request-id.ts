// A result echoes its request's id as it was written. Parsing it would round a long number, and turn 1.0 into 1.
import { createScanner } from 'jsonc-parser';

const NESTING: Readonly<Record<string, number>> = { '{': 1, '[': 1, '}': -1, ']': -1 };

/** Each with the number of brackets that are open after it. */
function* tokensOf(text: string): Generator<{ token: string; depth: number }> {
  const scanner = createScanner(text, true);
  for (let depth = 0; ; ) {
    scanner.scan();
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    if (token === '') return;
    if (token.length === 1) depth += NESTING[token] ?? 0;
    yield { token, depth };
  }
}

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** The JSON text of the id, also on a line that goes wrong elsewhere. `null` if there is none to be read. */
export function idOf(text: string): string {
  let previous = '';
  let id: string | undefined;
  for (const { token, depth } of tokensOf(text)) {
    if (id !== undefined) {
      id += token;
      if (depth <= 1) return isJson(id) ? id : 'null';
    } else if (depth === 1 && previous === '"id"' && token === ':') id = '';
    previous = token;
  }
  return 'null';
}
