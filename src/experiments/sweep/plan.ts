import { InputError } from '../../problem/errors.js';
import type { Range } from '../generators/distributions.js';
import { generateInstance, modelNamed } from '../generators/generate.js';
import { wholeToJson } from '../generators/model.js';
import type { Job } from '../jobs.js';
import { checkRequest } from '../request.js';

/** The lists are the axes of the grid. `null` stands for the model's own. */
export interface Plan {
  readonly models: readonly string[];
  readonly agents: readonly (number | null)[];
  readonly items: readonly (number | null)[];
  readonly copies: readonly (Range<bigint> | null)[];
  readonly fair: readonly (readonly string[] | null)[];
  readonly efficient: readonly (readonly string[] | null)[];
  readonly objective?: string;
  readonly gap?: string;
  readonly polish?: boolean;
  readonly method?: string;
  readonly seed: number;
  readonly timeLimit: number;
  /** In each cell. */
  readonly instances: number;
}

export interface Cell {
  readonly model: string;
  readonly agents: number | null;
  readonly items: number | null;
  readonly copies: Range<bigint> | null;
  readonly fair: readonly string[];
  readonly efficient: readonly string[];
}

const MOST_CELLS = 10_000;
const USUAL = { fair: ['ef'], efficient: ['complete', 'pareto'] };

/** The axis where none is given. Stored plans spell out the usual notions, so `null` is kept for where they differ. */
export const notionsByDefault = (axis: keyof typeof USUAL, models: readonly string[] = []): Plan['fair'] => [
  models.some((model) => modelNamed(model).asks?.[axis]) ? null : USUAL[axis],
];

const notionsIn = (plan: Plan, axis: keyof typeof USUAL, model: string): (readonly string[])[] =>
  plan[axis].map((notions) => notions ?? modelNamed(model).asks?.[axis] ?? USUAL[axis]);

export function cellsOf(plan: Plan): Cell[] {
  const axes = [plan.models, plan.agents, plan.items, plan.copies, plan.fair, plan.efficient];
  const size = axes.reduce((product, axis) => product * axis.length, 1);
  if (size > MOST_CELLS)
    throw new InputError(`The grid has ${size} cells, and the limit is ${MOST_CELLS}. Use fewer values.`);
  return plan.models
    .flatMap((model) => plan.agents.map((agents) => ({ model, agents })))
    .flatMap((cell) => plan.items.map((items) => ({ ...cell, items })))
    .flatMap((cell) => plan.copies.map((copies) => ({ ...cell, copies })))
    .flatMap((cell) => notionsIn(plan, 'fair', cell.model).map((fair) => ({ ...cell, fair })))
    .flatMap((cell) => notionsIn(plan, 'efficient', cell.model).map((efficient) => ({ ...cell, efficient })));
}

const shortCount = (count: bigint): string =>
  `${count}`.replace(/^([1-9])(0{4,})$/, (_, digit, zeros) => `${digit}e${zeros.length}`);

export const showCopies = ([low, high]: Range<bigint>): string =>
  low === high ? shortCount(low) : `${shortCount(low)}-${shortCount(high)}`;

export const showNotions = (notions: readonly string[]): string => notions.join('+');

function requestIn(plan: Plan, cell: Cell, index: number) {
  const { model, agents, items, copies, fair, efficient } = cell;
  const sizes = [`${agents ?? 'any'}x${items ?? 'any'}`, copies ? showCopies(copies) : 'any'];
  return {
    id: [model, ...sizes, showNotions(fair), showNotions(efficient), index].join(' '),
    instance: generateInstance(model, plan.seed, index, {
      agents: agents === null ? undefined : [agents, agents],
      items: items === null ? undefined : [items, items],
      copies: copies ?? undefined,
    }),
    fair,
    efficient,
    objective: plan.objective ?? modelNamed(model).asks?.objective,
    gap: plan.gap,
    polish: plan.polish,
    method: plan.method,
    timeLimit: plan.timeLimit,
  };
}

/** Throws for a model or a notion that would turn a whole cell into errors. */
export function checkPlan(plan: Plan): void {
  for (const cell of cellsOf(plan)) checkRequest(requestIn(plan, cell, 0));
}

/** Goes round the cells, one instance of each at a time: a part of the run is a fair sample, and more can be added. */
export async function* jobsOf(plan: Plan): AsyncGenerator<Job> {
  const cells = cellsOf(plan);
  for (let index = 0; index < plan.instances; index++)
    for (const [position, cell] of cells.entries()) {
      const request = requestIn(plan, cell, index);
      const { counts, values } = request.instance;
      const copies = cell.copies?.map(wholeToJson) ?? null;
      const labels = { model: cell.model, agents: values.length, items: counts.length, copies, seed: plan.seed, index };
      yield { line: index * cells.length + position + 1, text: JSON.stringify(request), labels };
    }
}
