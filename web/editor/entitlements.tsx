import { add, compare, divide } from '../../src/numbers/rational.js';
import { showPercent } from '../../src/report/numbers.js';
import { numberIn, numbersOf } from '../model/numbers.js';
import { draft } from '../state/work.js';
import { Fold } from '../ui/controls.js';
import { PerPerson } from './per-person.js';

export function Entitlements() {
  const numbers = numbersOf(draft.value);
  const shares = draft.value.people.map(({ entitlement }) => numberIn(numbers.entitlement(entitlement)));
  const isReadable = shares.every(({ num }) => num > 0n);
  const isUnequal = shares.some((share) => compare(share, shares[0]) !== 0);
  const whole = shares.reduce(add);
  return (
    <Fold title="Unequal shares" hint="If a will gives some people more than others" status={isUnequal ? 'in use' : ''}>
      <p class="muted">
        Only the proportions matter. For “half to one, a quarter to each of the others”, enter 2, 1, 1 or 1/2, 1/4, 1/4.
      </p>
      <PerPerson
        field="entitlement"
        label="Entitlement"
        note={(person) => (isReadable ? showPercent(divide(shares[person], whole)) : '')}
      />
    </Fold>
  );
}
