import { useState } from 'preact/hooks';
import { add, formatRational, multiply, ZERO } from '../../src/numbers/rational.js';
import { fromExact, showCount, showNumber } from '../../src/report/numbers.js';
import type { Invitation } from '../../src/round/documents.js';
import { askingWords, budgetMeaning, showListed } from '../../src/round/words.js';
import { numberIn, type Reading } from '../model/numbers.js';
import { DecimalChoice } from '../ui/decimal-choice.js';
import { type Answers, isComplete, isFaulty, type ReadAnswers } from './answers.js';

interface AmountProps {
  readonly id: string;
  readonly label: string;
  readonly note: string;
  readonly text: string;
  readonly placeholder: string;
  readonly reading: Reading | null;
  readonly isMarked: boolean;
  readonly isSigned?: boolean;
  readonly onInput: (text: string) => void;
}

function Amount({ id, label, note, text, placeholder, reading, isMarked, isSigned, onInput }: AmountProps) {
  const fault = isMarked && isFaulty(reading) ? reading.fault : '';
  const number = reading && 'value' in reading ? showNumber(reading.value) : '';
  return (
    <li class="amount">
      <div>
        <label for={id}>{label}</label>
        <p id={`${id}-note`} class="small muted">
          {note} {fault && <span class="mistake">{fault}</span>}
        </p>
      </div>
      <div>
        <input
          id={id}
          type="text"
          class="numeric"
          inputMode={isSigned ? undefined : 'decimal'}
          enterKeyHint="next"
          autocomplete="off"
          spellcheck={false}
          placeholder={placeholder}
          value={text}
          aria-invalid={fault !== ''}
          aria-describedby={`${id}-note`}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
        {number.length > 4 && !text.includes(number) && <p class="small muted numeric">= {number}</p>}
      </div>
    </li>
  );
}

/** Enter goes on to the next field, and does not send a form that is half done. */
function moveOn(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
  event.preventDefault();
  const fields = [...(event.target.form?.querySelectorAll<HTMLElement>('input, [type=submit]') ?? [])];
  fields[fields.indexOf(event.target) + 1]?.focus();
}

interface ValuesFormProps {
  readonly invitation: Invitation;
  readonly answers: Answers;
  readonly read: ReadAnswers;
  readonly change: (changed: Partial<Answers>) => void;
}

function Total({ invitation: { list, job }, read }: ValuesFormProps) {
  const total = list.things
    .map(({ count }, at) => multiply(fromExact(count), numberIn(read.values[at] ?? { value: ZERO })))
    .reduce(add, ZERO);
  const given = `${read.values.filter(Boolean).length} of ${list.things.length} filled in.`;
  const sum = job === 'rent' || job === 'estate' ? ` In all: ${showListed(formatRational(total), list)}.` : '';
  return <p class="muted">{given + sum}</p>;
}

export function ValuesForm(props: ValuesFormProps) {
  const { invitation, answers, read, change } = props;
  const { list, job } = invitation;
  const [isMarked, setMarked] = useState(false);
  const finish = (event: Event) => {
    event.preventDefault();
    if (isComplete(read)) return change({ isFinished: true });
    setMarked(true);
    setTimeout(() => document.querySelector<HTMLElement>('[aria-invalid=true], #decimal, #nothing')?.focus());
  };
  const write = (name: string, text: string) => change({ values: [...new Map(answers.values).set(name, text)] });
  const noteOn = ({ count, salePrice }: (typeof list.things)[0]): string =>
    [
      count === '1' ? '' : `There are ${showCount(BigInt(count))}. Answer for one.`,
      salePrice === null ? '' : `A sale would bring ${showListed(salePrice, list)}, so less counts as that.`,
    ].join(' ');
  return (
    <form class="card" onSubmit={finish} onKeyDown={moveOn}>
      <p>{askingWords(invitation).join(' ')}</p>
      <ul>
        {list.things.map((thing, at) => (
          <Amount
            key={at}
            id={`value-${at}`}
            label={thing.name}
            note={noteOn(thing)}
            text={read.texts[at]}
            placeholder={list.blankIsBanned ? 'cannot' : '0'}
            reading={read.values[at]}
            isMarked={isMarked}
            isSigned={job === 'other'}
            onInput={(text) => write(thing.name, text)}
          />
        ))}
      </ul>
      <Total {...props} />
      {list.money && (
        <ul>
          <Amount
            id="can-pay"
            label="Can pay up to"
            note={budgetMeaning(invitation)}
            text={answers.canPay}
            placeholder="no limit"
            reading={read.canPay}
            isMarked={isMarked}
            onInput={(canPay) => change({ canPay })}
          />
        </ul>
      )}
      {isMarked && read.doubt && <DecimalChoice number={read.doubt} onChoose={(decimal) => change({ decimal })} />}
      {isMarked && !read.values.some(Boolean) && (
        <p id="nothing" class="callout wrong" tabIndex={-1}>
          You have given no values yet. If nothing is worth anything to you, write a 0.
        </p>
      )}
      <button type="submit" class="primary">
        Finish
      </button>
    </form>
  );
}
