import { randomInteger } from '../../numbers/random.js';
import { InputError } from '../../problem/errors.js';
import { checkShape } from '../../problem/size-limits.js';
import { didYouMean } from '../../problem/suggest.js';
import { namedRandom, pick, type Range, uniformBigInt } from './distributions.js';
import { type Asked, type Model, type Terms, wholeToJson } from './model.js';
import { MODELS } from './models.js';

/** Each range replaces the model's own. */
export interface Sizes {
  readonly agents?: Range;
  readonly items?: Range;
  readonly copies?: Range<bigint>;
}

/** Plain JSON: a number that a double cannot hold is a string. */
export interface GeneratedInstance extends Terms {
  readonly counts: (number | string)[];
  readonly values: (number | string)[][];
}

export interface GeneratedRequest extends Asked {
  readonly id: string;
  readonly instance: GeneratedInstance;
}

export function modelNamed(name: string): Model {
  if (Object.hasOwn(MODELS, name)) return MODELS[name];
  const names = Object.keys(MODELS);
  throw new InputError(`There is no model "${name}".${didYouMean(name, names)} The models are ${names.join(', ')}.`);
}

/**
 * Instance number `index` of a model's series for `seed`. Counts have a stream of their own, so changing only `copies`
 * keeps the values, and the two instances can be compared.
 */
export function generateInstance(name: string, seed: number, index: number, sizes: Sizes = {}): GeneratedInstance {
  const model = modelNamed(name);
  const stream = (purpose: string) => namedRandom(`${name}/${seed}/${purpose}`, index);
  const [forSizes, forCounts] = [stream('sizes'), stream('counts')];
  const ownAgents = typeof model.agents === 'function' ? model.agents(forSizes) : model.agents;
  const agents = randomInteger(forSizes, ...(sizes.agents ?? ownAgents));
  const items = randomInteger(forSizes, ...(sizes.items ?? model.items(agents, forSizes)));
  checkShape(agents, items);
  const own = model.copies;
  const forAll = sizes.copies ?? (typeof own === 'function' ? own : pick(forSizes, own));
  const copies = Array.from({ length: items }, () =>
    typeof forAll === 'function' ? forAll(agents, items, forSizes) : forAll,
  );
  const shape = { agents, counts: copies.map((range) => uniformBigInt(forCounts, range)) };
  const { counts, values, ...terms } = model.draw(stream('values'), shape, copies[0]);
  return { counts: counts.map(wholeToJson), values: values.map((row) => row.map(wholeToJson)), ...terms };
}

/** The instance with what its family asks for, as a line of `batch` has it. */
export const generateRequest = (name: string, seed: number, index: number, sizes: Sizes = {}): GeneratedRequest => ({
  id: `${name}-${seed}-${index}`,
  instance: generateInstance(name, seed, index, sizes),
  ...modelNamed(name).asks,
});
