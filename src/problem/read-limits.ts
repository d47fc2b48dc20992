import { ONE, type Rational } from '../numbers/rational.js';
import { asList, counted, FieldError, type Path, type Read, shown } from './fields.js';
import type { Instance, Limit } from './instance.js';
import type { NumberReader } from './number-fields.js';
import { readKeys, referenceReader } from './references.js';
import { grouped, SIZE_LIMITS } from './size-limits.js';

const KEYS = ['name', 'items', 'sizes', 'agents', 'atLeast', 'atMost', 'together'];
const EXAMPLE = '{"items": ["algebra", "drama"], "atMost": 1}';

/** Reads a list of agents or of items, each once. Without a list, all are meant. */
function memberReader(noun: 'agent' | 'item', names: readonly string[]): Read<number[]> {
  const [read, all] = [referenceReader(noun, names), [...names.keys()]];
  return (value, path) => {
    if (value == null) return all;
    const members = new Set<number>();
    for (const [place, entry] of asList(value, path, `${noun}s`).entries()) {
      const member = read(entry, [...path, place]);
      if (members.has(member))
        throw new FieldError([...path, place], `${shown(names[member])} is listed twice. List it once.`);
      members.add(member);
    }
    return [...members];
  };
}

function readSizes(value: unknown, path: Path, items: readonly number[], numbers: NumberReader): Rational[] {
  if (value == null) return items.map(() => ONE);
  const list = asList(value, path, 'one size per item');
  if (list.length !== items.length) {
    const fault = `this has ${counted(list.length, 'size')} for ${counted(items.length, 'item')}.`;
    throw new FieldError(path, `${fault} Give one for each item that the limit counts.`);
  }
  return Array.from(list, (entry, place) => {
    const size = numbers.amount(entry, [...path, place]);
    if (size.num >= 0n) return size;
    throw new FieldError([...path, place], `a size cannot be negative, but is ${shown(entry)}. Write 0 or more.`);
  });
}

function readName(name: unknown, path: Path): string | null {
  if (name == null || (typeof name === 'string' && name.length <= SIZE_LIMITS.nameLength))
    return name?.trim() ? name : null;
  throw new FieldError(path, `a name must be text in quotes, of at most ${grouped(SIZE_LIMITS.nameLength)} letters.`);
}

export function readLimits(value: unknown, names: Pick<Instance, 'agents' | 'items'>, numbers: NumberReader): Limit[] {
  const [readAgents, readItems] = [memberReader('agent', names.agents), memberReader('item', names.items)];
  let entries = 0;
  return Array.from(asList(value, ['limits'], 'limits'), (entry, index): Limit => {
    const at = (...keys: string[]): Path => ['limits', index, ...keys];
    const fields = readKeys(entry, at(), KEYS, EXAMPLE);
    const [atLeast, atMost] = ['atLeast', 'atMost'].map((key) =>
      fields[key] == null ? null : numbers.amount(fields[key], at(key)),
    );
    if (!atLeast && !atMost)
      throw new FieldError(at(), 'this limit has no bound. Give it "atMost", "atLeast" or both.');
    const together = fields.together ?? false;
    if (typeof together !== 'boolean')
      throw new FieldError(at('together'), `write true or false, not ${shown(together)}.`);
    const [agents, items] = [readAgents(fields.agents, at('agents')), readItems(fields.items, at('items'))];
    entries += Math.max(1, agents.length) * Math.max(1, items.length);
    if (entries > SIZE_LIMITS.limitEntries) {
      const fault = `the limits count more than ${grouped(SIZE_LIMITS.limitEntries)} pairs of an agent and an item here.`;
      throw new FieldError(at(), `${fault} Merge those that say the same, or divide in several smaller lots.`);
    }
    const sizes = readSizes(fields.sizes, at('sizes'), items, numbers);
    return { name: readName(fields.name, at('name')), items, sizes, agents, atLeast, atMost, together };
  });
}
