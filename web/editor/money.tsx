import { setMoney, setTerms } from '../model/edits.js';
import { notationOf } from '../model/notation.js';
import { amend, division, draft, edit } from '../state/work.js';
import { Pick } from '../ui/controls.js';
import { CloseButton } from '../ui/icon.js';
import { Box, MistakeNote } from './field.js';

const KINDS = ['Cash to share', 'Rent or debt to pay'];

export function MoneyFields() {
  const { money } = draft.value;
  if (!money) return null;
  return (
    <fieldset class="money" aria-label="Money">
      <div class="row">
        <Pick
          label="Kind of money"
          options={KINDS}
          chosen={Number(money.isOwed)}
          onPick={(index) => edit(setMoney({ isOwed: index === 1 }))}
        />
        <Box
          place={{ field: 'cash' }}
          label={KINDS[Number(money.isOwed)]}
          placeholder="0"
          numeric
          text={money.cash}
          write={(cash) => setMoney({ cash })}
        />
        <span class="spacer" />
        <label class="beside">
          Currency
          <input
            type="text"
            autocomplete="off"
            spellcheck={false}
            maxLength={8}
            placeholder={notationOf(draft.value).currency}
            value={division.value.currency}
            onInput={(event) => amend({ currency: event.currentTarget.value })}
          />
        </label>
        <label class="beside" for="unit">
          Smallest amount
          <Box
            place={{ field: 'unit' }}
            label="Smallest amount"
            placeholder="0.01"
            numeric
            text={money.unit}
            write={(unit) => setMoney({ unit })}
          />
        </label>
      </div>
      <MistakeNote place={{ field: 'cash' }} about={KINDS[Number(money.isOwed)]} />
      <MistakeNote place={{ field: 'unit' }} about="Smallest amount" />
      <CloseButton label="Do without money" onClick={() => edit(setTerms({ money: null }))} />
    </fieldset>
  );
}
