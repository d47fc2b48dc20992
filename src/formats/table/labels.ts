// What headers and row labels mean.
import { translations } from './languages.js';

/** In lower case, without accents, punctuation or a remark in brackets: "Qty. (pcs)" is "qty". */
export const labelOf = (text: string): string =>
  text
    .slice(0, 100)
    .replace(/(?<=\S)\s*[([].*/s, '')
    .replace(/(?<=\p{Ll})(?=\p{Lu}\p{Ll})/gu, ' ')
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{Script=Inherited}/gu, '')
    .replace(/[^\p{L}\p{M}\p{N}#]+/gu, ' ')
    .trim();

type Test = (text: string) => boolean;

const labels = (list: string): Set<string> => new Set(list.split(/,\s*/).map(labelOf));

/** One of the labels, or its plural. */
function oneOf(list: string): Test {
  const known = labels(list);
  return (text) => {
    const label = labelOf(text);
    return known.has(label) || known.has(label.replace(/s$/, ''));
  };
}

const FILLERS = labels(`of, per, in, on, the, each, to, hand, available, held, name, type, item, unit, share, all,
  market, current, est, estimated, appraised, list, purchase, sale, retail, net, gross, usd, eur, gbp, chf, point,
  probate, insurance, insured, auction, replacement, resale, book, tax, fair, original, approx, agreed, highest, lowest,
  high, low, closing, bought, paid, by, estate`);

/** A phrase of such words and fillers only: "number of copies" and "unit price", but not "Ann's price". */
function phraseOf(list: string, alsoAllowed: Test = () => false): Test {
  const isWord = oneOf(list);
  const isFiller = (word: string): boolean => FILLERS.has(word.replace(/s$/, '')) || FILLERS.has(word);
  return (text) => {
    const words = labelOf(text).split(' ');
    const fits = (word: string): boolean => isWord(word) || isFiller(word) || alsoAllowed(word);
    return isWord(text) || (words.some(isWord) && words.every(fits));
  };
}

const firstPart =
  (test: Test): Test =>
  (text) =>
    test(text.split(/[/\\]/, 1)[0]);

export const isAgentLabel = firstPart(
  phraseOf(`agent, person, people, heir, beneficiary, beneficiaries, participant, player, member, recipient, sibling,
  child, children, partner, roommate, flatmate, housemate, student, employee, worker, volunteer, claimant, bidder, who,
  friend, guest, relative, spouse, user, team, your, party, family, agency, charity, ${translations('agent')}`),
);

export const isItemLabel = firstPart(
  phraseOf(`item, good, object, thing, asset, chore, task, product, article, stock, resource, lot, property, holding,
  security, course, what, ${translations('item')}`),
);

/** Heads a column of names without saying whose. */
export const isNameLabel = oneOf(`name, full name, first name, ${translations('name')}`);

const isTotalWord = oneOf(`total, sum, subtotal, altogether, ${translations('total')}`);

/** Counts, unless another column has a better claim or the column just numbers the rows. */
export const isLooseCountLabel = oneOf(
  `amount, number, no, nr, num, n, #, stock, in stock, on hand, shares, shares held, shares owned, holding, supply,
  available, disponible, nombre, número, inventory, item capacity, bottles, boxes, cases, crates, bags, packs, pairs, sets, seats, slots`,
);

const isCountPhrase = phraseOf(
  `count, quantity, quantities, qty, qnty, copies, multiplicity, multiplicities, pieces, pcs, ${translations('count')}`,
  (word) => isTotalWord(word) || isLooseCountLabel(word) || /^d(e|er|i)?$/.test(word),
);

export const isCountLabel: Test = (text) =>
  isCountPhrase(text) ||
  // Pieces in Hungarian, Czech and Estonian; in capitals they are more likely initials.
  /^([Dd]b|[Kk]s|[Tt]k)\.?$/.test(text) ||
  /^(how many|(total )?units( held| available)?|(number|no|num|#) (of )?\p{L}+s)$/u.test(labelOf(text));

export const isValueLabel = phraseOf(
  `value, valuation, utility, worth, points, score, rating, bid, ${translations('value')}`,
);

const isPriceLabel = phraseOf(
  `price, cost, appraisal, estimate, average, avg, mean, median, difference, spread, weight, size, year, age,
  ${translations('price')}`,
  isValueLabel,
);

/** Numbers that are about an item but are nobody's own valuation. */
export const isFigureLabel: Test = (text) => isPriceLabel(text) || isValueLabel(text) || /^(ár|giá)$/i.test(text);

export const isTotalLabel: Test = (text) => {
  const words = labelOf(text).split(' ');
  const fits = (word: string): boolean => /^(grand|sub|overall|row|line)$/.test(word) || FILLERS.has(word);
  if (isTotalWord(text)) return true;
  return words.some(isTotalWord) && words.every((word) => isTotalWord(word) || fits(word) || isFigureLabel(word));
};

/** "Furniture total", but also "Total SE": only the numbers can tell. Not "dim sum" or "Suma Rao". */
export const mentionsTotal: Test = (text) =>
  labelOf(text)
    .split(' ')
    .some((word) => isTotalWord(word) && !/^s[uo]ma?$/.test(word));

/** A line that a spreadsheet works out from the items. */
export const isSummaryLabel = oneOf(
  'average, avg, mean, median, remaining, points left, points remaining, points used, durchschnitt, mittelwert',
);

/** Heads the numbers of the rows, or just as well their counts. */
export const isNumberSign: Test = (text) => /^(#|no\.?|nr\.?)$/i.test(text);

/** Heads numbers that identify an item. */
export const isSerialLabel: Test = (text) =>
  /^(lot|serial|pos|unnamed 0|(item|lot|serial|catalog(ue)?|inventory|asset|tag|line|row|lfd) ?(no|nr|num|number|#))$/.test(
    labelOf(text),
  );

const isRemarkPhrase = phraseOf(
  `note, description, desc, comment, remark, detail, info, memo, category, group, kind, location, room, condition,
  status, date, id, ref, reference, code, sku, isin, ticker, symbol, index, url, link, photo, image, currency, email,
  phone, address, timestamp, wanted, provenance, notiz, notizen, bemerkung, bemerkungen, anmerkung, beschreibung, kommentar, kategorie, einheit,
  remarque, commentaire, nota, descripción, comentario, descrizione, opmerking, omschrijving`,
  isLooseCountLabel,
);

export const isRemarkLabel: Test = (text) => isRemarkPhrase(text) || isSerialLabel(text);

/** Remarks in sentences, as opposed to codes and places. */
export const isNoteLabel: Test = (text) => /^(note|comment|remark|desc)/i.test(text);

/** The words of a header that speak of figures rather than of a person: "valuation" in "Sotheby's valuation". */
export const figureWordsIn = (text: string): string =>
  labelOf(text)
    .split(' ')
    .filter((word) => word.length > 2 && [isFigureLabel, isCountLabel, isLooseCountLabel].some((test) => test(word)))
    .join(' ');

export const isEntitlementLabel = oneOf('entitlement, entitled to, agent entitlement, erbteil, erbquote, anspruch');
const isShareWord = oneOf('share, weight, portion, percent, percentage, stake, anteil, quote, part');
const isSharePhrase = phraseOf(
  'share, entitlement, portion, percentage',
  oneOf('estate, will, inheritance, residue, residuary, legal, due, under'),
);
/** An entitlement, or just as well the name of an item. */
export const isLooseEntitlementLabel: Test = (text) => isShareWord(text) || isSharePhrase(text);
export const isCapacityLabel = oneOf(
  'capacity, capacities, agent capacity, max items, max copies, kapazität, capacité',
);
export const isSeesLabel = oneOf('sees, can see, neighbour, neighbor, graph');

export interface BoundLabel {
  readonly key: 'atLeast' | 'atMost';
  /** Whose bound it is, as written; empty for everybody's. */
  readonly agent: string;
  /** Whether the words could not also be part of a name, as "Max" and "Min" can. */
  readonly isCertain: boolean;
}

const BOUND = '(at[ _-]?least|at[ _-]?most|minimum|maximum|min|max)';
const BOUND_FIRST = new RegExp(`^${BOUND}(?:[\\s:._-]+(?:for )?(.*))?$`, 'i');
const BOUND_LAST = new RegExp(`^(.*?)[\\s:_(-]{1,3}${BOUND}\\.?\\)?$`, 'i');

/** "Ann at least", "max Ann", "Ann (min)", or "at most" alone. */
export function boundLabelOf(text: string): BoundLabel | undefined {
  const last = BOUND_LAST.exec(text);
  const [word, agent = ''] = last ? [last[2], last[1]] : (BOUND_FIRST.exec(text)?.slice(1) ?? []);
  if (word === undefined) return undefined;
  const isForAll = /^(each|per (person|agent))$/i.test(agent);
  const key = /least|min/i.test(word) ? 'atLeast' : 'atMost';
  return { key, agent: isForAll ? '' : agent, isCertain: isForAll || word.length > 3 };
}
