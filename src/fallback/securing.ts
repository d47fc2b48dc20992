// A first alternative, by the methods that need no integer program.

import { isEf1 } from '../decide/is-ef1.js';
import { type Task, within } from '../linear/task.js';
import { inadmissibility } from '../notions/admissible.js';
import type { Objective } from '../notions/notion.js';
import { toRequest } from '../notions/request.js';
import { weightsProve } from '../notions/weights.js';
import type { MarketPoint } from '../prices/market/equilibrium.js';
import { toProblem } from '../problem/problem.js';
import { repairToEf1 } from '../propose/ef1-repair/repair.js';
import { searchBudget } from './budgets.js';
import { exchangeToEf1 } from './exchanges.js';
import { hasFewGoods, leastEnvy } from './few-goods.js';
import { type Findings, optimisedBy } from './findings.js';
import { union } from './guarantees.js';
import { EF1, fairness, PARETO } from './ladder.js';
import { pickInTurns } from './picking.js';

/** Ends soon once it is late. Under limits it may find nothing, or only an allocation that leaves copies over. */
export function* pickFirst(findings: Findings, isLate: () => boolean): Task<void> {
  const { problem } = findings;
  const allocation = yield* pickInTurns(problem, isLate);
  if (allocation) return findings.adopt({ ...findings.base, allocation });
  const partial = problem.complete ? yield* pickInTurns(toProblem(problem.instance, false), isLate) : null;
  if (partial) findings.adopt({ ...fairness(), allocation: partial });
}

/** Improves on the picked allocation, nearly always to one that is EF1. */
export function* secure(findings: Findings, market: () => Task<MarketPoint>): Task<void> {
  const { problem, best: picked } = findings;
  if (!picked) return;
  if (!findings.bestHas(EF1) && (yield* isEf1(problem, picked.allocation))) picked.fair.push('ef1');
  if (problem.isRestricted) yield* findings.describeBest();
  else if (!(hasFewGoods(problem) && handOutFewGoods(findings))) yield* goToMarket(findings, yield* market());
  if (!findings.bestHas(EF1)) {
    const allocation = yield* within(searchBudget(problem), exchangeToEf1(problem, picked.allocation));
    if (allocation) findings.adopt({ ...union(findings.base, EF1), allocation });
  }
  yield* findings.describeBest();
}

function handOutFewGoods(findings: Findings): boolean {
  const { problem } = findings;
  for (const upTo of ['efx', 'ef1'] as const) {
    const wanted = union(findings.base, PARETO, fairness(upTo), EF1);
    const { allocation, proved } = leastEnvy(problem, upTo);
    if (allocation) {
      const { objective } = toRequest(problem.instance, { fair: [], objective: 'min-envy' });
      findings.adopt(optimisedBy(objective as Objective, allocation, wanted, proved));
      return true;
    }
    if (!proved) break;
    findings.miss(wanted, true);
  }
  return false;
}

function* goToMarket(findings: Findings, rounded: MarketPoint): Task<void> {
  const { problem } = findings;
  const repaired = yield* repairToEf1(problem, rounded);
  const { allocation, weights } = repaired ?? rounded;
  if (inadmissibility(problem, allocation) || !weightsProve(problem, allocation, weights)) return;
  const efficient = { ...union(findings.base, PARETO, repaired ? EF1 : fairness()), allocation };
  if (repaired || !findings.bestHas(EF1)) findings.adopt(efficient);
  else findings.keep(efficient);
}
