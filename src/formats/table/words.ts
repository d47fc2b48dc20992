// Matching headings against lists of words, whatever their case, accents and punctuation.

export type Test = (text: string) => boolean;

const LONGEST_HEADING = 200;
const MOST_REMEMBERED = 5000;

const unaccented = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{Script=Inherited}/gu, '');

const spaced = (text: string): string => text.replace(/[^\p{L}\p{M}\p{N}#]+/gu, ' ').trim();

/** Each heading meets dozens of lists. */
function remembered(change: (text: string) => string): (text: string) => string {
  const known = new Map<string, string>();
  return (text) => {
    if (known.size > MOST_REMEMBERED) known.clear();
    const changed = known.get(text) ?? change(text.slice(0, LONGEST_HEADING));
    known.set(text, changed);
    return changed;
  };
}

/** In lower case, without accents or punctuation: "Qty. (pcs)" is "qty pcs". */
export const wordsOf = remembered((text) => spaced(unaccented(text.replace(/(?<=\p{Ll})(?=\p{Lu}\p{Ll})/gu, ' '))));

/** The same without a remark in brackets: "qty". */
export const labelOf = remembered((text) => wordsOf(text.replace(/(?<=\S)\s*[([].*/s, '')));

/** Lists are prepared when first asked, since most files need few of them. */
function lazily(prepare: () => Test): Test {
  let test: Test | undefined;
  return (text) => {
    test ??= prepare();
    return test(text);
  };
}

/** The heading is one of the list, or its plural. Commas divide a list. */
export const oneOf = (list: string): Test =>
  lazily(() => {
    const known = new Set(unaccented(list).split(',').map(spaced));
    return (text) => {
      const label = labelOf(text);
      return label !== '' && (known.has(label) || known.has(label.replace(/s$/, '')));
    };
  });

/**
 * One of the list stands somewhere in the heading. `stem*` may go on, `*stem` ends a compound word, and `*stem*`
 * stands anywhere, as in scripts without spaces.
 */
export const mentionOf = (list: string): Test =>
  lazily(() => {
    const entries = unaccented(list)
      .split(',')
      .map((entry) => entry.trim());
    const patterns = entries.map((entry) => {
      const [isEnd, isStart] = [entry.startsWith('*'), entry.endsWith('*')];
      return `${isEnd ? (isStart ? '' : '[^ ]{3}') : ' '}${spaced(entry)}${isStart ? '' : 's? '}`;
    });
    const pattern = new RegExp(patterns.join('|'));
    return (text) => pattern.test(` ${wordsOf(text)} `);
  });

export const anyOf =
  (...tests: Test[]): Test =>
  (text) =>
    tests.some((test) => test(text));

/** The heading has such a word, and none but fillers beside: "number of copies", but not "Ann's copies". */
export const phraseOf =
  (isWord: Test, isFiller: Test): Test =>
  (text) => {
    const words = labelOf(text).split(' ');
    return words.some(isWord) && words.every((word) => isWord(word) || isFiller(word));
  };
