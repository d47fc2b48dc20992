import { exampleOf } from '../../src/notions/parameters.js';
import type { Entry } from '../../src/notions/table.js';
import { setChoices } from '../model/edits.js';
import { draft, edit } from '../state/work.js';
import { Check } from '../ui/controls.js';

interface NotionProps {
  readonly list: 'fair' | 'efficient';
  readonly entry: Entry<unknown>;
}

function Notion({ list, entry: { form, meaning } }: NotionProps) {
  const names = draft.value.choices[list];
  const [stem, ...letters] = form.split(':');
  const at = names.findIndex((name) => name.split(':')[0] === stem && name.split(':').length === letters.length + 1);
  const toggle = (on: boolean) =>
    edit(setChoices({ [list]: on ? [...names, exampleOf(form)] : names.toSpliced(at, 1) }));
  const parts = names[at]?.split(':');
  const setPart = (position: number, text: string) =>
    edit(setChoices({ [list]: names.with(at, parts.with(position, text.replaceAll(':', '')).join(':')) }), form);
  return (
    <div class="notion row">
      <Check checked={at >= 0} onChange={toggle}>
        <code>{form}</code> <span class="small muted">{meaning.replace(/[{}]/g, '')}</span>
      </Check>
      {parts &&
        letters.map((letter, index) => (
          <label key={letter}>
            {letter} ={' '}
            <input
              type="text"
              aria-label={`${letter} of ${stem}`}
              value={parts[index + 1]}
              onInput={(event) => setPart(index + 1, event.currentTarget.value)}
            />
          </label>
        ))}
    </div>
  );
}

interface NotionListProps {
  readonly title: string;
  readonly list: NotionProps['list'];
  readonly entries: readonly Entry<unknown>[];
}

export const NotionList = ({ title, list, entries }: NotionListProps) => (
  <fieldset>
    <legend>{title}</legend>
    {entries.map((entry) => (
      <Notion key={entry.form} list={list} entry={entry} />
    ))}
  </fieldset>
);
