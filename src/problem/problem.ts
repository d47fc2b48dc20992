import { commonDenominator, scaleToIntegers } from '../numbers/rational.js';
import type { Instance } from './instance.js';

/** An instance in whole numbers, together with what counts as admissible. */
export interface Problem {
  readonly instance: Instance;
  readonly agentCount: number;
  readonly itemCount: number;
  readonly counts: readonly bigint[];
  /** The instance's values times `scale`. One scale serves all agents, so sums across agents keep their meaning. */
  readonly values: readonly (readonly bigint[])[];
  readonly scale: bigint;
  /** In the ratios of the instance's entitlements. */
  readonly entitlements: readonly bigint[];
  /** Whether an admissible allocation hands out every copy. */
  readonly complete: boolean;
}

export function toProblem(instance: Instance, complete: boolean): Problem {
  const scale = commonDenominator(instance.values.flat());
  return {
    instance,
    agentCount: instance.agents.length,
    itemCount: instance.items.length,
    counts: instance.counts,
    values: instance.values.map((row) => scaleToIntegers(row, scale)),
    scale,
    entitlements: scaleToIntegers(instance.entitlements),
    complete,
  };
}

export const hasOnlyGoods = (problem: Problem): boolean =>
  problem.values.every((row) => row.every((value) => value >= 0n));

export const hasBounds = ({ instance }: Problem): boolean =>
  instance.capacities.some((capacity) => capacity !== null) ||
  instance.atLeast.some((row) => row.some((least) => least > 0n)) ||
  instance.atMost.some((row) => row.some((most) => most !== null));
