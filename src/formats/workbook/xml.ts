/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen';
import { damaged } from './archive.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

interface Visitor {
  open?(tag: string, attributes: () => Attributes): void;
  /** `text` is that of the `t` elements since the last string or cell of an xlsx part began, or else of its `v`. */
  close?(tag: string, text: string): void;
  text?(piece: string): void;
}

const ENTITIES: Attributes = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** XML's escapes, and then Excel's own for what XML cannot hold. */
export const unescaped = (text: string): string =>
  text
    .replace(
      /&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]{1,5}|\d{1,6}));/g,
      (_, name, code) => ENTITIES[name] ?? String.fromCodePoint(Number(`0${code}`)),
    )
    .replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

export const isSet = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

export function walk(xml: string, visitor: Visitor): void {
  const parser = new Parser();
  let texts = { t: '', v: '' };
  let within: 't' | 'v' | undefined;
  // Japanese strings carry their pronunciation, which is not part of the text.
  let isInPhonetics = false;
  const track = (tag: string, isOpen: boolean): void => {
    if (tag === 'rPh') isInPhonetics = isOpen;
    within = isOpen && !isInPhonetics && (tag === 't' || tag === 'v') ? tag : undefined;
  };
  const add = (piece: string): void => {
    if (within) texts[within] += piece;
    visitor.text?.(piece);
  };
  parser.on('openTag', (name, attributes) => {
    const tag = withoutPrefix(name);
    if (tag === 'c' || tag === 'si') texts = { t: '', v: '' };
    track(tag, true);
    visitor.open?.(tag, () => attributes() || {});
  });
  parser.on('closeTag', (name) => {
    track(withoutPrefix(name), false);
    visitor.close?.(withoutPrefix(name), texts.t || texts.v);
  });
  parser.on('text', (piece) => add(unescaped(piece)));
  parser.on('cdata', add);
  parser.on('error', () => {
    throw damaged();
  });
  parser.parse(xml);
}

/** The attributes of every element with this tag. */
export function elements(xml: string | undefined, tag: string): Attributes[] {
  const found: Attributes[] = [];
  if (xml) walk(xml, { open: (name, attributes) => name === tag && found.push(attributes()) });
  return found;
}
