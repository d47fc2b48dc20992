// The answers to an online form: a row for each, after the form's own columns, under headings that are questions.
import { quoted } from '../../problem/fields.js';
import { folded } from '../names.js';
import type { TableReading } from '../reading.js';
import { type Cell, holdsNumbers, holdsText, isFilled, isNumber, type Line, transposed } from './cell.js';
import { isAllPersonalFigure } from './figure-words.js';
import type { Table } from './header.js';
import { isAgentLabel, isItemLabel, isNameLabel } from './labels.js';
import { flagFor, lineName } from './line-roles.js';
import { isCanPayLabel } from './money-words.js';
import { isChoiceLabel } from './rank-words.js';
import { isCapacityLabel, isEntitlementLabel, loadLabelOf } from './term-words.js';
import { anyOf, mentionOf, oneOf, wordsOf } from './words.js';

const isStampLabel = oneOf(
  `timestamp, start time, completion time, submitted at, submitted, zeitstempel, startzeit, horodateur, horodatage,
  heure de début, marca temporal, hora de inicio, carimbo de data/hora, informazioni cronologiche, tijdstempel, tidstämpel,
  sygnatura czasowa, отметка времени, タイムスタンプ, 时间戳记, 타임스탬프`,
);
/** Of a quiz, and the number of the answer. */
const isOwnLabel = (text: string): boolean =>
  /^((\S+ )?id|score|total points|quiz feedback|(points|feedback) - .*)$/i.test(text);
const asksName = mentionOf(
  'name, who are you, nom, prénom, nombre, nome, naam, namn, navn, nimi, imię, jméno, имя, *名前*, *氏名*, *姓名*, 이름, 성함, adınız, név, neve, ονοματεπώνυμο, όνομα',
);
const IN_BRACKETS = /^(.*)\[(.+)\]$/s;
const isGivenName = oneOf(
  'first name, given name, forename, vorname, prénom, nombre, nome, voornaam, förnamn, imię, имя',
);
const isSurname = oneOf(
  'last name, surname, family name, nachname, nom, apellido, sobrenome, cognome, achternaam, efternamn, nazwisko, фамилия',
);

function mostly([, ...cells]: Line, test: (text: string) => boolean): boolean {
  const filled = cells.slice(0, 50).filter(isFilled);
  return 2 * filled.filter(({ text }) => test(text)).length > filled.length;
}

const holdsMoments = (column: Line): boolean =>
  mostly(column, (text) => /^\d{1,4}[-./] ?\d\d?[-./] ?\d{1,4}\D.*\d[:.]\d\d/.test(text));
/** Nobody plans shifts to the second. */
const holdsSeconds = (column: Line): boolean => mostly(column, (text) => /\d[:.]\d\d[:.](?!00)\d\d(\D.*)?$/.test(text));
const holdsAddresses = (column: Line): boolean => mostly(column, (text) => /^\S+@\S+$|^anonym/i.test(text));

function nameColumnOf(columns: readonly Line[]): Line | undefined {
  const isFull = (column: Line): boolean => column.every(isFilled) && holdsText(column);
  const texts = columns.filter((column) => isFull(column) && !holdsMoments(column));
  const words = texts.filter((column) => !holdsAddresses(column) && !isChoiceLabel(column[0].text));
  const isName = ([{ text }]: Line): boolean =>
    isNameLabel(text) || isAgentLabel(text) || asksName(text.replace(/\d+$/, ''));
  const varies = (column: Line): boolean => 2 * new Set(column.map(({ text }) => text)).size > column.length + 1;
  return (
    words.findLast(isName) ??
    words.slice(0, 1).find((column) => varies(column) && !IN_BRACKETS.test(column[0].text)) ??
    texts.filter(holdsAddresses).find(varies)
  );
}

