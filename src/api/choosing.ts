// What a call does where several allocations qualify: it picks a sensible one, and says what a tie decided.
import { polish } from '../choose/polish.js';
import { findTies } from '../choose/ties.js';
import type { CandidateSearch } from '../decide/candidates.js';
import { withoutImplied } from '../fallback/ladder.js';
import { toRequest } from '../notions/request.js';
import { formatRational } from '../numbers/rational.js';
import type { Allocation } from '../problem/allocation.js';
import type { Call } from './call.js';
import type { Alternative, Found, NotFound, Tie } from './result.js';

const isChoosy = ({ options }: Call): boolean => options.polish !== false;

async function polished(call: Call, search: CandidateSearch, start: Allocation): Promise<Allocation> {
  const best = { allocation: start };
  await call.run('optimising', call.steps.track('polish', polish(search, best)));
  return best.allocation;
}

async function tiesIn(call: Call, search: CandidateSearch, answer: Allocation): Promise<{ ties?: Tie[] }> {
  const ties = await call.run('optimising', call.steps.track('ties', findTies(search, answer)));
  return ties?.length ? { ties } : {};
}

export async function withTies<Result extends Found | NotFound>(call: Call, result: Result): Promise<Result> {
  if (result.status !== 'found' || !isChoosy(call)) return result;
  return { ...result, ...(await tiesIn(call, call.search, call.cellsIn(result))) };
}

/** The answer to give where no objective chooses, starting from any answer. */
export const chosen = async (call: Call, start: Allocation): Promise<Found> =>
  call.found(isChoosy(call) ? await polished(call, call.search, start) : start);

/** The same for the next best, which keeps every property that it lists. Of the objectives, least envy leaves a choice. */
export async function chosenAlternative(call: Call, start: Alternative | null): Promise<Alternative | null> {
  if (!start || !isChoosy(call)) return start;
  const { optimised } = start;
  const { instance, money } = call.request.problem;
  const request = toRequest(instance, { ...withoutImplied(start), objective: optimised?.name });
  const { objective } = request;
  if (money || (objective && objective.name !== 'min-envy'))
    return { ...start, ...(await tiesIn(call, call.search.forRequest(request), start.allocation)) };
  const search = call.search.forRequest({ ...request, objective: null });
  const better = await polished(call, search, start.allocation);
  // Where envy is of what one could take, less of it may be more by the objective.
  const isKept = !objective || objective.compare(objective.value(better), objective.value(start.allocation)) >= 0;
  const allocation = (isKept ? better : start.allocation).map((bundle) => [...bundle]);
  return {
    ...start,
    allocation,
    ...(optimised &&
      objective && { optimised: { ...optimised, value: objective.value(allocation).map(formatRational) } }),
    ...(await tiesIn(call, search, allocation)),
  };
}
