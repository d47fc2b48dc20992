// Whether a line of numbers is a person's. No list has every word, so its heading, its place and its numbers are weighed
// against those of the other lines.
import { currencyIn } from '../spelling.js';
import { holdsNumbers, isNumber, isPercentage, type Line } from './cell.js';
import { isOwnWord, isWeakWord, mentionsFigure } from './figure-words.js';
import { isCountLabel } from './labels.js';
import { BY_CHANCE, isOutOfScale, sampleOf } from './magnitudes.js';
import { wordsOf } from './words.js';

/** From this weight on, a line is read with a warning, asked about, or left out. */
export const WEIGHTS = { warn: 1, ask: 2, leaveOut: 3 } as const;

export interface Evidence {
  readonly weight: number;
  /** Why it may be no person. */
  readonly reason: string;
}

interface Suspect {
  readonly line: Line;
  /** The other lines that may be people. */
  readonly peers: readonly Line[];
  /** Those and the counts and figures, in the table's order. */
  readonly all: readonly Line[];
}

/** Among more lines than this, names vary too much for their shape to tell, and few are worked out from others. */
const FEW_LINES = 16;

const headingOf = ([{ text }]: Line): string => text;
const wordsIn = (line: Line): string[] => wordsOf(headingOf(line)).split(' ');
const isTelling = (word: string): boolean => isOwnWord(word) || mentionsFigure(word) || isWeakWord(word);

const isFullName = (line: Line): boolean => /^\p{Lu}\S+(,? \p{Lu}\S+)+$/u.test(headingOf(line));

/** The words that speak of figures: "estimate" in "Sotheby's estimate". */
function markOf(line: Line): string {
  const words = wordsIn(line).filter((word) => word.length > 2 && isTelling(word));
  return words.join(' ') || (mentionsFigure(headingOf(line)) ? wordsOf(headingOf(line)) : '');
}

/** Among "Ann's value" and "Ben's value" the word says nothing, but it sets "Dealer's value" apart from "Ann". */
function byWords(lines: readonly Line[]): (Evidence | undefined)[] {
  const marks = lines.map(markOf);
  const tally = new Map<string, number>();
  for (const mark of marks) tally.set(mark, (tally.get(mark) ?? 0) + 1);
  const plain = tally.get('') ?? 0;
  const [commonest, times] = [...tally].reduce((most, each) => (each[1] > most[1] ? each : most));
  const usual = plain < 2 && (times > 1 || lines.length === 1) ? commonest : '';
  const fullNames = lines.filter(isFullName).length;
  const weightOf = (line: Line, mark: string): number => {
    const words = mark.split(' ');
    const mayBeName = words.every(isWeakWord) && !words.some((word) => headingOf(line).includes(word));
    if (mark === '' || mayBeName) return WEIGHTS.warn;
    // In a long list of full names, any word can turn up.
    if (isFullName(line) && 2 * fullNames > lines.length + 1 && lines.length > 4) return WEIGHTS.warn;
    if (mentionsFigure(mark) && !words.every(isWeakWord)) return plain > 0 || usual ? WEIGHTS.leaveOut : WEIGHTS.warn;
    if (plain < 2) return WEIGHTS.warn;
    return (tally.get(mark) ?? 0) > 1 ? WEIGHTS.ask : WEIGHTS.leaveOut;
  };
  return marks.map((mark, at) => {
    const reason = mark ? `its heading speaks of "${mark}"` : 'it is headed unlike the others';
    return mark === usual ? undefined : { weight: weightOf(lines[at], mark), reason };
  });
}

const COMMON_ENDING =
  /^\p{L}{2,}([aeo]ted|i[sz]ed|[ts]ion|\p{L}{3}ung|[hk]eit|[cs]ión|ção|zione|miento|ość|ость|ация|ение|ание)$/u;

