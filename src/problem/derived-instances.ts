// Simpler instances whose answers are worth trying on the real one.
import { sum } from '../numbers/integers.js';
import { ONE, rational } from '../numbers/rational.js';
import type { Instance, Limit, Money } from './instance.js';
import type { Problem } from './problem.js';
import { raisedValues } from './raised-values.js';

/** Some of the agents, with other counts. Limits and the graph are dropped. */
export function amongOnly(instance: Instance, agents: readonly number[], counts: readonly bigint[]): Instance {
  const theirs = <Entry>(list: readonly Entry[]): Entry[] => agents.map((agent) => list[agent]);
  return {
    ...instance,
    counts,
    agents: theirs(instance.agents),
    values: theirs(instance.values),
    entitlements: theirs(instance.entitlements),
    capacities: theirs(instance.capacities),
    atLeast: theirs(instance.atLeast),
    atMost: theirs(instance.atMost),
    limits: [],
    graph: null,
  };
}

/** The instance without money, in which the cash and these budgets are the copies of one more type. Nothing is sold. */
export function budgetsAsCopies({ instance, counts }: Problem, budgets: readonly bigint[]): Instance {
  const { unit } = instance.money as Money;
  const things = [...instance.items.keys()];
  const ones = things.map(() => ONE);
  // A capacity would count the units too.
  const capacities = instance.capacities.flatMap((capacity, agent): Limit[] =>
    capacity === null
      ? []
      : [
          {
            name: null,
            items: things,
            sizes: ones,
            agents: [agent],
            atLeast: null,
            atMost: rational(capacity),
            together: false,
          },
        ],
  );
  return {
    ...instance,
    items: [...instance.items, 'money'],
    counts: counts.with(-1, counts[things.length] + sum(budgets)),
    values: raisedValues(instance).map((row) => [...row, unit]),
    capacities: instance.capacities.map(() => null),
    atLeast: instance.atLeast.map((row) => [...row, 0n]),
    atMost: instance.atMost.map((row) => [...row, null]),
    limits: [...capacities, ...instance.limits],
    money: null,
  };
}
