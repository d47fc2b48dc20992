import { randomInteger } from '../../numbers/random.js';
import { InputError } from '../../problem/errors.js';
import { checkShape } from '../../problem/size-limits.js';
import { didYouMean } from '../../problem/suggest.js';
import { namedRandom, pick, type Range, uniformBigInt } from './distributions.js';
import { MODELS, type Model } from './models.js';

/** Each range replaces the model's own. */
export interface Sizes {
  readonly agents?: Range;
  readonly items?: Range;
  readonly copies?: Range<bigint>;
}

/** Plain JSON: a number that a double cannot hold is a string. */
export interface GeneratedInstance {
  readonly counts: (number | string)[];
  readonly values: (number | string)[][];
}

function modelNamed(name: string): Model {
  if (Object.hasOwn(MODELS, name)) return MODELS[name];
  const names = Object.keys(MODELS);
  throw new InputError(`There is no model "${name}".${didYouMean(name, names)} The models are ${names.join(', ')}.`);
}

export const wholeToJson = (whole: bigint | number): number | string =>
  whole <= Number.MAX_SAFE_INTEGER ? Number(whole) : `${BigInt(whole)}`;

/**
 * Instance number `index` of a model's series for `seed`. Counts have a stream of their own, so changing only `copies`
 * keeps the values, and the two instances can be compared.
 */
export function generateInstance(name: string, seed: number, index: number, sizes: Sizes = {}): GeneratedInstance {
  const model = modelNamed(name);
  const stream = (purpose: string) => namedRandom(`${name}/${seed}/${purpose}`, index);
  const [forSizes, forCounts] = [stream('sizes'), stream('counts')];
  const agents = randomInteger(forSizes, ...(sizes.agents ?? model.agents));
  const items = randomInteger(forSizes, ...(sizes.items ?? model.items(agents, forSizes)));
  checkShape(agents, items);
  const copies = sizes.copies ?? pick(forSizes, model.copies);
  const shape = { agents, counts: Array.from({ length: items }, () => uniformBigInt(forCounts, copies)) };
  const { counts, values } = model.draw(stream('values'), shape, copies);
  return { counts: counts.map(wholeToJson), values: values.map((row) => row.map(wholeToJson)) };
}
