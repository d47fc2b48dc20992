import type { CandidateSearch, Goal } from '../../decide/candidates.js';
import type { Task } from '../../linear/task.js';
import { leximinFactors } from '../../notions/definitions/objectives/leximin.js';
import { floorDiv, gcdOf, max, min } from '../../numbers/integers.js';
import { divide, type Rational, rational, scaleToIntegers } from '../../numbers/rational.js';
import type { Problem } from '../../problem/problem.js';
import { Ascent } from '../ascent.js';
import type { Bound } from '../bound.js';
import type { PairOrder } from '../climber.js';
import type { Incumbent } from '../incumbent.js';
import { reachingLevels } from './levels.js';

const isBetter: PairOrder['isBetter'] = ([a, b], [c, d]) =>
  min(a, b) > min(c, d) || (min(a, b) === min(c, d) && max(a, b) > max(c, d));

/** The same problem with each agent's values times their factor, and what a unit of worth then counts for. */
function onOneScale(problem: Problem): { problem: Problem; grain: Rational } {
  const asked = leximinFactors(problem);
  const whole = scaleToIntegers(asked);
  const common = gcdOf(whole);
  const factors = whole.map((factor) => factor / common);
  const grain = divide(asked[0], rational(factors[0]));
  if (factors.every((factor) => factor === 1n)) return { problem, grain };
  const values = problem.values.map((row, agent) => row.map((value) => value * factors[agent]));
  return { problem: { ...problem, values }, grain };
}

/** Raises the lowest worth as far as it goes, then the second lowest, and so on. */
export function* raiseLeximin(search: CandidateSearch, best: Incumbent, bound: Bound): Task<void> {
  const { problem, grain } = onOneScale(best.request.problem);
  const order = { problem, isBetter };
  const levelOf = ({ num, den }: Rational): bigint => floorDiv(num * grain.den, den * grain.num);
  yield* best.polish(order);
  for (let entry = 0; entry < problem.agentCount; entry++) {
    const settled = best.value.slice(0, entry).map(levelOf);
    const beyond = (value: Rational): Task<Goal> => reachingLevels(problem, [...settled, levelOf(value) + 1n]);
    yield* new Ascent(search, best, bound, { entry, beyond, grain, order }).run();
  }
}
