// An instance may carry keys of its writer's own. But one that was meant as a term is refused, because passing over a
// misspelt `counts` would mean one copy of each, and a warning is easily missed.
import { InputError } from './errors.js';
import { FAIRPYX_KEYS } from './fairpyx.js';
import { type Fields, quoted } from './fields.js';
import { closest, didYouMean } from './suggest.js';

const REMARKS = ['$schema', 'id', 'name', 'title', 'description', 'comment', 'note', 'notes', 'source'];
const REQUEST_KEYS = ['fair', 'efficient', 'objective', 'timeLimit'];
const OTHER_TERMS =
  `counts copies quantities multiplicities supply entitlements weights shares capacity capacities limits
  bounds min max atLeast atMost constraints conflicts item_conflicts item_weights graph edges arcs cash budgets
  canPay salePrices`.split(/\s+/);

const holdsFigures = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.some(
    (entry) => Array.isArray(entry) || (typeof entry !== 'object' && /^[-+.]?\d[\d./e+-]*$/i.test(String(entry))),
  );

function refuseIfMeant(key: string, value: unknown, keys: readonly string[]): void {
  if (REQUEST_KEYS.includes(key)) {
    throw new InputError(`${quoted(key)} belongs to the request, not the instance. Give it as a flag or an option.`);
  }
  const guess = didYouMean(key, [...keys, 'valuations']);
  if (!guess && !closest(key, [...OTHER_TERMS, ...FAIRPYX_KEYS]) && !holdsFigures(value)) return;
  const mend = guess || ' Rename it, or begin it with _ to keep it as a remark.';
  throw new InputError(`Unknown key ${quoted(key)}.${mend} The keys are ${keys.join(', ')}.`);
}

function refuseOtherDocuments(input: Fields): void {
  if ('instance' in input) {
    throw new InputError('This is a batch request, not an instance. Use batch, or give only its "instance".');
  }
  if ('status' in input) {
    throw new InputError('This is a result or a certificate, not an instance. Give the instance first.');
  }
}

export function screenUnknownKeys(input: Fields, keys: readonly string[], warn: (warning: string) => void): void {
  if (!('values' in input || 'valuations' in input)) refuseOtherDocuments(input);
  for (const [key, value] of Object.entries(input)) {
    if (value === undefined || keys.includes(key) || REMARKS.includes(key) || key.startsWith('_')) continue;
    refuseIfMeant(key, value, keys);
    warn(`The key ${quoted(key)} is not known, and is passed over.`);
  }
}
