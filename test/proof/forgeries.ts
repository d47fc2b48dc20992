// Certificates that one check alone stands in the way of. A forger supplies the premises, and the solver the rest.
import { wanted } from './forger.js';
import { HEAD } from './support.js';

/** `'9 1, 8 2'` is two rows. */
const rows = (text) => text.split(',').map((row) => row.trim().split(' '));
const valued = (values, terms = {}) => ({ values: rows(values), ...terms });
const withMoney = (values, money, terms = {}) => valued(values, { money: { unit: 1, ...money }, ...terms });
const words = (text) => text.split(' ').filter(Boolean);

/** A refutation that has yet to be found. `'ef 0 1 0'` is a premise. */
const by = (...premises) => wanted(premises.map(words));
const written = (...lemmas) => ({ forms: [], premises: [['admissible', 0]], lemmas });

function asking(notions) {
  const isEfficiency = (name) => /complete|pareto/.test(name);
  return { fair: words(notions).filter((name) => !isEfficiency(name)), efficient: words(notions).filter(isEfficiency) };
}

const none = (instance, notions, refutation, more = {}) => [
  instance,
  { ...HEAD, status: 'none', ...asking(notions), refutation, ...more },
];
const found = (instance, notions, allocation, more = {}) => [
  instance,
  { ...HEAD, status: 'found', ...asking(notions), allocation: rows(allocation), proofs: {}, ...more },
];
const best = (name, value, optimality, more = {}) => ({
  objective: { name, value: words(value), optimality, ...more },
});
const weighted = (notion, weights, multipliers = []) => ({ proofs: { [notion]: { weights, multipliers } } });

const COIN = valued('1, 1');
const PAIR = valued('1, 1', { counts: [2] });
const UNEQUAL = valued('1, 2');
const CROSSED = valued('1 2, 2 1');
const NO_ENVY = ['ef 0 1 0', 'ef 1 0 0'];
const pinned = (allocation) => ({ atLeast: rows(allocation), atMost: rows(allocation) });

const ADMISSIBILITY = {
  'more copies than there are': found(COIN, '', '1, 1'),
  'less than no copies': found(COIN, '', '2, -1'),
  'a barred copy': found({ ...COIN, atMost: rows('0, 1') }, '', '1, 0'),
  'a copy left over': found(COIN, 'complete', '0, 0'),
  'more than a capacity': found({ ...PAIR, capacities: [1, 1] }, '', '2, 0'),
  'more than a limit': found({ ...PAIR, limits: [{ atMost: 1, together: true }] }, '', '1, 1'),
  'less than a limit': found({ ...PAIR, limits: [{ atLeast: 1 }] }, '', '2, 0'),
  'more than a budget': found(withMoney('1, 1', { canPay: 1 }), '', '1, 0', { money: ['-2', '2'] }),
  'money from nowhere': found(withMoney('1, 1', {}), '', '1, 0', { money: ['0', '1'] }),
  'money that goes nowhere': found(withMoney('1, 1', { cash: 1 }), '', '1, 0', { money: ['0', '0'] }),
};

const withChoice = (...limits) =>
  valued('5 4 4 6, 1 1 1 0', { limits: limits.map((limit) => ({ agents: [0], ...limit })) });

const PROPERTIES = {
  envy: found(COIN, 'ef', '1, 0'),
  'less than a share': found(COIN, 'prop', '1, 0'),
  'envy between groups': found(COIN, 'group-ef:1:1', '1, 0'),
  'envy of what fits': found(COIN, 'feasible-ef', '1, 0'),
  'a greedy choice among sizes': found(
    withChoice({ sizes: [3, 2, 2, 0], atMost: 4 }),
    'feasible-ef',
    '0 0 0 1, 1 1 1 0',
  ),
  'a greedy choice among clashes': found(
    withChoice({ items: [0, 1], atMost: 1 }, { items: [0, 2], atMost: 1 }),
    'feasible-ef',
    '0 0 0 1, 1 1 1 0',
  ),
  'a wrong value': found(COIN, '', '1, 0', best('welfare', '2', 'not certified')),
};

const byTotal = (instance, ...support) =>
  found(instance, 'group-pareto:2', '1, 0', weighted('group-pareto:2', ...support));