const SHAPES: [has: (heading: string) => boolean, weight: number, reason: string][] = [
  [(heading) => currencyIn(heading) !== undefined, 2, 'its heading alone names a currency'],
  [(heading) => /(?<!\d)(19|20)\d\d(?!\d)/.test(heading), 2, 'its heading alone has a year'],
  [(heading) => /(?<!\d ?)%|\/\p{Ll}|²/u.test(heading), 2, 'its heading alone has a unit'],
  [
    (heading) => /^\p{Lu}{3,5}$|^\p{Lu}V$|^\p{Lu}\p{Ll}{2,}\.$|\p{L}[&/]\p{L}/u.test(heading),
    1,
    'its heading looks like an abbreviation',
  ],
  [(heading) => /\b(ltd|llc|inc|gmbh|sons|co)\.?$/i.test(heading), 1, 'it alone is named like a firm'],
  [(heading) => COMMON_ENDING.test(heading), 1, 'its heading ends like a common word'],
  [(heading) => /^\p{Lu}.* \p{Ll}{3,}\.?$/u.test(heading), 1, 'its heading is not written like a name'],
];

function byShape({ line, peers }: Suspect): Evidence | undefined {
  const isShared = (has: (heading: string) => boolean): boolean =>
    2 * peers.map(headingOf).filter(has).length >= peers.length;
  const [, weight, reason] = SHAPES.find(([has]) => has(headingOf(line)) && !isShared(has)) ?? [];
  return weight && reason ? { weight, reason } : undefined;
}

/** People stand side by side, and seldom before what describes the items. */
function byPlace({ line, peers, all }: Suspect): Evidence | undefined {
  const isPeer = (at: number): boolean => peers.includes(all[at]);
  const at = all.indexOf(line);
  const firstPair = all.findIndex((_, place) => isPeer(place) && isPeer(place + 1));
  if (firstPair < 0 || isPeer(at - 1) || isPeer(at + 1)) return undefined;
  return { weight: at < firstPair ? WEIGHTS.ask : WEIGHTS.warn, reason: 'it stands apart from the people' };
}

const KINDS: [is: (line: Line) => boolean, weight: number, reason: string][] = [
  [(line) => line.slice(1).filter(isNumber).every(isPercentage), 3, 'it alone holds percentages'],
  [
    (line) => line.length > 3 && line.slice(1).every(({ text }) => /^((1[6-9]|20)\d\d)?$/.test(text)),
    1,
    'its numbers look like years',
  ],
];

function byKind({ line, peers }: Suspect): Evidence | undefined {
  const [, weight, reason] = KINDS.find(([is]) => is(line) && !peers.filter(holdsNumbers).some(is)) ?? [];
  return weight && reason ? { weight, reason } : undefined;
}

/** What is worked out stands after what it is worked out from. */
function byFormula({ line, peers, all }: Suspect): Evidence | undefined {
  const own = sampleOf(line);
  const variety = new Set(own.filter(Boolean)).size;
  const follows = (formula: (at: number) => number): boolean =>
    own.every((number, at) => Number.isNaN(number) || Math.abs(number - formula(at)) <= 0.006);
  const before = all.slice(0, all.indexOf(line)).map((each) => ({ each, numbers: sampleOf(each) }));
  if (variety < 3 || before.some(({ numbers }) => follows((at) => numbers[at]))) return undefined;
  for (const { each: figure, numbers: one } of before.filter(({ each }) => !peers.includes(each))) {
    const isCounts = isCountLabel(headingOf(figure));
    for (const { each, numbers: other } of before) {
      const formulas = isCounts
        ? [(at: number) => one[at] * other[at]]
        : [
            (at: number) => other[at] - one[at],
            (at: number) => one[at] - other[at],
            (at: number) => (one[at] + other[at]) / 2,
          ];
      if (each === figure || isCountLabel(headingOf(each)) || !formulas.some(follows)) continue;
      return {
        weight: WEIGHTS.leaveOut,
        reason: `it is worked out from "${headingOf(figure)}" and "${headingOf(each)}"`,
      };
    }
  }
  const people = before.filter(({ each }) => peers.includes(each)).map(({ numbers }) => numbers);
  const sum = (at: number): number => people.reduce((total, numbers) => total + numbers[at], 0);
  const ofAll = [sum, (at: number) => sum(at) / people.length];
  const extremes = [Math.max, Math.min].map((pick) => (at: number) => pick(...people.map((numbers) => numbers[at])));
  if (people.length < 2 || people.length < peers.length) return undefined;
  const reason = 'it is worked out from the people before it';
  if (ofAll.some(follows)) return { weight: variety > 4 ? WEIGHTS.ask : WEIGHTS.warn, reason };
  return variety > 4 && extremes.some(follows) ? { weight: WEIGHTS.warn, reason } : undefined;
}

