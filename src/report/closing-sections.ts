// What lets people trust a document, and put their names to it.
import type { Solved } from './offers.js';
import type { Outline } from './outline.js';
import {
  type Block,
  type Entry,
  listSections,
  NO_FINGERPRINT,
  type Particulars,
  paragraphs,
  type Section,
  textRow,
} from './report.js';
import { MOST_PEOPLE_IN_FULL } from './summary.js';

export function fingerprintSections(fingerprints: Particulars['fingerprints'] = []): Section[] {
  if (fingerprints.length === 0) return [];
  const rows = fingerprints.map(({ name, fingerprint }) => textRow([name, fingerprint ?? NO_FINGERPRINT]));
  const meaning =
    'A fingerprint that matches the one announced beforehand shows that the reply was not exchanged for another. ' +
    'It does not show that the values in it are sincere, or that nobody saw them early.';
  const table = { head: ['Reply of', 'Fingerprint'], rows, wordColumns: [1] };
  return [{ title: 'Fingerprints', blocks: [{ kind: 'table', table }, ...paragraphs([meaning])] }];
}

const flagsOf = ({ fair, efficient }: Pick<Solved, 'fair' | 'efficient'>): string =>
  `--fair ${fair.join(',') || 'none'} --efficient ${efficient.join(',') || 'none'}`;

export function checkingSections({ offers }: Outline, result: Solved): Section[] {
  const entries: Entry[] = [];
  if (offers.length > 0) {
    const money = offers.some(({ division }) => division.settlement) ? ', with the money' : '';
    const text = `See that your values are the ones you gave. Add them up for your own share and for any other${money}, and compare.`;
    entries.push(
      { label: 'By hand', text },
      {
        label: 'With Evenhand',
        text: 'VALUES is the file of values, and DIVISION a table of who gets what. Add any terms that the file does not hold.',
        details: offers.map(({ offer, title }) => {
          const command = `evenhand check VALUES DIVISION ${flagsOf(offer)}${offer.kind === 'with-payments' ? ' --can-pay any' : ''}`;
          return offers.length > 1 ? `${title}: ${command}` : command;
        }),
      },
    );
  }
  if (result.status !== 'unknown') {
    const objective = result.objectiveName ? ` --objective ${result.objectiveName}` : '';
    entries.push({
      label: 'By a proof',
      text: 'A certificate of the verdict can be checked without trusting the search that led to it.',
      details: [
        `evenhand solve VALUES ${flagsOf(result)}${objective} --certificate proof.json`,
        'evenhand verify VALUES proof.json',
      ],
    });
  }
  return listSections('How to check this', entries);
}

/** The lines may land on a sheet of their own, so the statement names the report by its `title`. */
export function signingSections({ offers }: Outline, names: readonly string[], title: string): Section[] {
  if (offers.length === 0) return [];
  const isCrowd = names.length > MOST_PEOPLE_IN_FULL;
  const who = names.length > 1 && !isCrowd ? 'We accept' : 'I accept';
  const choices = offers.length > 1 ? offers.map((offer) => `☐ ${offer.title}`) : [];
  const statement =
    offers.length > 1
      ? `${who} the division in “${title}” that is ticked here:`
      : `${who} the division set out in “${title}”.`;
  const lines: Block = { kind: 'signatures', names: isCrowd ? ['Person responsible'] : names };
  return [{ title: 'Signatures', blocks: [...paragraphs([statement, ...choices]), lines] }];
}
