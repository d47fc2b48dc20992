// What headers and row labels mean.
import { translations } from './languages.js';
import { anyOf, labelOf, mentionOf, oneOf, phraseOf, type Test } from './words.js';

export const isFiller =
  oneOf(`of, per, in, on, the, each, to, hand, available, held, name, type, item, unit, share, all,
  market, current, est, estimated, appraised, list, purchase, sale, retail, net, gross, usd, eur, gbp, chf, point,
  probate, insurance, insured, auction, replacement, resale, book, tax, fair, original, approx, agreed, highest, lowest,
  high, low, closing, bought, paid, by, estate`);

/** One of the list, or a phrase of such words and fillers only. */
function labelLike(list: string, alsoAllowed: Test = () => false): Test {
  const isWord = oneOf(list);
  return anyOf(isWord, phraseOf(isWord, anyOf(isFiller, alsoAllowed)));
}

const firstPart =
  (test: Test): Test =>
  (text) =>
    test(text.split(/[/\\]/, 1)[0]);

export const isAgentLabel = firstPart(
  labelLike(`agent, person, people, heir, beneficiary, beneficiaries, participant, player, member, recipient, sibling,
  child, children, partner, roommate, flatmate, housemate, student, employee, worker, volunteer, claimant, bidder, who,
  friend, guest, relative, spouse, user, team, your, party, family, agency, charity, tenant, reviewer, referee, pupil, nurse, doctor,
  staff, applicant, candidate, respondent, voter, pantry, organisation, organization, legatee, shelter, food bank, branch,
  organizacja, organización, organização, organizzazione, organisatie, организация, site, kitchen, clinic, hub, tafel, school, club, household, customer, client, department, centre, center, cousin, grandchild, grandchildren, kid, resident,
  colleague, teacher, physician, pc member, supervisor, einrichtung, mitarbeiter, schüler, studierende, mitbewohner, association,
  élève, étudiant, colocataire, salarié, entidad, alumno, estudiante, empleado, aluno, studente, leerling, deelnemer, medewerker,
  elev, uczeń, pracownik, студент, сотрудник, 学生, 학생, ${translations('agent')}`),
);

export const isItemLabel = firstPart(
  labelLike(`item, good, object, thing, asset, chore, task, product, article, stock, resource, lot, property, holding,
  security, course, what, shift, paper, submission, project, duty, job, bedroom, module, food, supplies, possession,
  belonging, weekend, fund, session, seminar, workshop, schicht, dienst, aufgabe, fonds, wertpapier, tâche, créneau, turno, tarea, curso,
  asignatura, corso, taak, vak, ${translations('item')}`),
);

export const isRoomLabel = oneOf('room, zimmer, chambre, habitación, quarto, stanza, kamer, rum, pokój, комната');

/** Heads a column of names without saying whose. */
export const isNameLabel = oneOf(`name, full name, first name, ${translations('name')}`);

export const isTotalWord = oneOf(`total, sum, subtotal, altogether, ${translations('total')}`);

/** Counts, unless another column has a better claim or the column just numbers the rows. */
const isLooseCountWord = oneOf(
  `amount, number, no, nr, num, n, #, stock, in stock, on hand, shares, shares held, shares owned, holding, supply,
  available, disponible, nombre, número, inventory, item capacity, bottles, boxes, cases, crates, bags, packs, pairs, sets, seats, slots,
  pallets, places, spots, tins, cans, capacity, kapazität, capacité, capacidad, plätze, plazas, posti, reviews needed,
  spaces, openings, vacancies, needed, required, class size, enrolment cap, enrollment cap, staff needed, people needed, reviews,
  reviews per paper, reviewers needed, headcount, times, occurrences, frequency, nights, shifts, items, set of, number in set,
  position, anteile, aktien, parts détenues, titres, participaciones, acciones, azioni, aandelen, aktier, no held, number held, units owned, total pallets, total cases, donated, warehouse, nb, nbre, nº`,
);

export const mentionsStock = mentionOf(
  `available, availability, in stock, on hand, supply, inventory, to give out, to distribute, to share, to allocate, to hand out,
  in warehouse, we have, delivered, delivery, arriving, incoming, donations, to give, to divide, lieferung, livraison, auf lager, vorhanden, en stock, giacenza, scorte, i lager, på lager, varastossa, na stanie, zapas, skladem,
  készlet, stok, остаток, на складе, *在庫*, *库存*, *재고*,
  verfügbar*, vorrat, *bestand, bestand, disponib*, existencias, estoque, voorraad, beschikbaar, dostępn*, наличии`,
);

