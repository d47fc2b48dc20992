// The limits that flags give.
import { formatRational } from '../../numbers/rational.js';
import { InputError } from '../../problem/errors.js';
import { FieldError, quoted } from '../../problem/fields.js';
import type { Instance } from '../../problem/instance.js';
import { NumberReader } from '../../problem/number-fields.js';
import { readLimits } from '../../problem/read-limits.js';
import { splitOutsideQuotes, unquoted } from '../names.js';
import type { Terms } from '../options.js';
import { Term } from '../term.js';
import type { Property } from './properties.js';
import { clashRules, type Rule, rulesByAgent, Vocabulary } from './rules.js';

const RULE = /^(.*?)\s*(<=|>=|≤|≥|=|:? at most |:? at least )\s*([\d./]+?)(?:\s*\.\.\s*([\d./]+))?(\s+together)?$/is;

const limitTerm = (text: string): Term =>
  new Term('--limit', text, '"Time slot<=1,Credits=6..12,Ann:algebra+drama>=1"');

const joined = (text: string): string[] => splitOutsideQuotes(text, /\+/g).map(unquoted);

/** What the flag may count by, before the names are known. People stand before a colon, but not that of "Mon 9:00". */
export function countedInFlag(text = ''): string[] {
  const subjects = limitTerm(text).entries.map((entry) => RULE.exec(entry)?.[1] ?? '');
  return subjects.flatMap((subject) => joined(splitOutsideQuotes(subject, /(?<!\d):|:(?!\d)/g).at(-1) ?? ''));
}

function limitRules(text: string, { agents, items }: Vocabulary): Rule[] {
  const term = limitTerm(text);
  return term.entries.map((entry) => {
    const [, subject, sign, first, last, together] =
      RULE.exec(entry) ?? term.refuseShape(`cannot read ${quoted(entry)}.`);
    const [before, ...after] = splitOutsideQuotes(subject, /:/g);
    const namesAgents =
      after.length > 0 && !items.has(subject) && joined(before).some((name) => name === '*' || agents.has(name));
    const what = namesAgents ? after.join(':') : subject;
    const [low, high] = [first, last ?? first].map((bound) => formatRational(term.number(bound, 'value')));
    if (last !== undefined && sign !== '=') term.refuseShape(`a range follows "=", in ${quoted(entry)}.`);
    return {
      what: items.has(what) ? [what] : joined(what),
      who: namesAgents ? joined(before) : [],
      atLeast: /<|≤|most/i.test(sign) ? undefined : low,
      atMost: />|≥|least/i.test(sign) ? undefined : high,
      together: together !== undefined,
      refuse: (fault) => term.refuse(fault),
    };
  });
}

function minimumRules(text: string, { agents }: Vocabulary): Rule[] {
  const term = new Term('--min-load', text, '2, or Ann=3,*=2');
  const least = term.byName(agents).map((bound) => (bound === undefined ? null : term.limit(bound)?.toString()));
  return rulesByAgent(agents.names, least, 'atLeast', { what: [], refuse: (fault) => term.refuse(fault) });
}

function pairRules(text: string): Rule[] {
  const term = new Term('--clashes', text, 'algebra+drama,botany+chess');
  const refuse = (fault: string): never => term.refuse(fault);
  const lone = term.entries.find((entry) => joined(entry).length < 2);
  if (lone !== undefined) term.refuseShape(`${quoted(lone)} clashes with nothing.`);
  return clashRules(term.entries.map((entry) => ({ what: joined(entry), refuse })));
}

/** They add to those of the file. */
export function withLimitFlags(
  instance: Instance,
  { limit, minLoad, clashes }: Terms,
  properties?: readonly Property[],
): Instance {
  const vocabulary = new Vocabulary(instance, properties);
  const rules = [
    ...(minLoad === undefined ? [] : minimumRules(minLoad, vocabulary)),
    ...limitRules(limit ?? '', vocabulary),
    ...pairRules(clashes ?? ''),
  ];
  const written = rules.flatMap((rule) => vocabulary.limitsOf(rule));
  try {
    return { ...instance, limits: [...instance.limits, ...readLimits(written, instance, new NumberReader())] };
  } catch (error) {
    throw error instanceof FieldError ? new InputError(`--limit: ${error.fault}`) : error;
  }
}
