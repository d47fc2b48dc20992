// Every allocation with the largest weighted sum of values is efficient. So raise the weights of those who envy
// until nobody does by more than one copy.
import { isAnswer } from '../../decide/proposer.js';
import type { Setting } from '../../decide/trade-cut-loop.js';
import type { Task } from '../../linear/task.js';
import { demands } from '../../notions/request.js';
import { WeightedFlow } from '../../prices/flow/weighted-flow.js';
import { offerSupport } from '../../prices/support.js';
import { EnvyWatch } from './envy-watch.js';

const FIRST_STEP = 0.05;
const GROWTH = 1.5;
const SHRINK = 0.5;
const LARGEST_STEP = 0.5;
const LEAST_STEP = 0.005;
const UNIT = 1000;

export function* reweigh(setting: Setting): Task<bigint[][] | undefined> {
  const { problem, request } = setting;
  if (setting.demanded.length > 0 || setting.reject) return undefined;
  const flow = yield* WeightedFlow.of(problem);
  if (!flow) return undefined;
  const watch = new EnvyWatch(problem, demands(request, 'feasibleEnvy'));
  const levels = problem.values.map(() => UNIT);
  const steps = levels.map(() => FIRST_STEP);
  let wasEnvious = new Set<number>();
  for (let round = 0; round < 10 + 2 * problem.agentCount; round++) {
    const weights = levels.map((level) => BigInt(Math.round(level)));
    if (!(yield* flow.maximise(weights))) return undefined;
    const allocation = flow.allocation();
    const envious = new Set(yield* watch.update(allocation));
    if (envious.size === 0) {
      offerSupport(allocation, { weights, multipliers: flow.multipliers() });
      return (yield* isAnswer(setting, allocation)) ? allocation : undefined;
    }
    for (const agent of envious) {
      if (wasEnvious.has(agent)) steps[agent] = Math.min(LARGEST_STEP, steps[agent] * GROWTH);
      levels[agent] *= 1 + steps[agent];
    }
    for (const agent of wasEnvious) if (!envious.has(agent)) steps[agent] = Math.max(LEAST_STEP, steps[agent] * SHRINK);
    wasEnvious = envious;
  }
  return undefined;
}
