// Matching headings against lists of words, whatever their case, accents and punctuation.

export type Test = (text: string) => boolean;

const LONGEST_HEADING = 200;
const MOST_REMEMBERED = 5000;

const unaccented = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{Script=Inherited}/gu, '');

const spaced = (text: string): string =>
  /^[a-z]*$/.test(text) ? text : text.replace(/[^\p{L}\p{M}\p{N}#]+/gu, ' ').trim();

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

const entriesOf = (list: string): string[] =>
  unaccented(list)
    .trim()
    .split(/\s*,\s*/);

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
    const known = new Set(entriesOf(list).map(spaced));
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
    // Not one regular expression, which takes longer to compile than a small instance takes to solve.
    const words = new Set<string>();
    const [parts, endings]: string[][] = [[], []];
    for (const entry of entriesOf(list)) {
      const [isEnd, isStart, stem] = [entry.startsWith('*'), entry.endsWith('*'), spaced(entry)];
      if (isStart) parts.push(isEnd ? stem : ` ${stem}`);
      else if (isEnd) endings.push(stem, `${stem}s`);
      else if (stem.includes(' ')) parts.push(` ${stem} `, ` ${stem}s `);
      else words.add(stem).add(`${stem}s`);
    }
    const isMention = (word: string): boolean =>
      words.has(word) || endings.some((ending) => word.length >= ending.length + 3 && word.endsWith(ending));
    return (text) => {
      const padded = ` ${wordsOf(text)} `;
      return padded.split(' ').some(isMention) || parts.some((part) => padded.includes(part));
    };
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