/** What is asked about: the part in brackets, or what is left without the words that all the questions share. */
function subjectsOf(questions: readonly string[]): string[] {
  if (questions.some((question) => IN_BRACKETS.test(question)))
    return questions.map((question) => IN_BRACKETS.exec(question)?.[2] ?? question);
  const lists = questions.map((question) => question.replace(/\?$/, '').split(/\s+|(?<=\?)\.?/));
  if (questions.length < 2) return [...questions];
  const shortest = Math.min(...lists.map(({ length }) => length));
  let [before, after] = [0, 0];
  const agree = (at: number): boolean =>
    before + after + 1 < shortest && lists.every((list) => list.at(at) === lists[0].at(at));
  while (agree(before)) before++;
  while (agree(-1 - after)) after++;
  if (before + after < 3) return [...questions];
  return lists.map((list) => list.slice(before, list.length - after).join(' '));
}

/** Day and month may come in either order, so there are two readings. */
function momentsOf(text: string): number[] {
  const [first, second, third, hour = 0, minute = 0, seconds = 0] = (text.match(/\d+/g) ?? []).map(Number);
  const isAfternoon = /\bp\.? ?m\b|오후|下午|午後/i.test(text);
  const hours = isAfternoon || /\ba\.? ?m\b|오전|上午|午前/i.test(text) ? (hour % 12) + (isAfternoon ? 12 : 0) : hour;
  const dates =
    first > 31
      ? [[first, second, third]]
      : [
          [third, first, second],
          [third, second, first],
        ];
  return dates.map(([year, month, day]) =>
    month > 12 ? Number.NaN : Date.UTC(year, month - 1, day, hours, minute, seconds),
  );
}

/** Rows are in the order in which they came, unless their times say otherwise under every reading. */
function cameEarlier(lower?: Cell, upper?: Cell): boolean {
  const [own, other] = [lower, upper].map((cell) => momentsOf(cell?.text ?? ''));
  const leads = own.map((moment, at) => other[at] - moment).filter((lead) => !Number.isNaN(lead));
  return leads.length > 0 && leads.every((lead) => lead > 0);
}

/** One row for each person. The same name with another address is somebody else, whom the address tells apart. */
function lastAnswers(
  rows: readonly Line[],
  [name, address, stamp]: number[],
  { warnings, roles }: TableReading,
): Line[] {
  const answers = new Map<string, Line>();
  for (const row of rows.filter(([first]) => roles.chosen(first, 'row') !== 'ignore')) {
    const key = `${folded(row[name].text)}\n${folded(row[address]?.text ?? '')}`;
    const other = answers.get(key);
    const [earlier, later] = other && cameEarlier(row[stamp], other[stamp]) ? [row, other] : [other, row];
    answers.set(key, later);
    if (!earlier) continue;
    const rowsRead = `the later answer, in row ${later[0].row + 1}, counts, and row ${earlier[0].row + 1} is left out`;
    const doubt = `${quoted(row[name].text)} answered twice: ${rowsRead}. If these are two people, rename one.`;
    warnings.add(doubt, 'twice');
    roles.note(earlier[name], 'row', 'ignore', doubt);
  }
  const times = new Map<string, number>();
  for (const row of answers.values()) times.set(folded(row[name].text), (times.get(folded(row[name].text)) ?? 0) + 1);
  const senders = new Map<string, string>();
  return [...answers.values()].map((row) => {
    const sender = folded(row[address]?.text ?? '');
    if (sender.includes('@') && senders.has(sender)) {
      const both = `${quoted(senders.get(sender) ?? '')} and ${quoted(row[name].text)}`;
      warnings.add(`${both} answered from one address. If they are one person, --ignore a row.`, 'namesake');
    }
    senders.set(sender, row[name].text);
    if (times.get(folded(row[name].text)) === 1) return row;
    const text = `${row[name].text} (${row[address].text})`;
    warnings.add(
      `${quoted(text)} is read as a person of their own. If one person answered twice, --ignore a row.`,
      'namesake',
    );
    return row.with(name, { ...row[name], text });
  });
}

const namesTerm = anyOf(isCanPayLabel, isCapacityLabel, isEntitlementLabel, (text) => loadLabelOf(text) !== undefined);

