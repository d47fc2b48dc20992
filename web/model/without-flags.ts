/** The readers count in the terms of the manual. */
export const inPageWords = (how: string): string =>
  how
    .replace(/\d agents? and [\d,]+ item types?/, (words) =>
      words.replace('agents', 'people').replace('agent', 'person').replace('item type', 'item'),
    )
    .replace('; agents down', '; people down');

/** A reader's message without its advice on the command's flags, for which the page has controls. */
export function withoutFlags(message: string): string {
  const kept = message.split(/(?<=[.?]) (?=\p{Lu})/u).flatMap((sentence) => {
    const flag = sentence.search(/(^| )--[a-z]/);
    if (flag < 0) return sentence;
    // What comes before a colon is the cause, and not the mend.
    const colon = sentence.lastIndexOf(': ', flag);
    return colon < 0 ? [] : `${sentence.slice(0, colon)}.`;
  });
  return kept.join(' ') || message;
}
