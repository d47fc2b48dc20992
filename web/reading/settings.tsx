import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import type { ReadOptions } from '../../src/formats/options.js';
import { attempt, readWith } from '../state/reading.js';
import { Fold, Pick } from '../ui/controls.js';

interface Setting {
  readonly key: keyof ReadOptions;
  /** The reader's messages name a setting by its flag. */
  readonly flag: string;
  readonly label: string;
  /** The values to choose from, each with its words; or an example of what to type. */
  readonly offer: readonly (readonly [value: string | boolean, words: string])[] | string;
}

const setting = (key: Setting['key'], label: string, offer: Setting['offer']): Setting => ({
  key,
  flag: key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
  label,
  offer,
});

const SETTINGS = [
  setting('layout', 'Each row is', Object.entries({ items: 'a thing', agents: 'a person', long: 'one value' })),
  setting('decimal', 'Decimal mark', Object.entries({ point: 'point: 1,200.50', comma: 'comma: 1.200,50' })),
  setting('ranks', 'The numbers are', [
    [false, 'values: more is better'],
    [true, 'ranks: 1 is the best'],
  ]),
  setting('lotTotals', 'A value is for', [
    [false, 'one copy'],
    [true, 'the whole lot'],
  ]),
  setting('blank', 'An empty value is', Object.entries({ zero: 'worth nothing', cannot: 'cannot take' })),
  setting('thousandths', 'A count such as 2.5', [[true, 'is divided in thousandths']]),
  setting('scale', 'What words or ranks are worth', 'yes=3,maybe=1,no=0'),
  setting('limit', 'Limits on a column', 'Time slot<=1,Credits=6..12'),
  setting('oneEach', 'Of the same thing', [[true, 'nobody takes two']]),
  setting('encoding', 'Encoding', 'windows-1250'),
];

function Control({ setting: { key, label, offer } }: { setting: Setting }) {
  const value = attempt.value.options[key];
  // Roles that were given under one sheet or layout mean nothing under another.
  const afresh = key === 'sheet' || key === 'layout' ? { columns: undefined, rows: undefined } : {};
  return (
    <div class="part">
      <span>{label}</span>
      {typeof offer === 'string' ? (
        <input
          type="text"
          aria-label={label}
          spellcheck={false}
          placeholder={offer}
          value={`${value ?? ''}`}
          onInput={(event) => readWith({ [key]: event.currentTarget.value || undefined })}
        />
      ) : (
        <Pick
          label={label}
          options={['work it out', ...offer.map(([, words]) => words)]}
          chosen={offer.findIndex(([each]) => each === value) + 1}
          onPick={(index) => readWith({ ...afresh, [key]: offer[index - 1]?.[0] })}
        />
      )}
    </div>
  );
}

const Controls = ({ settings }: { settings: readonly Setting[] }) =>
  settings.length > 0 && (
    <div class="settings">
      {settings.map((each) => (
        <Control key={each.key} setting={each} />
      ))}
    </div>
  );

/** The settings that a message has asked for stand in the open, and stay there while they are being set. */
export function Settings({
  said,
  sheets,
  children,
}: {
  said: string;
  sheets: readonly string[];
  children: ComponentChildren;
}) {
  const asked = useRef(new Set<string>()).current;
  const names = sheets.map((name) => [name, name] as const);
  const all = [setting('sheet', 'Sheet', names.length > 0 ? names : 'name or number'), ...SETTINGS];
  for (const { flag } of all) if (new RegExp(`--(no-)?${flag}`).test(said)) asked.add(flag);
  return (
    <>
      <Controls settings={all.filter(({ flag }) => asked.has(flag))} />
      {children}
      <Fold title="More on how to read it" hint="Sheet, layout, decimal mark, ranks">
        <Controls settings={all.filter(({ flag }) => !asked.has(flag))} />
      </Fold>
    </>
  );
}
