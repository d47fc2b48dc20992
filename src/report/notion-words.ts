// What the notions and objectives promise, for someone who has never heard of them.
import { EFFICIENCY, FAIRNESS } from '../notions/table.js';
import { counted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { hasUnequalEntitlements } from './division.js';
import { fromExact, showAmount } from './numbers.js';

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

const ADMISSIBLE: NotionWords = {
  title: 'Within the rules',
  meaning: 'No more is handed out than there is, and every capacity and bound is kept.',
};

/** `name` is that of a notion in a result, or `admissible`. */
export function notionWords(name: string, instance: Instance): NotionWords {
  const parts = name.split(':');
  const entry = [...FAIRNESS, ...EFFICIENCY].find(({ form }) => {
    const [stem, ...letters] = form.split(':');
    return stem === parts[0] && letters.length === parts.length - 1;
  });
  if (!entry) return ADMISSIBLE;
  const clause = entry.meaning.replace(/{(.)}/g, (_, letter) => parts[entry.form.split(':').indexOf(letter)]);
  const allowing = FAIRNESS.includes(entry) && hasUnequalEntitlements(instance) ? ', allowing for entitlements' : '';
  return { title: TITLES[entry.form] ?? name, meaning: `${clause[0].toUpperCase()}${clause.slice(1)}${allowing}.` };
}

/** What each objective measures, and which way is better. */
const OBJECTIVES: Readonly<Record<string, readonly [measure: string, best: string]>> = {
  welfare: ['The total worth of the bundles to their holders is', 'largest'],
  'min-welfare': ['The total worth of the bundles to their holders is', 'smallest'],
  nash: ["The product of the bundles' worths to their holders is", 'largest'],
  leximin: ['From the worst off upwards, the bundles are worth', 'best'],
  'min-envy': ['The largest envy is', 'least'],
  'envy-ratio': ["The lowest ratio of anyone's own bundle to another, counted up to 1, is", 'highest'],
  'fewest-left': ['The number of copies left over is', 'fewest'],
};

const IN_MONEY = ['welfare', 'min-welfare', 'leximin', 'min-envy'];

/** `places` are those of the report's other amounts. */
export function objectiveWords(name: string, value: readonly string[], optimal: boolean, places = 0): string {
  const [measure, best] = OBJECTIVES[name] ?? [`The objective ${name} is`, 'best'];
  const amounts = value.map((amount) => showAmount(fromExact(amount), IN_MONEY.includes(name) ? places : 0));
  const figure =
    name === 'nash'
      ? `${amounts[1]}, over the ${counted(BigInt(value[0]), 'person', 'people')} who get something of value`
      : amounts.join('; ');
  const standing = optimal
    ? `the ${best} possible with these guarantees`
    : `the ${best} found, but not proved to be so`;
  return `${measure} ${figure}: ${standing}.`;
}
