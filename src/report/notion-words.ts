// What the notions and objectives promise, for someone who has never heard of them.
import { EFFICIENCY, FAIRNESS } from '../notions/table.js';
import type { Instance } from '../problem/instance.js';
import { hasUnequalEntitlements } from './division.js';
import type { Entry, Mark } from './report.js';

interface NotionWords {
  readonly title: string;
  /** A sentence. */
  readonly meaning: string;
}

/** By the notion's form. One that has no title goes by its name. */
const TITLES: Readonly<Record<string, string>> = {
  ef: 'Envy-free',
  'ef:α': 'Nearly envy-free',
  ef1: 'Envy-free up to one item',
  efx: 'Envy-free up to any item',
  efx0: 'Envy-free up to any item, even a worthless one',
  'feasible-ef': 'Envy-free within limits',
  'feasible-ef1': 'Envy-free within limits, up to one item',
  'graph-ef': 'Envy-free among neighbours',
  'graph-ef1': 'Envy-free among neighbours up to one item',
  'graph-efx': 'Envy-free among neighbours up to any item',
  'group-ef:k:h': 'Envy-free between groups',
  'group-ef1:k:h': 'Envy-free between groups up to one item',
  'group-efx:k:h': 'Envy-free between groups up to any item',
  prop: 'Proportional',
  prop1: 'Proportional up to one item',
  mms: 'Maximin share',
  'mms:α': 'Part of the maximin share',
  maximin: 'Best for the worst off',
  complete: 'Complete',
  pareto: 'Efficient',
  'pareto:K': 'Efficient against small trades',
  'pareto-given': 'Efficient for what is handed out',
  'graph-pareto': 'Efficient among neighbours',
  'group-pareto:k': 'Efficient for groups',
};

/** Where the notion's own description would be too technical for somebody who is asked to sign. */
const MEANINGS: Readonly<Record<string, string>> = {
  ef: "nobody would rather have somebody else's share",
  ef1: 'any envy would end if one well-chosen thing were left out of the comparison',
  efx: 'any envy would end if any one thing that adds to it were left out of the comparison',
  'feasible-ef': "nobody would rather have any part of somebody else's share that their own limits would let them take",
  'feasible-ef1':
    "nobody would rather have a part of somebody else's share that their own limits would let them take, once its best thing is left out",
  complete: 'everything is handed out',
};

const PLAIN_WORDS: Readonly<Record<string, string>> = {
  bundle: 'share',
  copy: 'thing',
  copies: 'things',
  'along the graph': 'between neighbours',
};

const inPlainWords = (meaning: string): string =>
  meaning.replace(new RegExp(Object.keys(PLAIN_WORDS).join('|'), 'g'), (term) => PLAIN_WORDS[term]);

const ADMISSIBLE: NotionWords = {
  title: 'Within the rules',
  meaning: 'No more is handed out than there is, and every term is kept.',
};

/** `name` is that of a notion in a result, or `admissible`. */
export function notionWords(name: string, instance: Instance): NotionWords {
  const parts = name.split(':');
  const entry = [...FAIRNESS, ...EFFICIENCY].find(({ form }) => {
    const [stem, ...letters] = form.split(':');
    return stem === parts[0] && letters.length === parts.length - 1;
  });
  if (!entry) return ADMISSIBLE;
  const clause = inPlainWords(MEANINGS[name] ?? entry.meaning).replace(
    /{(.)}/g,
    (_, letter) => parts[entry.form.split(':').indexOf(letter)],
  );
  const sold = name === 'complete' && instance.money?.salePrices.some(Boolean) ? ' or sold' : '';
  const allowing = FAIRNESS.includes(entry) && hasUnequalEntitlements(instance) ? ', allowing for entitlements' : '';
  return {
    title: TITLES[entry.form] ?? name,
    meaning: `${clause[0].toUpperCase()}${clause.slice(1)}${sold}${allowing}.`,
  };
}

export function notionEntry(instance: Instance, name: string, mark?: Mark): Entry {
  const { title, meaning } = notionWords(name, instance);
  return { mark, label: title, code: title.toLowerCase() === name ? undefined : name, text: meaning };
}
