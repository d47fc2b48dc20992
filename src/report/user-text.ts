// Names come from files that anyone may have written. They must not steer a terminal or reorder the text around them.

const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Cs}\p{Bidi_Control}\ufffe\uffff]/gu;

const spelledOut = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** On one line, with control characters spelled out. */
export const visible = (text: string): string => text.replace(/\r\n|[\t\n]/g, ' ').replace(UNSAFE, spelledOut);

export const visibleLines = (text: string): string => text.split('\n').map(visible).join('\n');

/** JSON that is safe on a terminal: `JSON.stringify` leaves the controls above U+001F as they are. */
export const safeJson = (json: string): string =>
  json.replace(UNSAFE, (character) => (character === '\n' ? character : spelledOut(character)));

/** "Ann's", "Seniors'". */
export const possessive = (name: string): string =>
  /s$/i.test(name) ? `${name}'` : /['’]$/.test(name) ? name : `${name}'s`;
