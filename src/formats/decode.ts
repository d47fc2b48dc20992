import { InputError } from '../problem/errors.js';
import { quoted } from '../problem/fields.js';

interface Decoded {
  readonly text: string;
  readonly encoding: string;
  /** The bytes are not Unicode and nobody named their code page. */
  readonly isGuess: boolean;
}

const WESTERN = 'windows-1252';
/** What Excel's "CSV (MS-DOS)" writes in Western Europe. `TextDecoder` does not have it. */
const DOS = 'cp850';
const DOS_LETTERS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0';
const ALPHABET_PAGES = ['windows-1251', 'windows-1253', 'windows-1255', 'windows-1256'];
const ALPHABETS = /^windows-125[1356]$/i;
const OTHER_SCRIPTS = /^(windows-125[1356]|shift_jis|gb18030|euc-kr|big5)$/i;
const WINDOWS_NAMES = new Map(Object.entries({ cp932: 'shift_jis', cp936: 'gbk', cp949: 'euc-kr', cp950: 'big5' }));
/** Four high bytes in a row, or three Japanese kana, whose second bytes may be low. */
const FOREIGN_WORD = /[\x80-\xff]{4}|(?:[\x82\x83][\x40-\xfc]){3}/;
const SAMPLE_BYTES = 65_536;
const HEADER_BYTES = 1000;

export const startsWith = (bytes: Uint8Array, start: readonly number[]): boolean =>
  start.every((byte, index) => bytes[index] === byte);

