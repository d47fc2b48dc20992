// Whether a line of numbers is a person's. No list has every word, so its heading, its place and its numbers are weighed
// against those of the other lines.
import { currencyIn } from '../spelling.js';
import { holdsNumbers, isNumber, isPercentage, type Line } from './cell.js';
import { isOwnWord, isWeakWord, mentionsFigure } from './figure-words.js';
import { isCountLabel } from './labels.js';
import { BY_CHANCE, isOutOfScale, SMALL, sampleOf } from './magnitudes.js';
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
/** What rounding to two decimals may change. */
const CENT = 0.006;
/** The weight of a sign that counts only together with another. */
const HINT = 0.5;

const headingOf = ([{ text }]: Line): string => text;
const wordsIn = (line: Line): string[] => wordsOf(headingOf(line)).split(' ');
export const isTelling = (word: string): boolean => isOwnWord(word) || mentionsFigure(word) || isWeakWord(word);

const isFullName = (line: Line): boolean => /^\p{Lu}\S+(,? \p{Lu}\S+)+$/u.test(headingOf(line));

/** Before all the people or after them, where a figure would be put. */
const isAtEnd = (line: Line, peers: readonly Line[], all: readonly Line[]): boolean =>
  new Set(peers.map((peer) => all.indexOf(peer) < all.indexOf(line))).size === 1;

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
  [(heading) => /\d/.test(heading), 1, 'its heading alone has digits'],
  [(heading) => /^\p{Ll}|^\p{Lu}{6,}$/u.test(heading), 1, 'its heading is in another letter case than the names'],
  [(heading) => !/\p{sc=Latin}/u.test(heading), 1, 'its heading is in another script than the names'],
  [(heading) => /\p{sc=Latin}/u.test(heading), 1, 'its heading is in another script than the names'],
  [(heading) => /\p{L}{12}/u.test(heading), 1, 'its heading is a very long word'],
  [(heading) => /^\p{L}{9,}$/u.test(heading), HINT, 'its heading is a long word'],
  [(heading) => !/[ .]/.test(heading), HINT, 'its heading alone is a single word'],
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
    own.every((number, at) => Number.isNaN(number) || Math.abs(number - formula(at)) <= CENT);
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
  return undefined;
}

/** A sum, a mean or an extreme of all the others, which may stand before them as well as after. */
function bySummary({ line, peers, all }: Suspect): Evidence | undefined {
  const [own, ...people] = [line, ...peers].map(sampleOf);
  const variety = new Set(own.filter(Boolean)).size;
  const follows = (formula: (numbers: number[]) => number, slack: (number: number) => number): boolean =>
    own.every(
      (number, at) =>
        Number.isNaN(number) || Math.abs(number - formula(people.map((each) => each[at]))) <= slack(number),
    );
  const exactly = (): number => CENT;
  const rounded = (number: number): number => (Math.abs(number) > SMALL ? Math.abs(number) / 100 : CENT);
  const isCopy = people.some((_, who) => follows((numbers) => numbers[who], rounded));
  if (variety < 3 || isCopy || !isAtEnd(line, peers, all)) return undefined;
  const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);
  const mean = (numbers: number[]): number => sum(numbers) / numbers.length;
  const median = (numbers: number[]): number =>
    mean([...numbers].sort((one, other) => one - other).slice((numbers.length - 1) >> 1, (numbers.length >> 1) + 1));
  const extremes = [Math.max, Math.min].map((pick) => (numbers: number[]) => pick(...numbers));
  const isUnlikely = variety > 4 || own.some((number) => number > SMALL);
  const reason = "it is worked out from the others' numbers";
  if (follows(sum, exactly) || follows(mean, (number) => (number > SMALL ? 0.5 : CENT)))
    return { weight: isUnlikely && variety > 3 ? WEIGHTS.ask : WEIGHTS.warn, reason };
  const isSummary = follows(mean, rounded) || [median, ...extremes].some((formula) => follows(formula, exactly));
  return isUnlikely && isSummary ? { weight: WEIGHTS.warn, reason } : undefined;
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
function byMiddle({ line, peers, all }: Suspect): Evidence | undefined {
  const others = peers.map(sampleOf);
  const inside = sampleOf(line).flatMap((number, at) => {
    const numbers = others.map((sample) => sample[at]);
    const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
    return least < most && !Number.isNaN(number) ? [least < number && number < most] : [];
  });
  const chance = ((peers.length - 1) / (peers.length + 1)) ** inside.length;
  const reason = "it lies between the others' values for every item";
  if (inside.length < 4 || !inside.every(Boolean) || chance > 20 * BY_CHANCE || !isAtEnd(line, peers, all))
    return undefined;
  return { weight: chance < BY_CHANCE ? WEIGHTS.warn : HINT, reason };
}

/** People mostly give round numbers and a price list does not, or the other way about. */
function byRoundness({ line, peers, all }: Suspect): Evidence | undefined {
  const digitsIn = (each: Line): number[] =>
    sampleOf(each)
      .filter((number) => Math.abs(number) > SMALL)
      .map(
        (number) =>
          Math.abs(number)
            .toExponential()
            .replace(/\.|e.*/g, '').length,
      );
  const shareOfRound = (each: Line): number =>
    digitsIn(each).filter((digits) => digits < 3).length / digitsIn(each).length;
  const gaps = peers.map((peer) => shareOfRound(line) - shareOfRound(peer));
  const isOdd = (sign: number): boolean => gaps.every((gap) => sign * gap > 0.6);
  if (digitsIn(line).length < 3 || !isAtEnd(line, peers, all) || !(isOdd(1) || isOdd(-1))) return undefined;
  const reason = `its numbers are ${isOdd(1) ? 'rounder' : 'less round'} than the others'`;
  return { weight: digitsIn(line).length > 3 ? WEIGHTS.warn : HINT, reason };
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
    const ofNumbers = [byKind, byFormula, bySummary, byExtremes, byMiddle, byRoundness].map((by) => by(suspect));
    const signs = [ofWords[at], byShape(suspect), byPlace(suspect), ...ofNumbers];
    const isDoubted = signs.some((sign) => sign && sign.weight >= WEIGHTS.warn);
    const isFirst = line === likely[0] && !isDoubted && ofNumbers.some(Boolean);
    const found = [
      ...signs,
      (isDoubted ? bySize : byScale)(suspect),
      isFirst ? { weight: HINT, reason: 'it stands before the others' } : undefined,
    ].filter((sign) => sign !== undefined);
    const weight = found.reduce((total, sign) => total + sign.weight, 0);
    return weight > 0 ? { weight, reason: found.map(({ reason }) => reason).join(', and ') } : undefined;
  });
}
