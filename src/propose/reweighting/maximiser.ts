import type { Task } from '../../linear/task.js';
import type { Multiplier } from '../../notions/weights.js';
import { BundleProgram } from '../../prices/bundles/bundle-program.js';
import { WeightedFlow } from '../../prices/flow/weighted-flow.js';
import type { Problem } from '../../problem/problem.js';

export interface Maximiser {
  /** An allocation with the largest weighted sum of values, or one near it; `null` on giving up. Weights are whole. */
  maximise(weights: readonly number[]): Task<bigint[][] | null>;
  /** For the last one, where they come with it. */
  multipliers?(): Task<Multiplier[]>;
}

function* byFlow(flow: WeightedFlow, weights: readonly number[]): Task<bigint[][] | null> {
  return (yield* flow.maximise(weights.map(BigInt))) ? flow.allocation() : null;
}

/** Rounds up one part of a copy after another, and never turns back. */
function* byDive(program: BundleProgram, weights: readonly number[]): Task<bigint[][] | null> {
  program.weigh(weights);
  for (const { demand } of program.bidders) demand.least.fill(0);
  while (yield* program.solve()) {
    const [fraction] = program.fractions();
    yield program.work;
    if (!fraction) return program.allocation();
    const { least } = program.bidders[fraction.agent].demand;
    if (fraction.copies < least[fraction.place]) break;
    least[fraction.place] = Math.ceil(fraction.copies);
  }
  return null;
}

/** Each optimum starts from the last. */
export function* maximiserFor(problem: Problem): Task<Maximiser | null> {
  const flow = yield* WeightedFlow.of(problem);
  if (!flow) return null;
  const program = flow.nesting.omitted.length > 0 ? yield* BundleProgram.of(problem) : null;
  if (program) return { maximise: (weights) => byDive(program, weights) };
  return { maximise: (weights) => byFlow(flow, weights), multipliers: () => flow.multipliers() };
}
