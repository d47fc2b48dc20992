// For a table that is pasted, that could not be read, or that was read otherwise than it was meant.
import type { ReadOptions } from '../../src/formats/options.js';
import { type Attempt, lastAttempt, openTable } from '../state/reading.js';
import { Fold, Pick } from '../ui/controls.js';

const PLACEHOLDER = 'item\tcount\tAnn\tBen\npiano\t1\t900\t400\nshares\t1200\t12.50\t13.10';

/** The reader's messages name these settings by their flags. */
const CHOICES = [
  {
    key: 'layout',
    label: 'Each row is',
    words: { items: 'an item (items)', agents: 'a person (agents)', long: 'one value (long)' },
  },
  { key: 'decimal', label: 'Decimal mark', words: { point: 'point: 1,200.50', comma: 'comma: 1.200,50' } },
] as const;

const TEXTS = [
  { key: 'agents', label: 'The people', example: 'Ann,Ben', isList: true },
  { key: 'ignore', label: 'Columns to leave out', example: 'price,total', isList: true },
  { key: 'sheet', label: 'Sheet', example: 'name or number', isList: false },
  { key: 'encoding', label: 'Encoding', example: 'windows-1250', isList: false },
] as const;

function change(changed: Partial<Attempt>): void {
  lastAttempt.value = { ...lastAttempt.value, ...changed };
}

function Settings({ options }: { options: ReadOptions }) {
  const set = (key: keyof ReadOptions, value?: string | string[]) => change({ options: { ...options, [key]: value } });
  return (
    <div class="settings">
      {CHOICES.map(({ key, label, words }) => (
        <div key={key} class="part">
          <span>
            {label} <code>--{key}</code>
          </span>
          <Pick
            label={label}
            options={['work it out', ...Object.values(words)]}
            chosen={Object.keys(words).indexOf(options[key] ?? '') + 1}
            onPick={(index) => set(key, Object.keys(words)[index - 1])}
          />
        </div>
      ))}
      {TEXTS.map(({ key, label, example, isList }) => (
        <label key={key} class="part">
          <span>
            {label} <code>--{key}</code>
          </span>
          <input
            type="text"
            spellcheck={false}
            placeholder={example}
            value={`${options[key] ?? ''}`}
            onInput={({ currentTarget: { value } }) =>
              set(key, value ? (isList ? value.split(',') : value) : undefined)
            }
          />
        </label>
      ))}
    </div>
  );
}

export function Reading() {
  const { source, options, fault } = lastAttempt.value;
  const isText = typeof source === 'string';
  return (
    <>
      {fault && (
        <p class="callout wrong" role="alert">
          {fault}
        </p>
      )}
      {isText ? (
        <label class="stack">
          Copy the whole table in your spreadsheet, with its headings, and paste it here.
          <textarea
            rows={7}
            wrap="off"
            spellcheck={false}
            placeholder={PLACEHOLDER}
            value={source}
            onInput={(event) => change({ source: event.currentTarget.value })}
          />
        </label>
      ) : (
        <p>Your work is as you left it. Mend “{source.name}” and open it again, or say how it should be read.</p>
      )}
      <Fold title="How to read it" hint="Layout, decimal mark, columns" open={fault ? fault.includes(' --') : !isText}>
        <Settings options={options} />
      </Fold>
      <div class="row">
        <button type="button" class="primary" disabled={source === ''} onClick={() => openTable({ source, options })}>
          Use this table
        </button>
      </div>
    </>
  );
}
