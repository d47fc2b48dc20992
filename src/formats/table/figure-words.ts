// Words in a heading that speak of a figure, and not of a person. None of them settles a column alone: see evidence.ts.
import { isFiller, isValueLabel } from './labels.js';
import { translations } from './languages.js';
import { anyOf, mentionOf, oneOf, phraseOf, type Test } from './words.js';

/** What a person may call their own numbers too: "Ann's bid". */
export const isOwnWord = anyOf(
  isValueLabel,
  oneOf('offer, rank, ranking, preference, wtp, gebot, offre, oferta, bod, my, your, me, you'),
);

const ENGLISH = `apprais*, estim*, est, valuer, valued, assess*, fmv, omv, msrp, rrp, acb, cgt, iht, vat, kbb, acv,
  zestimate, zillow, ebay, probate, insur*, auction*, dealer, expert, surveyor, realtor, jeweller, jeweler, broker, resale,
  retail, wholesale, replacement, salvage, scrap, liquidation, trade in, purchase*, acquisition, acquired, bought, paid,
  asking, basis, gain, loss, profit, yield, dividend, deprecia*, apprecia*, unreali*, change, return, margin, markup,
  discount, commission, fee, tax, taxable, premium, interest, equity, mortgage, balance, proceeds, income, expense, upkeep,
  shipping, average, avg, median, midpoint, difference, diff, spread, range, variance, deviation, stdev, ratio, percent*,
  pct, weight, size, width, height, length, depth, area, volume, carat, mileage, sqft, sq ft, sqm, m2, kg, lbs, cm,
  year, age, vintage, credit, ects, hour, hrs, minute, duration, distance, calorie, kcal, shelf life, expiry, floor area,
  barcode, serial, isbn, threshold, benchmark, baseline, consensus, reference, nominal, face value, blue book, subtotal,
  sotheby*, christie s, bonhams, redfin, zoopla, comps, agreed, listed, catalog*, melt, mkt, apprsl, appr, valn, cmv, emv,
  tmv, ytd, p l, pnl, executor s, antiques, pawn*, last sale, going rate, declared, sentimental, edmunds,
  carfax, carmax, autotrader, rightmove, worthpoint, pricecharting, discogs, chrono24, bluebook, craigslist,
  etsy, comparable, similar, typical, suggested, recommended, expected, projected, previous, 
  latest, starting, closing, bullion, intrinsic, notary, cadastral, rateable, inherited,
  repair, restoration, storage cost, delivery cost, postage, freight, coupon, accrued, allocation, exposure, 
  chg, g l, eps, rarity, karat, grams, ounces, odometer, acreage, hectares,
  rent, deposit, bedrooms, bathrooms`;

const OTHERS = `${translations('price')}, einkauf*, prisée, priseur, cote, tasador, tasado, tasada, valorad*, valorizad*, peritad*, periziat*, valutat*, expertis*, évalué*, notaire, notar, notario, notaris, perito, avaliad*, taxateur, getaxeerd, uppskatt*, skjønn,
  käypä, rzeczoznawc*, znalec*, *becslés, piaci, эксперт*, hinnang, vertinimas, vērtējums, ocena, ارزیابی, *wert, *werte, *preis, *kurs, schätz*, taxe, gutacht*, *kosten, kosten, gewinn,
  verlust, betrag, *betrag, gewicht, jahr, *jahr, größe, fläche, differenz, durchschnitt, rendite, *steuer, erlös, *erlös,
  *waarde, *prijs, taxatie*, schatting, woz, bedrag, winst, verlies, koers, rendement, jaar, *värde, *pris, värdering, utrop*, klubba*, perukirja*, rufpreis, zuschlag, adjudication, remate, *værdi, vurdering, takst, *takst,
  beløb, beløp, belopp, vinst, vikt, vægt, *arvo, *hinta, arvio*, paino, vuosi, évaluation, expertise, coût, montant,
  vénale, argus, plus value, poids, année, moyenne, écart, cours, superficie, tasación, avalúo, valoración, valuación,
  peritaje, catastral, coste, costo, importe, monto, ganancia, plusvalía, peso, año, promedio, créditos, avaliação, custo,
  montante, lucro, stima, stimato, perizia, valutazione, quotazione, importo, guadagno, crediti, wycen*, szacun*, koszt*,
  kwota, zysk, waga, odhad*, posudek, částka, zisk, hmotnost, *érték, becsült, becslés, költség, súly, procjen*, procen*,
  iznos, evaluare, rayiç, ekspertiz, tahmin, tahmini, maliyet, tutar, bedel, bedeli, ağırlık, оцен*, ориентир*, katalog*, *miete, miete, loyer, alquiler, affitto, huur, оцін*, стоим*, рыночн*, ринков*, сумма,
  прибыль, вес, год, площадь, εκτίμ*, εκτιμώμενη, κόστος, ποσό, κέρδος, βάρος, הערכה, הערכת, שמאי*, שמאות, עלות, סכום, משקל,
  تقدير*, التقدير*, تقييم, التقييم, تكلفة, التكلفة, المبلغ, سعر, taksiran, perkiraan, biaya, định giá, ước tính, *ประเมิน*,
  *ราคา*, *価*, *額*, *査定*, *相場*, *鑑定*, *价*, *價*, *估*, *额*, *成本*, *重量*, *学分*, *単位*, *가격*, *감정*, *평가*, *시세*, *금액*, 시가`;

/** Nada, Nav and Roi are names too, so these count only in capitals. */
const mentionsAcronym: Test = (text) => /\b(NADA|NAV|ROI)\b/.test(text);

export const mentionsFigure = anyOf(mentionOf(`${ENGLISH}, ${OTHERS}`), mentionsAcronym);

/** Also found in the names of people and places: Ann Price, Market Street Pantry. */
export const isWeakWord = oneOf(
  `price, cost, worth, mean, low, high, mid, lower, upper, market, rate, reserve, guide, hammer, quote, close, sold, net,
  gross, actual, official, score, amount, number, count, quantity, room, floor, level, slot, period, ask, spot, book, last, open,
  amt, figure, sale, from, to, box, shelf, row, list, used, then, today, current, original, final, target, trade, desde, hasta`,
);

const isNumeral: Test = (word) => /^\d+$/.test(word);
const isLink = oneOf('at, as, for, from, and, or, if, new, last, now, today, date, death');

/** "Low est.", "FMV", "Appraised value 2025": nothing in it could be a name. */
export const isAllFigure = phraseOf(
  anyOf(mentionsFigure, isWeakWord, isValueLabel),
  anyOf(isFiller, isNumeral, isLink, oneOf('min, max, minimum, maximum')),
);

/** Numbers about a person that are no wish of theirs. */
export const mentionsPersonalFigure = mentionOf(
  `age, year, size, distance, km, miles, served, serves, clients, households, families, population, zip, postcode, postal,
  seniority, gpa, grade, semester, priority, income, salary, received, advance, advancement, id, number, no, nr,
  alter, entfernung, matrikel*, plz, edad, età, leeftijd, wiek, возраст`,
);

export const isAllPersonalFigure = phraseOf(
  mentionsPersonalFigure,
  anyOf(
    isLink,
    oneOf(
      'already, of, in, per, the, on, by, phone, gift, your, what, is, how, many, respondent, collector, response, member, employee, people, household, family, student, staff, code, week, month, study, birth',
    ),
  ),
);
