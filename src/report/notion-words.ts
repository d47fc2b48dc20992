// What the notions and objectives promise, for someone who has never heard of them.
import type { Instance } from '../problem/instance.js';
import { hasUnequalEntitlements } from './division.js';
import { counted, fromExact, showAmount, showCopies } from './numbers.js';

export interface NotionWords {
  readonly title: string;
  /** A sentence. */
  readonly meaning: string;
}

/** The parameters in the notion's name, and the parts of a sentence that depend on the instance. */
interface Setting {
  readonly parameters: readonly string[];
  readonly allowing: string;
  readonly share: string;
  /** Where the copy is taken from: with chores it can be one's own bundle. */
  readonly takenOut: string;
}

const ENVY_TITLES = {
  ef: 'Envy-free',
  ef1: 'Envy-free up to one item',
  efx: 'Envy-free up to any item',
  efx0: 'Envy-free up to any item, however worthless',
};

function envyMeaning(kind: keyof typeof ENVY_TITLES, { allowing, takenOut }: Setting, bundle: string): string {
  const item = { ef1: 'one item', efx: 'any one item that matters to them', efx0: 'any one item' };
  const unless = kind === 'ef' ? '' : ` once ${item[kind]} is ${takenOut}`;
  return `Nobody prefers ${bundle} to their own${unless}${allowing}.`;
}

const pairwise = (kind: keyof typeof ENVY_TITLES) => (setting: Setting) => ({
  title: ENVY_TITLES[kind],
  meaning: envyMeaning(kind, setting, "someone else's bundle"),
});

const alongGraph = (kind: keyof typeof ENVY_TITLES) => (setting: Setting) => ({
  title: `${ENVY_TITLES[kind]} among neighbours`,
  meaning: envyMeaning(kind, setting, 'a bundle that they can see'),
});

const betweenGroups =
  (kind: keyof typeof ENVY_TITLES, unless: string) =>
  ({ parameters: [k, h] }: Setting) => ({
    title: `${ENVY_TITLES[kind]} between groups`,
    meaning: `No group of ${k} prefers, on average, the bundles of another group of ${h} to its own${unless}.`,
  });

const UNBEATEN = 'leaves someone better off and nobody worse off';

const NOTIONS: Readonly<Record<string, (setting: Setting) => NotionWords>> = {
  admissible: () => ({
    title: 'Within the rules',
    meaning: 'No more is handed out than there is, and every capacity and bound is kept.',
  }),
  ef: (setting) => {
    const [alpha = '1'] = setting.parameters;
    const meaning = `Everyone values their own bundle at ${alpha} or more of any other${setting.allowing}.`;
    return alpha === '1' ? pairwise('ef')(setting) : { title: 'Nearly envy-free', meaning };
  },
  ef1: pairwise('ef1'),
  efx: pairwise('efx'),
  efx0: pairwise('efx0'),
  'graph-ef': alongGraph('ef'),
  'graph-ef1': alongGraph('ef1'),
  'graph-efx': alongGraph('efx'),
  'group-ef': betweenGroups('ef', ''),
  'group-ef1': betweenGroups('ef1', ' once one item is left out of each comparison'),
  'group-efx': betweenGroups('efx', ' once any one item that matters is left out of each comparison'),
  prop: ({ share }) => ({ title: 'Proportional', meaning: `Everyone gets at least ${share}, by their own values.` }),
  prop1: ({ share }) => ({
    title: 'Proportional up to one item',
    meaning: `Everyone is at most one item short of ${share}, by their own values.`,
  }),
  mms: ({ parameters: [alpha = '1'] }) => ({
    title: alpha === '1' ? 'Maximin share' : 'Part of the maximin share',
    meaning:
      `Everyone gets at least ${alpha === '1' ? '' : `${alpha} of `}what they could be sure of ` +
      'by making up the bundles themselves and choosing last.',
  }),
  maximin: () => ({ title: 'Best for the worst off', meaning: 'No division gives the worst-off person more.' }),
  complete: () => ({ title: 'Complete', meaning: 'Everything is handed out.' }),
  pareto: ({ parameters: [most] }) =>
    most === undefined
      ? { title: 'Efficient', meaning: `No other division ${UNBEATEN}.` }
      : {
          title: 'Efficient against small trades',
          meaning: `No trade of at most ${showCopies(BigInt(most))} ${UNBEATEN}.`,
        },
  'pareto-given': () => ({
    title: 'Efficient for what is handed out',
    meaning: `No other division of the same things ${UNBEATEN}.`,
  }),
  'graph-pareto': () => ({ title: 'Efficient among neighbours', meaning: `No trade between neighbours ${UNBEATEN}.` }),
  'group-pareto': ({ parameters: [k] }) => ({
    title: 'Efficient for groups',
    meaning: `No other division leaves some group of ${k} better off in total and no such group worse off.`,
  }),
};

/** A notion that has no words here goes by its name. */
export function notionWords(name: string, instance: Instance): NotionWords {
  const [kind, ...parameters] = name.split(':');
  if (!Object.hasOwn(NOTIONS, kind)) return { title: name, meaning: 'It is defined in the manual.' };
  const isWeighted = hasUnequalEntitlements(instance);
  const hasChores = instance.values.some((row) => row.some(({ num }) => num < 0n));
  return NOTIONS[kind]({
    parameters,
    allowing: isWeighted ? ', allowing for entitlements' : '',
    share: isWeighted ? 'the share that they are entitled to' : 'an equal share of the whole',
    takenOut: hasChores ? 'taken out: a good from the other bundle, or a chore from their own' : 'taken out of it',
  });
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

export function objectiveWords(name: string, value: readonly string[], optimal: boolean): string {
  const [measure, best] = OBJECTIVES[name] ?? [`The objective ${name} is`, 'best'];
  const amounts = value.map((amount) => showAmount(fromExact(amount)));
  const figure =
    name === 'nash'
      ? `${amounts[1]}, over the ${counted(BigInt(value[0]), 'person', 'people')} who get something of value`
      : amounts.join('; ');
  const standing = optimal
    ? `the ${best} possible with these guarantees`
    : `the ${best} found, but not proved to be so`;
  return `${measure} ${figure}: ${standing}.`;
}