const WEIGHTS = {
  'weights of 0': found(COIN, 'pareto', '0, 0', weighted('pareto', [0, 0])),
  'weights that another outbids': byTotal(UNEQUAL, [1, 1]),
  'unequal weights for the total': byTotal(UNEQUAL, [2, 1]),
  'a weight for nobody': byTotal(UNEQUAL, [2, 1, 2]),
  'a negative multiplier': byTotal({ ...UNEQUAL, capacities: [1, null] }, [1, 1], [1, -1]),
  'a multiplier on a row with slack': byTotal({ ...UNEQUAL, capacities: [null, 1] }, [1, 1], [1, 1]),
};

const [BELOW_ZERO, THE_VARIABLE] = [
  [0, 1, -1],
  [0, 1],
];

const INFERENCES = {
  'a last lemma with an assumption': none(COIN, '', written([[BELOW_ZERO], [], THE_VARIABLE])),
  'a branch left open': none(COIN, '', written([[], [[...BELOW_ZERO, []]], THE_VARIABLE])),
  'a sum that leaves room': none(COIN, '', written([[], [], THE_VARIABLE])),
  'a premise that may hold': none(COIN, '', written([[], [], 'p0'])),
  'a lemma that cites itself': none(COIN, '', written([[], [], 'l0'])),
};

const ENVIOUS = { ...COIN, ...pinned('0, 1') };
const SEES = { graph: [[0, 1]] };

const FAIRNESS = {
  'less envy than none': none(PAIR, 'ef', by('ef 0 1 -1', 'ef 1 0 0')),
  'envy off the graph': none({ ...COIN, ...SEES }, 'graph-ef complete', by('graph-ef 0 1 0', 'graph-ef 1 0 0')),
  'more than a share': none(PAIR, 'prop', by('prop 0 -1', 'prop 1 0')),
  'less envy than none, for a group': none(PAIR, 'group-ef:1:1', by('group-ef:1:1 0 1 -1', 'group-ef:1:1 1 0 0')),
  'a member twice': none(ENVIOUS, 'group-ef:2:2', by('group-ef:2:2 0 0 1 1 0 0 0 0')),
  'a group that envies itself': none(valued('1, 0', pinned('0, 1')), 'group-ef:2:2', by('group-ef:2:2 0 1 0 1 0 0')),
  'a pair without a level': none(ENVIOUS, 'group-ef1:1:1', by('group-ef1:1:1 0 1')),
  'a split of copies that are not there': none(COIN, 'mms', by('mms 0 1 1', 'mms 1 1 1')),
  'a split with less than no copies': none(valued('3 1, 3 1'), 'mms', by('mms 0 1 -1 0 2', 'mms 1 1 -1 0 2')),
  'a rival that is not admissible': none(COIN, 'maximin', by('maximin 0 1 1', 'maximin 1 1 1')),
};

const renting = (values, terms, money = {}) => withMoney(values, money, terms);
const ONE_EACH = { capacities: [1, 1] };
const SWAPPED = by('ef -1 1 0 0 0');

const ROOMS = {
  'one room for both': none(renting('9 1, 9 1', ONE_EACH, { canPay: 9 }), 'ef complete', by('ef -1 0 0 0 0')),
  'rooms under unequal shares': none(
    renting('10 30, 0 0', { ...ONE_EACH, ...pinned('1 0, 0 1'), entitlements: [1, 3] }),
    'ef complete',
    SWAPPED,
  ),
  'a room that stays empty': none(renting('1 9, 0 0', { ...ONE_EACH, ...pinned('1 0, 0 0') }), 'ef', SWAPPED),
  'two rooms for one': none(renting('1 9, 0 0', { capacities: [2, 2], ...pinned('1 1, 0 0') }), 'ef complete', SWAPPED),
};

/** All goes to one, which is said to be worth least because the crossed allocation is open to this trade. */
const swapping = (instance, notion, trade) =>
  found(instance, `complete ${notion}`, '1 1, 0 0', {
    proofs: { [notion]: { refutations: [by()] } },
    ...best('min-welfare', '3', by(`${notion} ${trade}`)),
  });

const TRADES = {
  'a trade without a gain': none(COIN, 'pareto', by('pareto')),
  'a trade with a loss': none(
    { ...UNEQUAL, ...SEES },
    'graph-ef complete pareto',
    by('graph-ef 0 1 0', 'pareto 0 1 0 1'),
  ),
  'a copy from the pile': none(COIN, 'ef pareto-given', by(...NO_ENVY, 'pareto-given -1 0 0 1')),
  'too many moves': swapping(CROSSED, 'pareto:1', '0 1 0 1 1 0 1 1'),
  'a move against an arc': swapping({ ...CROSSED, ...SEES }, 'graph-pareto', '0 1 0 1 1 0 1 1'),
  'less than no copies along an arc': swapping({ ...CROSSED, ...SEES }, 'graph-pareto', '0 1 0 1 0 1 1 -1'),
};