export const isLooseCountLabel = anyOf(isLooseCountWord, mentionsStock, (text) =>
  /^(balance|held|holding|owned) \((units|shares|pcs|qty)\)$/i.test(text),
);

const isCountPhrase = labelLike(
  `count, quantity, quantities, qty, qnty, copies, multiplicity, multiplicities, pieces, pcs, ${translations('count')}`,
  (word) => isTotalWord(word) || isLooseCountWord(word) || /^d(e|er|i)?$/.test(word),
);

export const isCountLabel: Test = (text) =>
  isCountPhrase(text) ||
  // Pieces in Hungarian, Czech and Estonian; in capitals they are more likely initials.
  /^([Dd]b|[Kk]s|[Tt]k)\.?$/.test(text) ||
  /^(how many|(total )?units( held| available)?|(number|no|num|#) (of )?\p{L}+s)$/u.test(labelOf(text));

export const isValueLabel = labelLike(
  `value, valuation, utility, worth, points, score, rating, bid, ${translations('value')}`,
);

const isPriceLabel = labelLike(
  `price, cost, appraisal, estimate, average, avg, mean, median, difference, spread, weight, size, year, age,
  ${translations('price')}`,
  isValueLabel,
);

/** Numbers that are about an item but are nobody's own valuation. */
export const isFigureLabel: Test = (text) => isPriceLabel(text) || isValueLabel(text) || /^(ár|giá)$/i.test(text);

export const isTotalLabel: Test = (text) => {
  const words = labelOf(text).split(' ');
  const fits = (word: string): boolean => /^(grand|sub|overall|row|line)$/.test(word) || isFiller(word);
  if (isTotalWord(text)) return true;
  return words.some(isTotalWord) && words.every((word) => isTotalWord(word) || fits(word) || isFigureLabel(word));
};

/** "Furniture total", but also "Total SE": only the numbers can tell. Not "dim sum" or "Suma Rao". */
export const mentionsTotal: Test = (text) =>
  labelOf(text)
    .split(' ')
    .some((word) => isTotalWord(word) && !/^s[uo]ma?$/.test(word));

export const mentionsOneCopy = mentionOf(
  'each, one, unit, per share, per copy, per item, apiece, stückpreis, stück, kurs, unité, pièce, unidad, unitari*, pezzo, stuk, шт, штуку',
);

/** A value for all the copies together. */
export const mentionsLot = anyOf(
  mentionsTotal,
  (text) => (text.match(/[([].*/s) ?? []).some(isTotalWord),
  mentionOf(`total, whole lot, the lot, per lot, lot value, for all, all copies, all units, whole holding, gesamt*,
    all, entire, whole, altogether, overall, combined, extended, full quantity, lump sum, entier, completo, complessivo,
    for the set, per set, the pair, del lote, do lote, por lote, du lot, le lot, le tout, en tout, l ensemble, del lotto, el conjunto,
    zusammen, für alle, ganzer posten, hele, samlet, samlad, sammanlagt, yhteensä, razem, całość, за все, за всё, toplam,
    insgesamt, totaal*, totale, totalt, łączn*, celkov*, общая, *合計*, *总*, *總*`),
);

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

const isRemarkPhrase = labelLike(
  `note, description, desc, comment, remark, detail, info, memo, category, group, kind, location, room, condition,
  status, date, id, ref, reference, code, sku, isin, ticker, symbol, index, url, link, photo, image, currency, email,
  phone, address, timestamp, wanted, provenance, notiz, notizen, bemerkung, bemerkungen, anmerkung, beschreibung, kommentar, kategorie, einheit,
  remarque, commentaire, nota, descripción, comentario, descrizione, opmerking, omschrijving`,
  isLooseCountWord,
);

export const isRemarkLabel: Test = (text) => isRemarkPhrase(text) || isSerialLabel(text);

/** Remarks in sentences, as opposed to codes and places. */
export const isNoteLabel: Test = (text) => /^(note|comment|remark|desc)/i.test(text);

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
