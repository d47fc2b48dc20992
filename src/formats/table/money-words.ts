// Headings of the lines that hold money. `is…` is sure; `mentions…` needs other evidence too.
import { loadLabelOf, phrase } from './term-words.js';
import { anyOf, mentionOf, oneOf, type Test } from './words.js';

const mentionsPaying = mentionOf(
  `pay, payment, contribut*, put in, chip in, raise, borrow, spend*, buyout, buy out, top up, zahlen, *zahlen, zahlung*,
  *zahlung, payer, paiement, verser, soulte, pagar, pago, pagamento, aportar, conguaglio, bijleggen, ausgleich*, pagare, versare, betalen, *betalen, betala,
  betale, maksaa, zapłacić, dopłacić, dopłata, zaplatit, doplatit, fizet*, öde*, заплатить, доплатить, доплата, *支払*, *支付*,
  *지불*`,
);
const mentionsAbility = mentionOf(
  `can, could, able, ability, willing, kann, könnte, bis, peut, pourrait, capacité, puede, podría, hasta, può, pode, kan, voi,
  może, může, может, *可能*, *가능*`,
);
const mentionsOwnMeans = mentionOf(
  `afford*, out of pocket, own pocket, own funds, own money, own savings, own cash, personal funds, credit line, line of credit, borrowing, max rent, maximum rent, zuzahlung,
  eigenmittel, eigenkapital, apport, presupuesto, orçamento, budżet, rozpočet, bütçe, бюджет, *予算*, *预算*, *예산*`,
);
const MONEY = 'money, bank, geld, argent, dinero, denaro, pengar, penge, pieniądze, деньги';
const isMoneyWord = oneOf(`${MONEY}, cash, funds, miete, loyer, alquiler, affitto, huur`);
const saysCanPay: Test = (text) =>
  mentionsOwnMeans(text) ||
  (mentionsPaying(text) && mentionsAbility(text)) ||
  (loadLabelOf(text)?.key === 'atMost' && anyOf(mentionsPaying, isMoneyWord)(loadLabelOf(text)?.what ?? ''));
const mentionsBudget = mentionOf('budget, liquidity');

export const mentionsCanPay = anyOf(saysCanPay, mentionsBudget);
export const isCanPayLabel = anyOf(
  saysCanPay,
  phrase(mentionsBudget, 'can, cash, max, maximum, most, rent, monthly, limit, buy, out, buyout'),
);

const ACCOUNTS = `cash, account, savings, bargeld, *konto, konto, guthaben, *guthaben, sparbuch, barvermögen, compte, liquidités,
  espèces, livret, efectivo, cuenta, ahorros, contanti, conto, liquidità, conta, dinheiro, *rekening, spaargeld, contant*,
  kontanter, käteinen, *tili, gotówka, hotovost, účet, készpénz, *számla, nakit, наличные, счёт, вклад, готівка, μετρητά,
  מזומן, *現金*, *預金*, *现金*, *存款*, *현금*, *예금*`;
/** These may also be things, or part of their names. */
const HOLDINGS = `${MONEY}, bank*, banco, banca, banque, *geld, checking, chequing, isa, cd, deposit, funds, balance, payout,
  proceeds, refund, life insurance, pension, lebensversicherung, assurance vie, premium bonds, liquid assets, building society, credit union, sparkasse, saldo, solde, épargne, depósito,
  risparmi*, poupança, besparingar, talletus, oszczędności, lokata, úspory, hesap, hesabı, mevduat, сбережения, депозит,
  καταθέσεις, חשבון, *貯金*, *储蓄*`;
const DEBTS = `debt, mortgage, loan, funeral, owed, credit card, overdraft, unpaid, arrears, obsèques, emprunt, préstamo, mutuo, darlehen, liabilities, schulden, hypothek, beerdigung*, dette, deuda, hipoteca, debiti,
  dívida, schuld, skuld, gæld, długi, долг, долги`;
const MONEY_WORDS = `bank, balance, checking, chequing, deposit, joint, shared, divide, divided, left, remaining, outstanding, cost,
  expense, bill, bancaire, bancaria, bancario, courant, corriente, corrente, bankowe`;
const RENTS = `rent, miete, *miete, loyer, alquiler, renta, affitto, aluguel, huur, hyra, husleje, vuokra, czynsz, nájem, kira,
  аренда, 家賃, 房租`;

export const MONEY_LABELS = {
  cash: {
    isSure: phrase(anyOf(mentionOf(ACCOUNTS), oneOf(`${MONEY}, funds`)), MONEY_WORDS),
    mentions: mentionOf(ACCOUNTS),
  },
  debt: { isSure: phrase(mentionOf(DEBTS), MONEY_WORDS), mentions: mentionOf(DEBTS) },
  rent: {
    isSure: phrase(mentionOf(RENTS), 'monthly, month, weekly, week, flat, house, apartment, mensuel, mensual, totale'),
    mentions: () => false,
  },
};

const MONEY_KINDS = ['rent', 'debt', 'cash'] as const;

export const moneyKindOf = (text: string): keyof typeof MONEY_LABELS | undefined =>
  MONEY_KINDS.find((kind) => MONEY_LABELS[kind].isSure(text) || MONEY_LABELS[kind].mentions(text));

const HINTS = { rent: mentionOf(RENTS), cash: mentionOf(HOLDINGS) };

/** Money, if the line has one amount where the others have a value for everybody. */
export const moneyHintedBy = (text: string): keyof typeof HINTS | undefined =>
  (['rent', 'cash'] as const).find((kind) => HINTS[kind](text));

export const isSalePriceLabel = mentionOf(
  `sale price, sales price, selling price, sell price, sells for, sell for, sell at, be sold, would sell, would fetch, if sold,
  sale proceeds, sale value, selling value, verkaufspreis, verkaufserlös, bei verkauf, prix de vente, precio de venta,
  prezzo di vendita, preço de venda, verkoopprijs, bij verkoop, försäljningspris, säljpris, salgspris, myyntihinta,
  cena sprzedaży, prodejní cena, eladási ár, satış fiyatı, цена продажи, ціна продажу, τιμή πώλησης, *売却*, *售价*, *판매가*`,
);

/** A sale price, or just as well an estimate. */
export const mentionsSale = mentionOf(
  `sale, resale, sell*, fetch*, proceeds, liquidation, offer received, dealer offer, buyer, verkauf*, erlös, vente, revente, venta,
  vendita, venda, verkoop*, försäljning*, salg, salgs*, myynti*, sprzedaż*, prodej*, eladás*, satış, продаж*`,
);
