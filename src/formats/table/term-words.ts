// Headings of the lines that hold terms, money, limits and ranks. `is…` is sure; `mentions…` needs other evidence too.
import { isFiller } from './labels.js';
import { anyOf, mentionOf, oneOf, phraseOf, type Test, wordsOf } from './words.js';

const isLink = anyOf(
  isFiller,
  oneOf(
    'a, at, and, up, for, from, be, total, own, their, person, de, du, del, di, da, la, en, am, an, im, der, pro, van',
  ),
);

const phrase = (isWord: Test, others: string): Test => phraseOf(isWord, anyOf(isLink, oneOf(others)));

const SHARES = `entitlement, entitled to, agent entitlement, erbteil, erbanteil, erbquote, anspruch, quote-part, part successorale,
  cuota hereditaria, quota ereditaria, quinhão, erfdeel, arvslott, arvelod, udział w spadku, dědický podíl, доля, частка,
  μερίδιο, miras payı, 相続分, 相続割合, 份额, 상속분`;
const isShareWord = oneOf(
  `share, weight, portion, percent, percentage, pct, fraction, stake, split, anteil, quote, part, quota, cuota, parte,
  porcentaje, pourcentage, prozent, aandeel, andel, osuus, udział, podíl, entitlement`,
);
const ESTATES =
  'estate, will, inheritance, residue, residuary, legal, due, nachlass, erbe, succession, héritage, herencia, eredità';
const mentionsEstate = mentionOf(ESTATES);
/** An entitlement, or just as well the name of an item. */
export const isLooseEntitlementLabel = phrase(isShareWord, `${ESTATES}, under`);
export const isEntitlementLabel = anyOf(
  oneOf(SHARES),
  (text) => isLooseEntitlementLabel(text) && (mentionsEstate(text) || text.includes('%')),
  (text) => text.includes('%') && phrase(mentionsEstate, 'under')(text),
);

const LOADS = `load, copy, copies, thing, number, no, pallet, box, boxes, case, crate, course, class, classes, seat, shift, paper,
  review, task, chore, duties, job, project, truck, lorry, van, vehicle, storage, agent, can, take, carry, wanted, allowed`;
export const isLoadWord = anyOf(isLink, oneOf(LOADS));
export const mentionsCapacity = mentionOf(
  `capacit*, capacidad*, *kapazität, kapazität, kapacit*, kapasit*, pojemność, вместимость, *容量*, *上限*, can take,
  can carry, room for`,
);
export const isCapacityLabel = anyOf(phrase(mentionsCapacity, LOADS), oneOf('can take, can carry'));

export const mentionsCanPay = mentionOf(
  `can pay, could pay, able to pay, ability to pay, will pay up to, afford*, out of pocket, own pocket, own funds, budget,
  max payment, maximum payment, max rent, maximum rent, kann zahlen, kann zuzahlen, zuzahlung, eigenmittel, peut payer,
  puede pagar, presupuesto, può pagare, pode pagar, orçamento, kan betalen, kan betala, kan betale, może zapłacić, budżet,
  может заплатить, может доплатить, бюджет, *予算*, *预算*, *예산*`,
);
export const isCanPayLabel = anyOf(
  phrase(mentionsCanPay, 'can, cash, max, maximum, most, rent, monthly, limit, buy, out, buyout'),
  (text) => mentionsCanPay(text) && !/budget/i.test(text),
);

const ACCOUNTS = `cash, account, savings, bargeld, *konto, konto, guthaben, *guthaben, sparbuch, barvermögen, compte, liquidités,
  espèces, livret, efectivo, cuenta, ahorros, contanti, conto, liquidità, conta, dinheiro, *rekening, spaargeld, contant*,
  kontanter, käteinen, *tili, gotówka, hotovost, účet, készpénz, *számla, nakit, наличные, счёт, вклад, готівка, μετρητά,
  מזומן, *現金*, *預金*, *现金*, *存款*, *현금*, *예금*`;
const DEBTS = `debt, mortgage, loan, funeral, owed, liabilities, schulden, hypothek, dette, deuda, hipoteca, debiti, dívida,
  schuld, skuld, gæld, długi, долг, долги`;
const MONEY_WORDS = `bank, balance, checking, chequing, deposit, joint, shared, divide, divided, left, remaining, outstanding, cost,
  expense, bill, bancaire, bancaria, bancario, courant, corriente, corrente, bankowe`;