/** `undefined` if the bytes are not in this encoding. */
function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  if (encoding === DOS) {
    return new TextDecoder('utf-16le').decode(
      Uint16Array.from(bytes, (byte) => (byte < 0x80 ? byte : DOS_LETTERS.charCodeAt(byte - 0x80))),
    );
  }
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Outside streaming, some versions of Node read windows-1252 as Latin-1, which has no euro sign.
    return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** By the byte-order mark, or by the zero bytes that UTF-16 gives every digit and separator. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return 'utf-8';
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  const sample = bytes.subarray(0, 1024);
  const [even, odd] = [0, 1].map((side) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.abs(even - odd) <= sample.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function knownEncoding(label: string): string {
  if (/^(cp|ibm)?-?850$/i.test(label)) return DOS;
  try {
    return new TextDecoder(WINDOWS_NAMES.get(label.toLowerCase()) ?? label).encoding;
  } catch {
    throw new InputError(
      `${quoted(label)} is not a known encoding. Give --encoding one such as utf-8 or windows-1250.`,
    );
  }
}

/** A short file that was edited by hand on two systems may be UTF-8 in part. */
function decodeWestern(bytes: Uint8Array): string {
  const western = decodeAs(bytes, WESTERN) ?? '';
  const mend = (run: string, at: number): string => decodeAs(bytes.subarray(at, at + run.length), 'utf-8') ?? run;
  return western.length > SAMPLE_BYTES ? western : western.replace(/\P{ASCII}{2,}/gu, mend);
}

/** Unicode as the file marks it, else in the encoding given, else UTF-8, else the Western Windows code page. */
export function decodeText(bytes: Uint8Array, label?: string): Decoded {
  const given = label === undefined ? undefined : knownEncoding(label);
  const stated = markedEncoding(bytes) ?? given;
  const encoding = stated ?? 'utf-8';
  const text = decodeAs(bytes, encoding);
  if (text !== undefined) return { text, encoding, isGuess: false };
  if (stated === undefined) return { text: decodeWestern(bytes), encoding: WESTERN, isGuess: true };
  throw new InputError(`This is not valid ${encoding} text. Save it again as UTF-8, or name another --encoding.`);
}

/** What a wrong code page leaves in words: signs, capitals after small letters, Hebrew's final letters in the middle. */
const ODDITY = /(?!\p{ASCII})(?:\p{Ll}\p{Lu}|[\p{Cc}¶±]|[ךםןףץ]\p{L})|\p{sc=Arabic}\p{sc=Latin}/gu;

function odditiesIn(text: string): number {
  const lacksCapitals = /(?!\p{ASCII})\p{Ll}{3}/u.test(text) && !/(?!\p{ASCII})\p{Lu}/u.test(text);
  return (text.match(ODDITY) ?? []).length + (lacksCapitals && /\p{sc=Cyrillic}|\p{sc=Greek}/u.test(text) ? 1 : 0);
}

/** What another Western code page leaves in words: signs and rare letters, and capitals in the wrong place. */
const WESTERN_ODDITY =
  /(?<=\p{L})[^\p{ASCII}\p{L}\s’´–—…“”«»°²³®€£]|[^\p{ASCII}\p{L}\s‘’´–—„“«»¿¡€£](?=\p{L})|(?<=\p{L})[^\p{ASCII}\p{L}’´–—…](?=\p{Ll})|[ƒˆıÿ]|(?<!\p{L})[âêôûìòùï]|(?<=\p{Ll})(?!\p{ASCII})\p{Lu}|(?<=\p{Lu})(?!\p{ASCII})\p{Lu}(?=\p{Ll})/gu;

/** Windows, unless the words look better as DOS or an old Mac would have saved them. */
function likeliestWestern(bytes: Uint8Array, windows: Decoded): Decoded {
  const oddities = (text = ''): number => (text.slice(0, SAMPLE_BYTES).match(WESTERN_ODDITY) ?? []).length;
  const [best] = [DOS, 'macintosh']
    .map((encoding) => ({ encoding, count: oddities(decodeAs(bytes.subarray(0, SAMPLE_BYTES), encoding)) }))
    .sort((one, other) => one.count - other.count);
  const text = 2 * best.count < oddities(windows.text) ? decodeAs(bytes, best.encoding) : undefined;
  return text ? { text, encoding: best.encoding, isGuess: true } : windows;
}

/** The code page under which the most cells at the top are usual headers of its languages. */
async function codePageOfHeaders(bytes: Uint8Array): Promise<string | undefined> {
  const [{ headersByCodePage }, { oneOf }] = await Promise.all([
    import('./table/languages.js'),
    import('./table/words.js'),
  ]);
  const scored = headersByCodePage().map(([codePage, headers]) => {
    const top = decodeAs(bytes.subarray(0, bytes.lastIndexOf(0x0a, HEADER_BYTES) + 1 || HEADER_BYTES), codePage) ?? '';
    const known = new Set(top.split(/[,;\t|"\r\n]+/).filter(oneOf(headers))).size;
    return { codePage, known, oddities: odditiesIn(top) };
  });
  const [best] = scored.sort((one, other) => other.known - one.known || one.oddities - other.oddities);
  return best.known > 0 && best.codePage !== WESTERN ? best.codePage : undefined;
}

/** As `decodeText`, but also recognises other code pages: by the headers, or else by runs of high bytes. */
export async function decodeAnyScript(bytes: Uint8Array, label?: string): Promise<Decoded> {
  const decoded = decodeText(bytes, label);
  if (!decoded.isGuess) return decoded;
  const codePage = await codePageOfHeaders(bytes);
  const byHeaders = codePage && decodeAs(bytes, codePage);
  if (byHeaders) return { text: byHeaders, encoding: codePage, isGuess: true };
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!FOREIGN_WORD.test(Array.from(sample, (byte) => String.fromCharCode(byte)).join('')))
    return likeliestWestern(bytes, decoded);
  const { analyse } = await import('chardet');
  const words = sample.filter((byte, at) => byte > 0x7f || bytes[at - 1] > 0x7f);
  // The letters of these alphabets lie above 0xBF, and few Chinese or Korean words keep to that range.
  const candidates = words.some((byte) => byte > 0x7f && byte < 0xc0) ? OTHER_SCRIPTS : ALPHABETS;
  const likely = analyse(words).map(({ name }) => name);
  const names = [
    ...likely.filter((name) => candidates.test(name)),
    ...(candidates === ALPHABETS ? ALPHABET_PAGES : []),
  ];
  const readings = [...new Set(names)].flatMap((name) => {
    const text = decodeAs(bytes, name);
    return text === undefined ? [] : [{ text, encoding: name.toLowerCase(), isGuess: true }];
  });
  const oddities = ({ text }: Decoded): number =>
    candidates === ALPHABETS ? odditiesIn(text.slice(0, HEADER_BYTES)) : 0;
  return readings.sort((one, other) => oddities(one) - oddities(other))[0] ?? decoded;
}
