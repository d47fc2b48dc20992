// One person's page. It holds no value of anybody else's, so it leaves out reasons, ties, budgets and objectives too.
import type { Instance } from '../problem/instance.js';
import { signingSections } from './closing-sections.js';
import type { Division, Person } from './division.js';
import { bundleOf } from './division-sections.js';
import { feasibleWords, swapWords, thingsOf } from './division-words.js';
import { givenWords, titleOf } from './document.js';
import { negativeRentWords, paymentWords, raisedWords, transferWords } from './money-words.js';
import type { Solved } from './offers.js';
import { type Outline, type OutlinedOffer, STATUS_MARKS } from './outline.js';
import {
  type Block,
  bundleTable,
  type Entry,
  type Fingerprint,
  type Particulars,
  paragraphs,
  type Report,
  type Section,
} from './report.js';
import { labelled } from './solve-report.js';

// What fits on one page.
const MOST_ROWS = 10;
const MOST_COMPARISONS = 4;
const LONGEST_VALUES = 400;
const MOST_COMPARISONS_IN_EACH_OF_TWO = 2;

const listOf = (entries: readonly Entry[]): Block[] => (entries.length > 0 ? [{ kind: 'list', entries }] : []);

function shareBlocks(division: Division, person: Person, hasRoom: boolean): Block[] {
  const { rows, summary } = bundleOf(division, person);
  if (hasRoom && rows.length > 0 && rows.length <= MOST_ROWS)
    return [{ kind: 'table', table: bundleTable(rows) }, ...paragraphs([summary])];
  const payment = paymentWords(person, division);
  const things = person.holdings.length === 0 && payment ? 'none of the things' : thingsOf(person);
  return paragraphs([
    `${person.name} gets ${things}${payment ? `, and ${payment[0].toLowerCase()}${payment.slice(1)}` : ''}. ${summary}`,
  ]);
}

function personalSections(outlined: OutlinedOffer, agent: number, isOnlyOffer: boolean): Section[] {
  const { offer, division, opening, notions: guarantees } = outlined;
  const person = division.people[agent];
  const transfers = (division.settlement?.transfers ?? []).filter(({ from, to }) => from === agent || to === agent);
  const remarks = [
    ...transfers.map((transfer) => transferWords(division, transfer)),
    ...negativeRentWords(offer, division, [person]),
    ...feasibleWords({ ...division, people: [person] }),
    ...raisedWords(offer.instance, division, agent),
  ];
  const swap =
    division.people.length > 1
      ? [swapWords(division, agent, isOnlyOffer ? MOST_COMPARISONS : MOST_COMPARISONS_IN_EACH_OF_TWO)]
      : [];
  // The first sentence of an opening tells what others value most.
  const blocks = [
    ...paragraphs(opening.slice(1)),
    ...shareBlocks(division, person, isOnlyOffer),
    ...listOf([...remarks.map((text) => ({ text })), ...swap]),
  ];
  const own = { title: `What ${person.name} gets`, blocks };
  if (guarantees.length === 0) return labelled(outlined, [own]);
  if (isOnlyOffer) return labelled(outlined, [own, { title: 'What is guaranteed', blocks: listOf(guarantees) }]);
  const promised = `Guaranteed: ${guarantees.map(({ label }) => label?.toLowerCase()).join('; ')}.`;
  return labelled(outlined, [{ ...own, blocks: [...blocks, ...paragraphs([promised])] }]);
}

/** So that they can see that these are what they gave, without the report that has everybody's. */
function ownValues(instance: Instance, agent: number, { offers }: Outline): Section[] {
  if (offers.length !== 1) return [];
  const text = instance.items
    .map((name, item) => `${name}: ${givenWords(instance, agent, item, offers[0].division)}`)
    .join('; ');
  if (text.length > LONGEST_VALUES) return [];
  return [{ title: 'The values that this rests on', blocks: paragraphs([`For one of each. ${text}.`]) }];
}

const fingerprintWords = ({ fingerprint }: Fingerprint): string =>
  fingerprint ? `The fingerprint of their reply is ${fingerprint}.` : 'These values are not the ones of their reply.';

export function personalReport(
  instance: Instance,
  result: Solved,
  particulars: Particulars,
  outlined: Outline,
  agent: number,
): Report {
  const name = instance.agents[agent];
  const reply = particulars.fingerprints?.find((each) => each.name === name);
  const { offers, mark, headline } = outlined;
  return {
    title: titleOf(instance, particulars),
    date: particulars.date,
    mark: STATUS_MARKS[result.status],
    tone: mark,
    headline,
    explanation: [
      `This page is for ${name}. Every worth on it is in their own values, and it shows nobody else's.`,
      ...(reply ? [fingerprintWords(reply)] : []),
    ],
    isBrief: true,
    sections: [
      ...offers.flatMap((offer) => personalSections(offer, agent, offers.length === 1)),
      ...ownValues(instance, agent, outlined),
      ...signingSections(outlined, [name], titleOf(instance, particulars)),
    ],
  };
}
