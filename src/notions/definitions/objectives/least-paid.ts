import type { Clause } from '../../../linear/model.js';
import { atLeast } from '../../../linear/rows.js';
import { ceilDiv, max, sum } from '../../../numbers/integers.js';
import { type Rational, rational } from '../../../numbers/rational.js';
import { cellOf } from '../../../problem/allocation.js';
import { InputError } from '../../../problem/errors.js';
import type { Problem } from '../../../problem/problem.js';
import { sumForm } from '../../forms.js';
import { isIndex } from '../../keys.js';
import type { Key, ObjectiveDefinition } from '../definition.js';

/** The total that agents pay in is smallest. It is below a bound exactly when what any group pays on balance is. */
export function leastPaid(problem: Problem): ObjectiveDefinition {
  const { money, scale, agentCount } = problem;
  if (!money) {
    throw new InputError(
      '"least-paid" is about payments, so it needs money. Say what people can pay, as with --can-pay any.',
    );
  }
  const everyone = [...problem.values.keys()];
  const paysLess = (group: readonly number[], { num, den }: Rational): Clause => [
    atLeast(
      sumForm(group.map((agent) => cellOf(problem, agent, money.item))),
      1n - ceilDiv(num * scale, den * money.unitValue),
    ),
  ];
  const isGroup = (key: Key): boolean =>
    key.every((agent) => isIndex(agent, agentCount)) && new Set(key).size === key.length;
  return {
    value: (allocation) => [
      rational(money.unitValue * sum(allocation.map((bundle) => max(0n, -bundle[money.item]))), scale),
    ],
    betterThan: ([total]) => [[], ...everyone.map((agent) => [agent]), everyone].map((group) => paysLess(group, total)),
    further: { clause: ([total], key) => (isGroup(key) ? paysLess(key.map(Number), total) : null) },
  };
}
