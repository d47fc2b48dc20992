// A heading that speaks of a figure may be somebody's name all the same: Cote, Fee, Tom Weight. Nobody is left out of a
// division on the strength of a word alone.
import { holdsNumbers, type Line } from './cell.js';
import { type Evidence, isTelling, WEIGHTS } from './evidence.js';
import { isFigureLabel, isLooseCountLabel, isTotalLabel } from './labels.js';
import { isLikePeople, SMALL, sampleOf } from './magnitudes.js';
import { anyOf, labelOf, oneOf } from './words.js';

/** As figures, these would be of another size than what things are worth. */
const isMeasureName = oneOf('fee, weight');
/** As figures, these would be much like anybody's values. */
const isWorthName = oneOf('cote, price, worth, low, gross, hammer, edmunds, cena, pris, valor');
const isKnownName = anyOf(isMeasureName, isWorthName);
const isPlainFigure = anyOf(isFigureLabel, isLooseCountLabel, isTotalLabel);

/** Of the words for figures, only the short ones turn up as names. */
const LONGEST_NAME = 7;
const NAME = /^(\p{Lu}\p{Ll}[\p{L}'’-]*( |$)){1,3}(\(.*\))?$/u;

const wordsIn = ([{ text }]: Line): string[] => labelOf(text).split(' ');

/** What is left of the case against `line`, if it could be a name. `beside` has the lines on either side of it. */
export function weighNamesake(
  line: Line,
  people: readonly Line[],
  beside: { people: number; figures: number },
  isOnlyRival: boolean,
): Evidence | undefined {
  const [{ text }] = line;
  const words = wordsIn(line);
  const telling = words.filter(anyOf(isTelling, isPlainFigure));
  const hasOwnName = telling.length < words.length;
  const isKnown = telling.length > 0 && telling.every(isKnownName);
  const mayBeName = hasOwnName || (words.length === 1 && (isKnown || !isPlainFigure(text)));
  if (!NAME.test(text) || !mayBeName || !holdsNumbers(line) || telling.some(({ length }) => length > LONGEST_NAME))
    return undefined;

  const isUsualName = isKnown && (hasOwnName || !isPlainFigure(text));
  const isLike = isLikePeople(line, people);
  const isLarge = sampleOf(line).some((number) => Math.abs(number) > SMALL);
  const isWrittenAlike = 2 * people.filter((person) => wordsIn(person).length === words.length).length > people.length;
  const signs: [holds: boolean, reason: string][] = [
    [isLike, "its numbers are like the people's"],
    [isLike && isLarge && isUsualName && telling.every(isMeasureName), 'they do not suit such a figure'],
    [beside.people === 2, 'it stands among the people'],
    [hasOwnName && isWrittenAlike, 'it is written like their names'],
    [isOnlyRival, 'there is only one other person'],
  ];
  const reasons = signs.filter(([holds]) => holds).map(([, reason]) => reason);
  const weight = WEIGHTS.leaveOut + (isUsualName ? 0 : 1) + beside.figures - reasons.length;
  return {
    weight: Math.max(weight, isUsualName && isLike ? WEIGHTS.warn : WEIGHTS.ask),
    reason: `its heading speaks of a figure, though ${reasons.slice(0, 2).join(', and ')}`,
  };
}
