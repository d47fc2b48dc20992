import { distance } from 'fastest-levenshtein';

const LONGEST_WORD = 100;

/** The candidate that `word` is most likely a slip for, if any is close. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const typed = word.toLowerCase();
  let best: string | undefined;
  let fewestEdits = Math.min(typed.length, Math.max(2, Math.floor(typed.length / 3) + 1));
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const edits = isSwapOf(typed, known) ? 1 : distance(typed, known);
    if (edits < fewestEdits) [best, fewestEdits] = [candidate, edits];
  }
  return best;
}

/** Two neighbouring letters in the wrong order are one slip, though two edits. */
function isSwapOf(typed: string, known: string): boolean {
  let at = 0;
  while (at < typed.length && typed[at] === known[at]) at++;
  return at + 1 < typed.length && known === typed.slice(0, at) + typed[at + 1] + typed[at] + typed.slice(at + 2);
}

/** A sentence to append to a message, with its leading space, or nothing if no candidate is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const guess = closest(word, candidates);
  return guess === undefined ? '' : ` Did you mean "${guess}"?`;
}