/** The table with items for headings and each person once, if it is a form's. */
export function asForm(table: Table, reading: TableReading): Table | undefined {
  const { roles, options } = reading;
  const columns = transposed(table.slice(0, 200));
  const stamps = columns.filter((column) => isStampLabel(column[0].text) || holdsMoments(column));
  const addresses = columns.filter((column) => column.slice(1).some(isFilled) && holdsAddresses(column));
  const stems = table[0].flatMap(({ text }) => IN_BRACKETS.exec(text)?.[1] ?? []);
  const isGrid = stems.length > 1 && new Set(stems).size < stems.length && wordsOf(stems[0]).trim().includes(' ');
  const names = columns.find(([header]) => roles.chosen(header, 'column') === 'names') ?? nameColumnOf(columns);
  const isStamped =
    stamps.some((column) => /stamp|stempel|horodat|marca|completion/i.test(column[0].text) || holdsSeconds(column)) ||
    (stamps.length > 0 && addresses.length > 0);
  const namesPeople = names !== undefined && (asksName(names[0].text) || isAgentLabel(names[0].text));
  const isForm =
    isStamped || (stamps.includes(columns[0]) && namesPeople) || (isGrid && (namesPeople || stamps.length > 0));
  const listsItems = columns.some((column) => isItemLabel(column[0].text) && holdsText(column));
  if (!isForm || listsItems || (options.layout ?? 'agents') !== 'agents') return undefined;

  const side = names ?? stamps[0] ?? columns[0];
  const isUnused = (column: Line): boolean =>
    asksName(column[0].text) || /mail|modified/i.test(column[0].text)
      ? !column.slice(1).some(isFilled) || holdsText(column)
      : false;
  const isOwn = (column: Line): boolean =>
    stamps.includes(column) || addresses.includes(column) || isOwnLabel(column[0].text) || isUnused(column);
  roles.presume(side[0], 'column', 'names');
  for (const [header] of columns.filter(isOwn)) roles.presume(header, 'column', 'ignore');
  const isInGrid = ([{ text }]: Line): boolean => IN_BRACKETS.test(text);
  const free = columns.filter((column) => !roles.chosen(column[0], 'column') && !isChoiceLabel(column[0].text));
  const isBare = (column: Line): boolean => holdsNumbers(column) && !column[0].text.includes('?');
  const hasOtherShape = free.filter(isInGrid).length > 1 || 2 * free.filter(isBare).length > free.length;
  const hasNumbers = free.filter(holdsNumbers).length > 1;
  for (const column of free.filter((each) => !isInGrid(each) && !namesTerm(each[0].text))) {
    const [header] = column;
    if (hasNumbers && !table.slice(1).some((row) => isNumber(row[columns.indexOf(column)])))
      roles.presume(header, 'column', 'ignore');
    else if ((hasOtherShape && header.text.endsWith('?')) || isAllPersonalFigure(header.text)) {
      roles.presume(header, 'column', 'ignore');
      const mend = `If it is a thing, pass ${flagFor(header, 'column', 'item')}.`;
      reading.warnings.add(
        `Left out ${lineName(header, 'column')}: it does not seem to ask about a thing. ${mend}`,
        'left out',
      );
    }
  }
  const asked = columns.filter(
    (column) =>
      (roles.chosen(column[0], 'column') ?? 'item') === 'item' &&
      (isInGrid(column) || (!holdsText(column) && !namesTerm(column[0].text))),
  );
  const subjects = subjectsOf(asked.map(([{ text }]) => text));
  const header = columns.map((column) => ({ ...column[0], text: subjects[asked.indexOf(column)] ?? column[0].text }));
  reading.remarks.push("a form's answers");
  const places = [side, addresses[0], stamps.at(-1)].map((column) => columns.indexOf(column as Line));
  roles.isForm = true;
  const [given, surname] = [isGivenName, isSurname].map((is) => columns.findIndex(([{ text }]) => is(text)));
  const inFull = (row: Line): Line =>
    Math.min(given, surname) >= 0 && [given, surname].includes(places[0])
      ? row.with(places[0], { ...row[places[0]], text: `${row[given].text} ${row[surname].text}`.trim() })
      : row;
  return [header, ...lastAnswers(table.slice(1).map(inFull), places, reading)];
}
