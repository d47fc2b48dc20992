import type { Decimal } from '../../src/formats/options.js';
import { spellingOf } from '../../src/formats/spelling.js';
import { shortest } from '../../src/formats/typed-number.js';
import { fieldId } from '../model/places.js';

export const DECIMAL = fieldId({ field: 'decimal' });

export const DecimalChoice = ({ number, onChoose }: { number: string; onChoose: (mark: Decimal) => void }) => (
  <fieldset id={DECIMAL} class="callout caution row" tabIndex={-1} aria-labelledby="decimal-question">
    <span id="decimal-question">What does “{number}” mean? Your answer holds for the whole table.</span>
    {(['point', 'comma'] as const).map((mark) => (
      <button key={mark} type="button" onClick={() => onChoose(mark)}>
        {shortest(spellingOf(number)?.[mark])}
      </button>
    ))}
  </fieldset>
);
