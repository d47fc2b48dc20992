// One person's page. It holds no value of anybody else's, so it leaves out reasons, ties, budgets and objectives too.
import type { Instance } from '../problem/instance.js';
import { bundleOf } from './division-sections.js';
import { swapWords, thingsOf, worthWords } from './division-words.js';
import { fingerprintSections, signingSections, titleOf } from './document.js';
import { negativeRentWords, paymentWords, raisedWords, transferWords } from './money-words.js';
import type { Solved } from './offers.js';
import { notionEntries, type Outline, type OutlinedOffer, STATUS_MARKS } from './outline.js';
import { type Block, type Entry, type Particulars, paragraphs, type Report, type Section } from './report.js';
import { labelled } from './solve-report.js';

// What fits on one page, for all the divisions offered together.
const MOST_ROWS = 10;
const MOST_COMPARISONS = 5;

const listOf = (entries: readonly Entry[]): Block[] => (entries.length > 0 ? [{ kind: 'list', entries }] : []);

function personalSections(outlined: OutlinedOffer, agent: number, isOnlyOffer: boolean): Section[] {
  const { offer, division, opening } = outlined;
  const person = division.people[agent];
  const payment = paymentWords(person, division);
  const share: Block[] =
    isOnlyOffer && person.holdings.length <= MOST_ROWS
      ? [{ kind: 'bundles', bundles: [bundleOf(division, person)] }]
      : paragraphs([
          `${person.name} gets ${thingsOf(person)}. ${payment ? `${payment}. ` : ''}${worthWords(person, division)}`,
        ]);
  const transfers = (division.settlement?.transfers ?? []).filter(({ from, to }) => from === agent || to === agent);
  const money = [
    ...transfers.map((transfer) => transferWords(division, transfer)),
    ...negativeRentWords(division, person),
    ...raisedWords(offer.instance, division, agent),
  ];
  const swap = division.people.length > 1 ? [swapWords(division, agent, isOnlyOffer ? MOST_COMPARISONS : 2)] : [];
  const blocks = [...paragraphs(opening), ...share, ...listOf([...money.map((text) => ({ text })), ...swap])];
  const guarantees = notionEntries(offer);
  const own = { title: `What ${person.name} gets`, blocks };
  if (guarantees.length === 0) return labelled(outlined, [own]);
  if (isOnlyOffer) return labelled(outlined, [own, { title: 'What is guaranteed', blocks: listOf(guarantees) }]);
  const promised = `Guaranteed: ${guarantees.map(({ label }) => label?.toLowerCase()).join('; ')}.`;
  return labelled(outlined, [{ ...own, blocks: [...blocks, ...paragraphs([promised])] }]);
}

export function personalReport(
  instance: Instance,
  result: Solved,
  particulars: Particulars,
  outlined: Outline,
  agent: number,
): Report {
  const name = instance.agents[agent];
  const { offers, mark, headline } = outlined;
  return {
    title: titleOf(instance, particulars),
    date: particulars.date,
    mark: STATUS_MARKS[result.status],
    tone: mark,
    headline,
    explanation: [`This page is for ${name}. Every worth on it is in their own values, and it shows nobody else's.`],
    sections: [
      ...offers.flatMap((offer) => personalSections(offer, agent, offers.length === 1)),
      ...fingerprintSections(particulars.fingerprints?.filter((reply) => reply.name === name)),
      ...signingSections(outlined, [name]),
    ],
  };
}
