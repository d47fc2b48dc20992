// The efficiency notions differ in which rivals count. Each adds conditions to `A·x ≤ b`, and some add entries to `x`.
import type { Form } from '../../linear/model.js';
import { atLeast, atMost, formOf, negated, type Term, termsOf, variableForm } from '../../linear/rows.js';
import { handedOutForm, sumForm } from '../../notions/forms.js';
import type { Notion } from '../../notions/notion.js';
import { requireArcs } from '../../notions/requirements.js';
import { atLeastAsInZ, type Condition, condition, fixedCondition } from '../../pilp/claim.js';
import { cellOf, PILE } from '../../problem/allocation.js';
import { InputError } from '../../problem/errors.js';
import type { Problem } from '../../problem/problem.js';

interface Restricted {
  readonly restrictions: readonly Condition[];
  /** The length of `x`. */
  readonly unknowns: number;
}

interface Rivalry extends Restricted {
  readonly name: string;
  /** Dominance is for groups of this size. */
  readonly groupSize: number;
}

const NO_RIVAL = fixedCondition(atMost(formOf([]), -1n));

const cellCount = ({ agentCount, itemCount }: Problem): number => agentCount * itemCount;
const notNegative = (variable: number): Condition => fixedCondition(atLeast(variableForm(variable), 0n));

/** The copies of one type at one place, as `form + constant`. */
const holding = (problem: Problem, place: number, item: number): { form: Form; constant: bigint } =>
  place === PILE
    ? { form: negated(handedOutForm(problem, item)), constant: problem.counts[item] }
    : { form: variableForm(cellOf(problem, place, item)), constant: 0n };

const placesOf = (problem: Problem): number[] => [...problem.values.keys(), ...(problem.complete ? [] : [PILE])];

/** Neither `x` nor `z` hands out more than the other. */
function sameCopies(problem: Problem): Restricted {
  const handedOut = problem.counts.map((_, item) => handedOutForm(problem, item));
  const restrictions = handedOut.flatMap((form) => [atLeastAsInZ(form, 0n), atLeastAsInZ(negated(form), 0n)]);
  return { restrictions, unknowns: cellCount(problem) };
}

/** One more entry for each type and place: the copies that leave it. */
function fewMoves(problem: Problem, mostCopies: bigint): Restricted {
  const held = placesOf(problem).flatMap((place) => problem.counts.map((_, item) => holding(problem, place, item)));
  const leaving = held.map((_, index) => cellCount(problem) + index);
  const restrictions = [
    ...leaving.map(notNegative),
    ...held.map(({ form }, index) => condition(formOf([...termsOf(form, -1n), [leaving[index], -1n]]), negated(form))),
    fixedCondition(atMost(sumForm(leaving), mostCopies)),
  ];
  return { restrictions, unknowns: cellCount(problem) + leaving.length };
}

/** One more entry for each type and route: the copies that take it. */
function alongArcs(problem: Problem, name: string): Restricted {
  const pileRoutes = problem.values.flatMap((_, agent) => [[agent, PILE] as const, [PILE, agent] as const]);
  const routes = [...requireArcs(problem, name), ...(problem.complete ? [] : pileRoutes)];
  const restrictions: Condition[] = [];
  for (const place of placesOf(problem)) {
    const [outward, inward] = [0, 1].map((end) => [...routes.keys()].filter((route) => routes[route][end] === place));
    for (const item of problem.counts.keys()) {
      const flowOn = (route: number): number => cellCount(problem) + route * problem.itemCount + item;
      const { form, constant } = holding(problem, place, item);
      const sent = sumForm(outward.map(flowOn));
      const received = inward.map((route): Term => [flowOn(route), -1n]);
      const before = formOf([...termsOf(form), ...termsOf(sent), ...received]);
      restrictions.push(
        ...sent.variables.map(notNegative),
        condition(sent, form, constant),
        condition(before, form),
        condition(negated(before), negated(form)),
      );
    }
  }
  return { restrictions, unknowns: cellCount(problem) + routes.length * problem.itemCount };
}

/** 0 for the notions that admit only some of the rivals. */
const groupSizeOf = ({ rivals, k }: Notion): number => (rivals === 'all' ? k : 0);

function restrictedRivals(problem: Problem, { name, rivals, mostCopies }: Notion): Restricted {
  if (rivals === 'same-copies') return sameCopies(problem);
  return rivals === 'along-arcs' ? alongArcs(problem, name) : fewMoves(problem, mostCopies);
}

/** Efficiency for groups of one size implies it for smaller groups, and against any narrower choice of rivals. */
export function rivalryOf(problem: Problem, efficient: readonly Notion[]): Rivalry {
  const notions = efficient.filter(({ rivals }) => rivals);
  const [widest] = notions.toSorted((left, right) => groupSizeOf(right) - groupSizeOf(left));
  const plain: Rivalry = { name: widest?.name ?? '', groupSize: 1, restrictions: [], unknowns: cellCount(problem) };
  if (!widest) return { ...plain, restrictions: [NO_RIVAL] };
  if (groupSizeOf(widest) > 0) return { ...plain, groupSize: groupSizeOf(widest) };
  if (notions.length === 1) return { ...plain, ...restrictedRivals(problem, widest) };
  throw new InputError(
    `A pilp sentence has one kind of rival, so it cannot combine "${notions[0].name}" with "${notions[1].name}". ` +
      'Ask for one of them, or solve with the method auto.',
  );
}
