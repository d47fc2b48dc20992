import { InputError } from '../../problem/errors.js';
import type { Plan } from './plan.js';

/** The version covers every file in a sweep's folder, and the instances that a seed gives. */
const HEADER = { format: 'evenhand-sweep', version: 1 };

export const planToText = (plan: Plan): string =>
  `${JSON.stringify({ ...HEADER, ...plan }, (_, value) => (typeof value === 'bigint' ? `${value}` : value), 2)}\n`;

function parseObject(text: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(text) };
  } catch {
    return {};
  }
}

const refusal = (path: string, cause: string) =>
  new InputError(`${path} ${cause}. Choose another folder for --output.`);

export function checkIsPlan(path: string, text: string): void {
  const { format, version } = parseObject(text);
  if (format !== HEADER.format) throw refusal(path, 'is not the plan of a sweep');
  if (version !== HEADER.version) throw refusal(path, 'was written by another version of evenhand');
}

/** Throws unless `plan` carries on the sweep in the file: all is the same but for the number of instances. */
export function checkCarriesOn(plan: Plan, path: string, text: string): void {
  const [earlier, now] = [parseObject(text), parseObject(planToText(plan))];
  for (const key of Object.keys({ ...earlier, ...now })) {
    const [was, is] = [earlier[key], now[key]].map((value) => JSON.stringify(value) ?? 'not given');
    if (key !== 'instances' && was !== is)
      throw refusal(path, `describes another sweep: "${key}" was ${was} and is now ${is}`);
  }
}