const [JOINED, FIRST_ONLY] = [{ merged: [[0, 1]] }, { merged: [[0]] }];

const MERGING = {
  'a type left out': none(valued('1 1, 1 1'), 'ef complete', by(...NO_ENVY), FIRST_ONLY),
  'types of different values': none(valued('1 2, 1 2', { counts: [2, 1] }), 'ef complete', by(...NO_ENVY), JOINED),
  'types under different limits': none(
    valued('1 1', { limits: [{ items: [0], atMost: 1 }] }),
    'complete',
    by(),
    JOINED,
  ),
  'types of which one can be sold': none(
    withMoney('1 1', { salePrices: [null, 0] }, { capacities: [1] }),
    'complete',
    by(),
    JOINED,
  ),
  'types of which one is barred': none(
    valued('1 1, 1 1', { counts: [2, 1], atMost: rows('0 1, 2 1') }),
    'feasible-ef complete',
    by('feasible-ef 0 1 0 0 0', 'feasible-ef 1 0 0 0 0'),
    JOINED,
  ),
};

/** Nothing is handed out, and that is said to be best, as the first agent need not have more than the second. */
const idle = (terms, notions = '', ...premises) =>
  found({ ...COIN, ...terms }, notions, '0, 0', best('welfare', '0', by('twins 0 1', ...premises)));

const TWINS = {
  'twins in both orders': idle({}, '', 'twins 1 0'),
  'twins of different values': idle({ values: rows('1, 0') }),
  'twins of different capacities': idle({ capacities: [null, 0] }),
  'twins of different bounds': idle({ atMost: rows('1, 0') }),
  'twins under different limits': idle({ limits: [{ agents: [1], atMost: 0 }] }),
  'twins of different entitlements': idle({ counts: [3], entitlements: [2, 1] }, 'ef', ...NO_ENVY),
  'twins in a graph': idle(SEES, 'graph-ef', 'graph-ef 0 1 0'),
  'twins of different dues': found(
    valued('1 5, 1 5', { atLeast: rows('0 1, 0 0') }),
    '',
    '0 1, 0 0',
    best('welfare', '5', by('twins 0 1')),
  ),
  'twins of different budgets': found(withMoney('1, 1', { cash: -2, canPay: [0, 2] }), '', '0, 0', {
    money: ['0', '-2'],
    ...best('welfare', '-2', by('twins 0 1')),
  }),
};

const contests = (...refutations) => ({ ideals: [8, 2, 1, 1], refutations });
const uneven = (...premises) =>
  found({ ...COIN, counts: [4] }, '', '1, 3', best('nash', '2 3', contests(by(...premises))));
const toTheLowerBidder = (premise) => found(UNEQUAL, '', '1, 0', best('nash', '1 1', contests(by(), by(premise))));

const OBJECTIVES = {
  'a payer counted twice': found(withMoney('3, 2', { canPay: 9 }), 'ef complete', '1, 0', {
    money: ['-2', '2'],
    ...best('least-paid', '2', by(...NO_ENVY, 'further 0 0', 'further 1 1')),
  }),
  'a bound below the product of no values': found(
    valued('0, 0'),
    '',
    '0, 0',
    best('nash', '0 1', { refutations: [by()] }, { bound: ['0', '1/2'] }),
  ),
  'a mean that is too large': uneven('means 5 1 1'),
  'worths whose product is enough': uneven('beyond 1 3', 'beyond 3 1', 'beyond 2 2'),
  'factors for more than are served': toTheLowerBidder('means 18 3 3'),
  'a negative factor': toTheLowerBidder('means 2 1 -1'),
  'an agent without a factor': toTheLowerBidder('means 2 1'),
};

/** By name: an instance, and a certificate whose claim about it is false. */
export const FALSE_CLAIMS = {
  ...ADMISSIBILITY,
  ...PROPERTIES,
  ...WEIGHTS,
  ...INFERENCES,
  ...FAIRNESS,
  ...ROOMS,
  ...TRADES,
  ...MERGING,
  ...TWINS,
  ...OBJECTIVES,
};

