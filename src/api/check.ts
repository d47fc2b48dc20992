import { judge } from '../decide/judge.js';
import { notionNamed, quickBudget } from '../fallback/guarantees.js';
import { race, type Task, within } from '../linear/task.js';
import { firstLeftOver, inadmissibility, splitUnit } from '../notions/admissible.js';
import type { Violation } from '../notions/notion.js';
import { type Names, namesOf, toRequest } from '../notions/request.js';
import { hasEqualEntitlements } from '../notions/requirements.js';
import type { Allocation } from '../problem/allocation.js';
import { withAmounts } from '../problem/division.js';
import type { FairpyxInput } from '../problem/fairpyx.js';
import { type Fields, isFields } from '../problem/fields.js';
import type { Instance, InstanceInput } from '../problem/instance.js';
import { hasOnlyGoods, hasUnequalLimits, type Problem, toProblem } from '../problem/problem.js';
import { readAllocation, readAmounts } from '../problem/validate.js';
import { Clock } from './clock.js';
import { type Loader, loading, orFailure } from './failure.js';
import { Merging } from './merging.js';
import { checkOptions } from './options.js';
import type { AllocationInput, CheckOptions, CheckResult, DivisionInput, Failure, NotionCheck } from './result.js';

/** The work allowed to each notion of the scorecard that nobody asked about, so that none holds up the answer. */
const EXTRA_BUDGET = 1_000_000;

/** Bad input gives the status `error`; it is never thrown. */
export const check = (
  input: InstanceInput | FairpyxInput,
  allocation: AllocationInput | DivisionInput,
  options: CheckOptions = {},
): Promise<CheckResult | Failure> => checkLoaded(loading(input), allocation, options);

/** As `check`, for an instance that has been read already. */
export const checkInstance = (
  instance: Instance,
  allocation: AllocationInput | DivisionInput,
  options: CheckOptions = {},
): Promise<CheckResult | Failure> => checkLoaded(() => instance, allocation, options);

const checkLoaded = (load: Loader, input: AllocationInput | DivisionInput, options: CheckOptions) =>
  orFailure(async (warn): Promise<CheckResult> => {
    const clock = new Clock(options);
    checkOptions(options);
    const instance = load(warn);
    const request = toRequest(instance, { fair: options.fair, efficient: options.efficient });
    const division: Fields = isFields(input) ? input : { allocation: input };
    const things = readAllocation(instance, division.allocation);
    const amounts = readAmounts(instance, division.money);
    const offUnit = splitUnit(instance, amounts);
    if (offUnit) return { holds: false, checks: [{ notion: 'admissible', holds: false, witness: offUnit }] };
    const allocation = withAmounts(instance, things, amounts);
    const asked = namesOf(request);
    const names = options.fair == null && options.efficient == null ? scorecardOf(request.problem) : asked;
    const checks = await checkAll(request.problem, allocation, { names, asked }, clock);
    const verdicts = checks.filter(({ extra }) => !extra).map(({ holds }) => holds);
    return { holds: verdicts.includes(false) ? false : verdicts.includes(null) ? null : true, checks };
  });

/** The common notions that are defined for the instance, the default ones among them. */
function scorecardOf(problem: Problem): Names {
  const { instance } = problem;
  if (instance.money)
    return { fair: ['ef', ...(instance.graph ? ['graph-ef'] : []), 'prop'], efficient: ['complete', 'pareto'] };
  const feasible = hasUnequalLimits(problem) && hasOnlyGoods(problem) ? ['feasible-ef', 'feasible-ef1'] : [];
  const shares = hasEqualEntitlements(problem) ? ['mms', 'maximin'] : [];
  const alongArcs = instance.graph ? ['graph-ef', 'graph-efx', 'graph-ef1'] : [];
  return {
    fair: ['ef', 'efx', 'ef1', ...feasible, ...alongArcs, 'prop', 'prop1', ...shares],
    efficient: ['complete', 'pareto', ...(instance.graph ? ['graph-pareto'] : [])],
  };
}

async function checkAll(
  asked: Problem,
  allocation: Allocation,
  { names, asked: counted }: { names: Names; asked: Names },
  clock: Clock,
): Promise<NotionCheck[]> {
  // An allocation that leaves copies over fails `complete`, and is then compared with rivals that may do the same.
  const witness = firstLeftOver(asked, allocation);
  const problem = witness ? toProblem(asked.instance, false) : asked;
  const broken = inadmissibility(problem, allocation);
  const isExtra = (name: string): boolean => !counted.fair.includes(name) && !counted.efficient.includes(name);

  const outcomes = new Map<string, Pick<Violation, 'witness'> | null | undefined>();
  if (witness) outcomes.set('complete', { witness });
  const merging = new Merging(problem.instance);
  const merged = toProblem(merging.instance, problem.complete);
  function* evaluate(kind: keyof Names, name: string): Task<undefined> {
    if (outcomes.has(name)) return;
    const notion = notionNamed(broken ? problem : merged, kind, name);
    // An extra that needs a search lets the others go first.
    yield isExtra(name) && notion.challenges ? quickBudget(problem) : 0;
    if (broken) {
      if (!notion.challenges) outcomes.set(name, notion.violation(allocation));
      return;
    }
    const budget = isExtra(name) ? EXTRA_BUDGET + quickBudget(problem) : Infinity;
    const violation = yield* within(budget, judge(merged, notion, merging.merged(allocation)));
    outcomes.set(name, violation && { witness: merging.splitWitness(violation.witness, allocation) });
  }
  const contenders = (['efficient', 'fair'] as const).flatMap((kind) =>
    names[kind].map((name) => ({ task: evaluate(kind, name), handicap: 0, share: isExtra(name) ? 1 : 3 })),
  );
  await clock.run('checking', race(contenders));

  const checks = [...names.fair, ...names.efficient].map((notion): NotionCheck => {
    const outcome = outcomes.get(notion);
    return {
      notion,
      holds: outcome === undefined ? null : outcome === null,
      ...(outcome && { witness: outcome.witness }),
      ...(isExtra(notion) && { extra: true }),
    };
  });
  return broken ? [{ notion: 'admissible', holds: false, witness: broken }, ...checks] : checks;
}
