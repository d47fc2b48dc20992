// PrefLib's orders (.soc, .soi, .toc, .toi) and categories (.cat). A line is "voters: a,{b,c},d", the best first.
import { InputError } from '../problem/errors.js';
import { counted, quoted } from '../problem/fields.js';
import { checkShape } from '../problem/size-limits.js';
import { folded } from './names.js';
import type { Reading } from './reading.js';
import { CANNOT, rankScoring, readScale, worthOfRank } from './scale.js';

interface Ballot {
  readonly voters: number;
  /** The alternatives of each rank or category. */
  readonly groups: string[][];
  readonly line: number;
}

const BALLOT = /^(\d{1,9}):((?:\{[\d,]*\}|\d+)(?:,(?:\{[\d,]*\}|\d+))*)?$/;

function refuse(line: number, fault: string): never {
  throw new InputError(`line ${line + 1}: ${fault}`);
}

function parse(text: string): { header: Map<string, string>; ballots: Ballot[] } {
  const header = new Map<string, string>();
  const ballots: Ballot[] = [];
  for (const [line, written] of text.split(/\r\n?|\n/).entries()) {
    const [, key, value] = /^\s*#\s*([^:]*):(.*)/.exec(written) ?? [];
    if (key !== undefined) header.set(key.trim().toUpperCase(), value.trim());
    if (/^\s*(#|$)/.test(written)) continue;
    const type = header.get('DATA TYPE') ?? 'cat';
    if (!/^([st]o[ci]|cat)$/i.test(type))
      refuse(line, `PrefLib's .${type} files are not read. Use a .cat, .soc, .soi, .toc or .toi file.`);
    const [, voters, order = ''] =
      BALLOT.exec(written.replace(/\s/g, '')) ??
      refuse(line, 'this is not "voters: a,{b,c},d". Get the file in the format that PrefLib has today.');
    const groups = (order.match(/\{[^}]*\}|\d+/g) ?? []).map((group) => group.match(/\d+/g) ?? []);
    ballots.push({ voters: Number(voters), groups, line });
  }
  return { header, ballots };
}

/** By their numbers, which may begin at 0 or at 1. */
function alternativesOf(header: ReadonlyMap<string, string>): Map<string, string> {
  const named = [...header].flatMap(([key, name]) =>
    [/^ALTERNATIVE NAME (\d+)$/.exec(key)?.[1] ?? []].flat().map((number) => [number, name]),
  );
  const stated = Number(header.get('NUMBER ALTERNATIVES')) || 0;
  checkShape(1, stated);
  if (named.length === 0) return new Map(Array.from({ length: stated }, (_, at) => [`${at + 1}`, `item ${at + 1}`]));
  const times = new Map<string, number>();
  for (const [, name] of named) times.set(name, (times.get(name) ?? 0) + 1);
  return new Map(
    named.map(([number, name]) => [number, name && times.get(name) === 1 ? name : `${name || 'item'} ${number}`]),
  );
}

/** An instance as JSON would give it. */
export function fromPreflib(text: string, { options, warnings, remarks }: Reading): object {
  const { header, ballots } = parse(text);
  const alternatives = alternativesOf(header);
  const voters = ballots.reduce((sum, ballot) => sum + ballot.voters, 0);
  if (voters === 0 || alternatives.size === 0)
    throw new InputError('This PrefLib file has no voters or no alternatives. Is it cut short?');
  if (voters !== Number(header.get('NUMBER VOTERS') ?? voters)) {
    throw new InputError(
      `The header promises ${header.get('NUMBER VOTERS')} voters, but the lines have ${voters}. Is the file cut short?`,
    );
  }
  checkShape(voters, alternatives.size);
  const ranks = ballots.reduce((most, { groups }) => Math.max(most, groups.length), 0);
  const scale = readScale(options.scale);
  const names = Array.from({ length: ranks }, (_, at) => header.get(`CATEGORY NAME ${at + 1}`));
  const worths = names.map((name, at) => {
    const worth =
      scale.size === 0 ? worthOfRank(at + 1, ranks) : (scale.get(folded(name ?? '')) ?? scale.get(`${at + 1}`));
    if (worth === undefined)
      throw new InputError(`--scale has nothing for ${name ? quoted(name) : `rank ${at + 1}`}. Add it.`);
    return worth;
  });
  const scoring = names[0]
    ? `${names.map((name, at) => `${name} is worth ${worths[at]}`).join(', ')}, and what is not listed 0`
    : rankScoring(ranks);
  remarks.push(scale.size > 0 ? 'scored by --scale' : scoring);
  if (scale.size === 0 && !options.ranks) {
    const mend =
      'Give other points with --scale, bar what is not listed with --blank cannot, or keep these with --ranks.';
    warnings.add(`PrefLib gives ${counted(ranks, 'rank')} and no values, so ${scoring}. ${mend}`);
  }
  const places = new Map([...alternatives.keys()].map((number, at) => [number, at]));
  const rows = ballots.flatMap(({ voters: times, groups, line }) => {
    const row = Array<string | undefined>(places.size).fill(undefined);
    for (const [rank, group] of groups.entries()) {
      for (const number of group) {
        const at = places.get(number) ?? refuse(line, `the header has no alternative ${number}. Add it there.`);
        if (row[at] !== undefined) refuse(line, `alternative ${number} is listed twice. Remove one.`);
        row[at] = worths[rank];
      }
    }
    return Array<string[]>(times).fill(row.map((worth) => worth ?? (options.blank === 'cannot' ? CANNOT : '0')));
  });
  return {
    agents: rows.map((_, voter) => `voter ${voter + 1}`),
    items: [...alternatives.values()],
    values: rows.map((row) => row.map((worth) => (worth === CANNOT ? '0' : worth))),
    atMost: rows.map((row) => row.map((worth) => (worth === CANNOT ? 0 : null))),
  };
}