const IMPOSSIBLE = { ...PAIR, capacities: [0, 0] };
const CHORES = valued('-1, -1');
const SHARES = { ...PAIR, entitlements: [1, 2] };
const RENT = renting('1 1, 1 1', { ...ONE_EACH, limits: [{ atMost: 0 }] });
const evenly = (name, value, optimality, more = {}) => found(PAIR, '', '1, 1', best(name, value, optimality, more));
const onNone = (premise) => none({ ...IMPOSSIBLE, atLeast: rows('1, 1') }, words(premise)[0], by(premise));
const onNash = (...premises) => evenly('nash', '2 1', contests(by('beyond 1 1', ...premises)));
const uncertified = (instance, name, value) =>
  found(instance, '', instance.values.map(() => 0).join(), best(name, value, 'not certified'));

/** Each makes a true claim out of a premise that it does not need. */
export const PREMISES = {
  'admissible 0': (premise) => none(IMPOSSIBLE, 'complete', by(premise)),
  'ef -1 0 1 0 0': (premise) => none(RENT, 'ef complete', by(premise)),
  'ef 0 1 0': onNone,
  'prop 0 0': onNone,
  'group-ef:1:1 0 1 0': onNone,
  'mms 0 1 1': onNone,
  'feasible-ef 0 1 0 2 0': onNone,
  'pareto 0 1 0 1 1 0 0 1 -1 0 0 1': onNone,
  'maximin 0 1 1': (premise) =>
    found(PAIR, 'maximin', '1, 1', {
      proofs: { maximin: { refutations: [by()] } },
      ...best('welfare', '2', by(premise)),
    }),
  'twins 0 1': (premise) => evenly('welfare', '2', by(premise)),
  'further 0': (premise) =>
    found(withMoney('1, 1', {}), '', '0, 0', { money: ['0', '0'], ...best('least-paid', '0', by(premise)) }),
  'rises 0 1': (premise) => evenly('leximin', '1 1', { refutations: [by('rises 0 9', 'rises 1 9', premise)] }),
  'level 0 0': (premise) => evenly('leximin', '1 1', { refutations: [by('rises 0 9', 'rises 1 9', premise)] }),
  'budget 9 1': onNash,
  'tangent 0 1': onNash,
  'means 3 1 1': onNash,
  'beyond 1 1': onNash,
};

/** Claims that mean nothing, or are not written as the format has it. */
export const MALFORMED = [
  ...['ef:1', 'feasible-ef', 'mms:1/2'].map((notion) => found(CHORES, notion, '0, 0')),
  uncertified(CHORES, 'nash', '0 1'),
  uncertified(CHORES, 'envy-ratio', '1'),
  uncertified(valued('1'), 'margin', '0'),
  uncertified(COIN, 'least-paid', '0'),
  ...['mms', 'group-ef:1:1', 'ef:0', 'graph-ef', 'envy'].map((notion) => found(SHARES, notion, '1, 1')),
  found(SHARES, 'maximin', '1, 1', { proofs: { maximin: { refutations: [by()] } } }),
  found(withMoney('1, 1', {}), 'ef1', '0, 0', { money: ['0', '0'] }),
  found(withMoney('1, 1', { cash: 2 }), '', '0, 0', { money: ['1/2', '1/2'] }),
  found(COIN, '', '1, 0', { money: ['0', '0'] }),
  found(COIN, '', '1, 0', { certified: 'fair' }),
  found(COIN, '', `${'0'.repeat(100_000)}1, 0`),
  found(COIN, '', '1, 0', best('welfare', '2/2', 'not certified')),
  found(COIN, 'pareto', '1, 0', weighted('pareto', [1, 1], [9, 1])),
  found(COIN, 'ef', '0, 0', { proofs: { ef: { refutations: [written()] } } }),
  none(IMPOSSIBLE, 'complete', { ...written([[], [], 'p0.0']), premises: [['admissible', 1]] }),
  none(IMPOSSIBLE, 'complete', by('ef 0 1 0')),
  evenly('welfare', '2', by('twins 8 9')),
  none(IMPOSSIBLE, 'ef complete', by('ef 0 0 0')),
  none(IMPOSSIBLE, 'feasible-ef complete', by('feasible-ef 0 1 0 0 0 0 0 0')),
  none(IMPOSSIBLE, 'group-ef:1:1 complete', by('group-ef:1:1 0')),
  none({ ...RENT, money: null }, 'ef complete', by('ef -1 0 1 0 0')),
  none({ ...RENT, counts: [1, 0] }, 'ef complete', by('ef -1 0 9 0 0')),
  evenly('nash', '2 1', contests(by()), { bound: ['3', '1'] }),
  evenly('nash', '2 1', contests(by('beyond 1 1')), { bound: ['2/3', '1'] }),
  ...[0, 4097].map((bits) => evenly('nash', '2 1', { ...contests(by('beyond 1 1')), ideals: [bits, 2, 1, 1] })),
];
