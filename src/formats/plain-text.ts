// The format of the AAMAS 2021 solver eefpy: `n m`, then n rows of m values, then m counts.
import { InputError } from '../problem/errors.js';
import { counted, FieldError, quoted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { checkShape } from '../problem/size-limits.js';
import { readInstance } from '../problem/validate.js';

interface Word {
  readonly text: string;
  readonly at: number;
}

const SHAPE = 'Plain text is "n m", then n rows of m values, then m counts.';

const withoutComments = (text: string): string => text.replace(/#.*/g, '');

/** Whether the text opens with a line of nothing but numbers and spaces. */
export const looksLikePlainText = (text: string): boolean =>
  /^\d+(?:\s+[-−]?[\d./]+)*[ \t]*(?:[\r\n]|$)/.test(withoutComments(text.slice(0, 1000)).trim());

export function readPlainText(source: string): Instance {
  const text = withoutComments(source).replaceAll('−', '-');
  const refuse = ({ at }: Word, fault: string): never => {
    const lines = text.slice(0, at).split(/\r\n?|\n/);
    throw new InputError(`line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${fault}`);
  };
  const matches = text.matchAll(/\S+/g);
  const take = (most: number): Word[] => {
    const words: Word[] = [];
    while (words.length < most) {
      const { value } = matches.next();
      if (!value) break;
      words.push({ text: value[0], at: value.index });
    }
    return words;
  };
  const end = { text: '', at: text.trimEnd().length };
  const [agents, items] = ['agents', 'item types'].map((what) => {
    const [word = end] = take(1);
    if (/^0*[1-9]\d{0,14}$/.test(word.text)) return Number(word.text);
    return refuse(word, `the number of ${what} must be a positive whole number, not ${quoted(word.text)}. ${SHAPE}`);
  });
  checkShape(agents, items);
  const needed = (agents + 1) * items;
  const words = take(needed + 1);
  if (words.length !== needed) {
    const found = words.length > needed ? 'more follow' : `there are only ${words.length}`;
    const size = `${counted(agents, 'agent')} and ${counted(items, 'item type')}`;
    refuse(words[needed] ?? end, `${size} need ${needed} numbers after the first two, but ${found}. ${SHAPE}`);
  }
  const row = (index: number): string[] => words.slice(index * items, (index + 1) * items).map((word) => word.text);
  try {
    return readInstance({ values: Array.from({ length: agents }, (_, agent) => row(agent)), counts: row(agents) });
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    const [agent, item] = (error.path[0] === 'counts' ? [agents, error.path[1]] : error.path.slice(1)).map(Number);
    return refuse(words[agent * items + item], error.fault);
  }
}