export const MONEY_LABELS = {
  cash: {
    isSure: phrase(
      anyOf(mentionOf(ACCOUNTS), oneOf('money, bank, geld, argent, dinero, denaro, pengar, penge, pieniądze, деньги')),
      MONEY_WORDS,
    ),
    mentions: mentionOf(ACCOUNTS),
  },
  debt: { isSure: phrase(mentionOf(DEBTS), MONEY_WORDS), mentions: mentionOf(DEBTS) },
  rent: {
    isSure: phrase(
      mentionOf(
        'rent, miete, *miete, loyer, alquiler, renta, affitto, aluguel, huur, hyra, husleje, czynsz, nájem, аренда, 家賃, 房租',
      ),
      'monthly, month, weekly, week, flat, house, apartment, mensuel, mensual, totale',
    ),
    mentions: () => false,
  },
};

const MONEY_KINDS = ['rent', 'debt', 'cash'] as const;

export const moneyKindOf = (text: string): keyof typeof MONEY_LABELS | undefined =>
  MONEY_KINDS.find((kind) => MONEY_LABELS[kind].isSure(text) || MONEY_LABELS[kind].mentions(text));

export const mentionsSalePrice = mentionOf(
  `sale price, sales price, selling price, sell price, sells for, sell for, would sell, would fetch, if sold, sale proceeds,
  sale value, verkaufspreis, verkaufserlös, prix de vente, precio de venta, prezzo di vendita, preço de venda, verkoopprijs,
  försäljningspris, salgspris, myyntihinta, cena sprzedaży, prodejní cena, eladási ár, satış fiyatı, цена продажи,
  ціна продажу, τιμή πώλησης, *売却価格*, *售价*, *판매가*`,
);

export const mentionsClash = mentionOf('clash, clashes, conflict, overlap, incompatible, not with, konflikt*, conflit');

/** Its numbers name groups, and are not sizes to add up. */
export const mentionsGroup = mentionOf(
  'slot, time, period, day, week, block, category, group, kind, type, section, track, term, semester, kategorie, gruppe',
);

export const mentionsMeasure = mentionOf(
  'kg, kilo*, lb, ton, tonne, weight, volume, litre, liter, m3, credit, ects, hour, hrs, minute, gewicht, poids, peso',
);

const CHOICES = `choice, preference, pick, priority, option, wish, wahl, wunsch, choix, voeu, vœu, opción, preferencia, scelta,
  escolha, opção, keuze, val, wybór, выбор`;
const ORDINALS = 'first|second|third|fourth|fifth|sixth|top|\\d+(?:st|nd|rd|th|er|e|eme|a|o|ª|º)?';

export const mentionsRank = mentionOf(
  `rank, ranked, ranking, in order, order of, first choice, 1st choice, top choice, most wanted, want most, priority,
  priorities, rang, rangfolge, rangliste, reihenfolge, priorität, classement, classez, ordre de, priorité, orden de, ordena*,
  prioridad*, classifica, ordine di, volgorde, rangschik*, rangordn*, kolejność, pořadí, ранг, рейтинг, приоритет*, *順位*,
  *排名*, *排序*, *순위*`,
);

const isChoiceWord = oneOf(CHOICES);
const ORDINAL = new RegExp(
  `^(?:#|${ORDINALS}|#\\d+|premier|deuxieme|troisieme|primera|segunda|tercera|erste|zweite|dritte)$`,
);

/** "1st choice", "Choice 2", "Zweitwunsch". */
export function isChoiceLabel(text: string): boolean {
  const words = wordsOf(text).split(' ');
  const besideOrdinal = (at: number): boolean =>
    ORDINAL.test(words[at - 1] ?? '') || /^#?\d+$/.test(words[at + 1] ?? '');
  return words.some(
    (word, at) => /^(erst|zweit|dritt)(wahl|wunsch)$/.test(word) || (isChoiceWord(word) && besideOrdinal(at)),
  );
}

export interface LoadLabel {
  readonly key: 'atLeast' | 'atMost';
  /** What is bounded, as words: "credits" in "Max credits". */
  readonly what: string;
}

const MOST =
  /(?:^| )(?:at most|no more than|up to|max|maximum|maximal|maximo|massimo|hochstens|limit|capacity)(?= |$)/g;
const LEAST = /(?:^| )(?:at least|no fewer than|min|minimum|minimal|minimo|mindestens)(?= |$)/g;

/** "Max credits", "Shifts at least", "Weight limit (kg)". */
export function loadLabelOf(text: string): LoadLabel | undefined {
  const words = wordsOf(text);
  for (const [key, bound] of [['atLeast', LEAST] as const, ['atMost', MOST] as const]) {
    const what = words.replace(bound, '').trim();
    if (what !== words) return { key, what };
  }
  return undefined;
}