/** Max is a name, unless each of his values repeats somebody else's. */
function byExtremes({ line, peers }: Suspect): Evidence | undefined {
  const repeats = (): boolean => line.every(({ text }, at) => at === 0 || peers.some((peer) => peer[at].text === text));
  const isExtreme = (each: Line): boolean => /^(max|min)\.?$/i.test(headingOf(each));
  if (!isExtreme(line)) return undefined;
  if (peers.some(isExtreme)) return { weight: WEIGHTS.ask, reason: 'there is both a "Min" and a "Max"' };
  return repeats() ? { weight: WEIGHTS.warn, reason: "it repeats the others' numbers" } : undefined;
}

/** People lie now above the others and now below, while an appraisal keeps to the middle. */
function byMiddle({ line, peers }: Suspect): Evidence | undefined {
  const others = peers.map(sampleOf);
  const inside = sampleOf(line).flatMap((number, at) => {
    const numbers = others.map((sample) => sample[at]);
    const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
    return least < most && !Number.isNaN(number) ? [least < number && number < most] : [];
  });
  const chance = ((peers.length - 1) / (peers.length + 1)) ** inside.length;
  const reason = "it lies between the others' values for every item";
  return inside.every(Boolean) && chance < BY_CHANCE ? { weight: WEIGHTS.warn, reason } : undefined;
}

/** Marks or page numbers beside sums of money. */
function byScale({ line, peers }: Suspect): Evidence | undefined {
  const own = sampleOf(line);
  const dwarfs = (peer: Line): boolean => sampleOf(peer).every((number, at) => !(number <= 5 * own[at]));
  const larger = own.length > 2 && own.every((number) => number > 0) ? peers.filter(holdsNumbers).filter(dwarfs) : [];
  const isOdd = larger.length > 1 && 2 * larger.length > peers.length;
  return isOdd ? { weight: WEIGHTS.warn, reason: "its numbers are all far below the others'" } : undefined;
}

/** Too common among people to count alone. */
function bySize({ line, peers }: Suspect): Evidence | undefined {
  const hasLoss = (each: Line): boolean => sampleOf(each).some((number) => number < 0);
  const isOdd = isOutOfScale(line, peers) || (hasLoss(line) && !peers.some(hasLoss));
  return isOdd ? { weight: 1, reason: "its numbers are unlike the others'" } : undefined;
}

/** What speaks against each of the `candidates` being a person. `all` has the counts and figures among them too. */
export function weigh(candidates: readonly Line[], all: readonly Line[]): (Evidence | undefined)[] {
  const ofWords = byWords(candidates);
  const likely = candidates.filter((_, at) => (ofWords[at]?.weight ?? 0) < WEIGHTS.leaveOut);
  return candidates.map((line, at) => {
    if (all.length > FEW_LINES || likely.length < 3 || !likely.includes(line) || !holdsNumbers(line))
      return ofWords[at];
    const suspect = { line, peers: likely.filter((other) => other !== line), all };
    const signs = [
      ofWords[at],
      ...[byShape, byPlace, byKind, byFormula, byExtremes, byMiddle].map((by) => by(suspect)),
    ];
    const found = [...signs, (signs.some(Boolean) ? bySize : byScale)(suspect)].filter((sign) => sign !== undefined);
    const weight = found.reduce((total, sign) => total + sign.weight, 0);
    return weight > 0 ? { weight, reason: found.map(({ reason }) => reason).join(', and ') } : undefined;
  });
}
