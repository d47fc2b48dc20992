const PAGE_WORDS: Readonly<Record<string, string>> = {
  'an agent': 'a person',
  "agents'": "people's",
  agents: 'people',
  agent: 'person',
  'item type': 'item',
};

/** The readers speak in the terms of the manual. What stands in quotes is the user's own, and a key of JSON keeps its name. */
export const inPageWords = (message: string): string =>
  message.replace(
    /"[^"]*"|an agent\b|(?<=(?:\d|the|no|;) )(?:agents'|agents?\b|item type)/g,
    (words) => PAGE_WORDS[words] ?? words,
  );

/** A reader's message without its advice on the command's flags, for which the page has controls. */
export function withoutFlags(message: string): string {
  const kept = message.split(/(?<=[.?]) (?=\p{Lu})/u).flatMap((sentence) => {
    const flag = sentence.search(/(^| )--[a-z]/);
    if (flag < 0) return sentence;
    // What comes before a colon is the cause, and not the mend.
    const colon = sentence.lastIndexOf(': ', flag);
    return colon < 0 ? [] : `${sentence.slice(0, colon)}.`;
  });
  return inPageWords(kept.join(' ') || message);
}
