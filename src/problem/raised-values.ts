import { compare } from '../numbers/rational.js';
import type { Instance } from './instance.js';

/** The values as they count. Whoever gets a copy could sell it, so none is below its type's sale price. */
export function raisedValues({ values, money }: Instance): Instance['values'] {
  if (!money) return values;
  return values.map((row) =>
    row.map((value, item) => {
      const price = money.salePrices[item];
      return price && compare(price, value) > 0 ? price : value;
    }),
  );
}
