// Measuring and wrapping text in the columns of a terminal.
import { eastAsianWidth } from 'get-east-asian-width';

/** Latin letters and the report's own signs take a column each. Anything else needs the segmenter, which starts slowly. */
const SIMPLE = /^[ -\u02ff≈✓✗]*$/;
let segmenter: Intl.Segmenter | undefined;

function characters(text: string): string[] {
  if (SIMPLE.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

function characterWidth(character: string): number {
  if (/^[\p{Mark}\p{Format}]+$/u.test(character)) return 0;
  return /\p{Emoji_Presentation}|\ufe0f/u.test(character) ? 2 : eastAsianWidth(character.codePointAt(0) as number);
}

const widthOf = (text: string): number =>
  SIMPLE.test(text) ? text.length : characters(text).reduce((width, character) => width + characterWidth(character), 0);

export const widest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);

/** The spaces that bring `text` up to `width`. */
export const padding = (text: string, width: number): string => ' '.repeat(Math.max(0, width - widthOf(text)));

/** A word that is wider than a line breaks after its commas, as a long figure does, or else anywhere. */
function piecesOf(word: string, width: number): string[] {
  if (widthOf(word) <= width) return [word];
  return word.split(/(?<=,)/).flatMap((piece) => (widthOf(piece) <= width ? piece : characters(piece)));
}

export function wrap(text: string, width: number): string[] {
  if (widthOf(text) <= width) return [text];
  const lines = [''];
  let used = 0;
  for (const word of text.split(' ')) {
    for (const [index, piece] of piecesOf(word, width).entries()) {
      const joined = index === 0 && used > 0 ? ` ${piece}` : piece;
      if (used > 0 && used + widthOf(joined) > width) {
        lines.push(piece);
        used = widthOf(piece);
      } else {
        lines[lines.length - 1] += joined;
        used += widthOf(joined);
      }
    }
  }
  return lines;
}
