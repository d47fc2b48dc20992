// Headings of the lines that hold shares and limits. `is…` is sure; `mentions…` needs other evidence too.
import { isFiller, isTotalWord } from './labels.js';
import { anyOf, mentionOf, oneOf, phraseOf, type Test, wordsOf } from './words.js';

const isLink = anyOf(
  isFiller,
  isTotalWord,
  oneOf('a, at, and, up, for, from, be, own, their, person, de, du, del, di, da, la, en, am, an, im, der, pro, van'),
);

export const phrase = (isWord: Test, others: string): Test => phraseOf(isWord, anyOf(isLink, oneOf(others)));

const SHARES = `entitlement, entitled, entitled to, per will, under the will, arvsandel, legítima, 法定相続分, agent entitlement, erbteil, erbanteil, erbquote, anspruch, quote-part, part successorale,
  cuota hereditaria, quota ereditaria, quinhão, erfdeel, arvslott, arvelod, udział w spadku, dědický podíl, доля, частка,
  μερίδιο, miras payı, 相続分, 相続割合, 份额, 상속분`;
const isShareWord = oneOf(
  `share, weight, portion, percent, percentage, pct, fraction, stake, split, anteil, quote, part, quota, cuota, parte,
  porcentaje, pourcentage, prozent, aandeel, andel, osuus, udział, podíl, entitlement, proportion, ratio, weighting, ownership,
  droits, oran, oranı`,
);
const ESTATES = `estate, will, inheritance, bequest, legacy, residue, residuary, legal, statutory, intestate, due, nachlass, erbe,
  succession, héritage, herencia, eredità`;
const mentionsEstate = mentionOf(ESTATES);
const isSharePhrase = phrase(isShareWord, `${ESTATES}, under`);
/** An entitlement, or just as well the name of an item. */
export const isLooseEntitlementLabel: Test = (text) => isSharePhrase(text) && !/\((kg|g|lbs?|t|tonnes?)\)/i.test(text);
export const mentionsShares = anyOf((text) => /^\D*%\W*$/.test(text), phrase(mentionsEstate, 'under, says'));
export const isEntitlementLabel = anyOf(
  oneOf(SHARES),
  (text) => isLooseEntitlementLabel(text) && (mentionsEstate(text) || text.includes('%')),
  (text) => text.includes('%') && phrase(mentionsEstate, 'under')(text),
);

const LOADS = `load, copy, copies, thing, number, no, pallet, box, boxes, case, crate, course, class, classes, seat, shift, paper,
  review, task, chore, duties, job, project, truck, lorry, van, vehicle, storage, agent, can, take, carry, wanted, allowed,
  they, you, do, want, order, week, weekly, day, month, fridge, freezer, shelf, camion, palette, paletten, palet, palé, kurse,
  cours, schichten`;
export const isLoadWord = anyOf(isLink, oneOf(LOADS));
export const mentionsLoad = mentionOf(`${LOADS}, fits`);
export const mentionsCapacity = mentionOf(
  `capacit*, capacidad*, *kapazität, kapazität, kapacit*, kapasit*, pojemność, вместимость, *容量*, *上限*, can take,
  can carry, can store, can collect, can hold, room for, höchstmenge, höchstzahl, stellplätze, laderaum, cupo, contracted, capienza, laadruimte,
  *最大*`,
);
const mentionsRoom = mentionOf('space, size, holds');
const mentionsStore = mentionOf('truck, lorry, van, vehicle, storage, fridge, freezer, shelf, pallet');

/** A capacity, or just as well a thing. */
export const isStorageLabel = oneOf('storage, cold storage');

export const isCapacityLabel = anyOf(
  phrase(mentionsCapacity, `${LOADS}, máxima, maximale, massima`),
  oneOf('can take, can carry, can store, can collect, can hold, room for, most they can take'),
  (text) => mentionsRoom(text) && mentionsStore(text) && phrase(mentionsRoom, LOADS)(text),
  (text) => /^how many .*\byou\b/i.test(text) && phrase(oneOf('many'), `${LOADS}, how, would, like`)(text),
);

export const mentionsClash = mentionOf('clash, clashes, conflict, overlap, incompatible, not with, konflikt*, conflit');

/** Its numbers name groups, and are not sizes to add up. */
export const mentionsGroup = mentionOf(
  'slot, time, period, day, week, block, category, group, kind, type, section, track, term, semester, kategorie, gruppe',
);

export const mentionsMeasure = mentionOf(
  'kg, kilo*, lb, ton, tonne, weight, volume, litre, liter, m3, credit, ects, hour, hrs, minute, gewicht, poids, peso',
);

export interface LoadLabel {
  readonly key: 'atLeast' | 'atMost';
  /** What is bounded, as words: "credits" in "Max credits". */
  readonly what: string;
}

const boundWords = (list: string): RegExp =>
  new RegExp(`(?:^| )(?:${list.split(',').map(wordsOf).join('|')})(?= |$)`, 'g');

const MOST = boundWords(
  `at most, no more than, up to, max, maximum, maximal, maximale, maximaal, máximo, máxima, massimo, maks, maksimum, höchstens,
  limit, límite, capacity, payload, максимум, макс, лимит`,
);
const LEAST = boundWords('at least, no fewer than, min, minimum, minimal, minimaal, mínimo, mindestens, минимум');

/** "Max credits", "Shifts at least", "Weight limit (kg)". */
export function loadLabelOf(text: string): LoadLabel | undefined {
  const words = wordsOf(text);
  for (const [key, bound] of [['atLeast', LEAST] as const, ['atMost', MOST] as const]) {
    const what = words.replace(bound, '').trim();
    if (what !== words) return { key, what };
  }
  return undefined;
}
