import { isBlank } from './draft.js';
import { readValue } from './numbers.js';

/** Whether pasted text is a whole table, which begins with headings where a block of cells would have numbers. */
export function hasHeadings(text: string): boolean {
  const separator = text.includes('\t') ? '\t' : /[,;]/;
  const lines = text.split(/[\r\n]+/, 20).map((line) =>
    line
      .split(separator)
      .slice(1)
      .filter((cell) => !isBlank(cell)),
  );
  const [first, ...below] = lines.filter((cells) => cells.length > 0);
  const hasNumber = (cells: readonly string[]): boolean => cells.some((cell) => 'value' in readValue(cell));
  return below.some(hasNumber) && !hasNumber(first);
}
