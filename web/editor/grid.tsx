import { Fragment, type TargetedClipboardEvent } from 'preact';
import { itemLabel, personLabel } from '../model/draft.js';
import {
  type Cell,
  COUNT_COLUMN,
  FIRST_PERSON_COLUMN,
  fill,
  NAME_COLUMN,
  NAMES_ROW,
  removeItem,
  removePerson,
  textAt,
} from '../model/edits.js';
import { pasteInto } from '../state/opening.js';
import { division, draft, edit } from '../state/work.js';
import { CloseButton } from '../ui/icon.js';
import { isPrinting, Pager } from '../ui/paging.js';
import { Box } from './field.js';
import { itemPages, peoplePages } from './focus.js';
import { handleGridKey } from './grid-keys.js';
import { MistakesRow } from './mistakes-row.js';
import { PointsRow } from './points.js';

function GridField({ cell, label, placeholder }: { cell: Cell; label: string; placeholder: string }) {
  const paste = (event: TargetedClipboardEvent<HTMLInputElement>) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\t\r\n]/.test(text.trimEnd())) return;
    event.preventDefault();
    void pasteInto(cell, text);
  };
  const text = textAt(draft.value, cell);
  const numeric = cell.row !== NAMES_ROW && cell.column !== NAME_COLUMN;
  // A text box would cut a long name short.
  if (isPrinting.value) return <p class={cell.column === NAME_COLUMN ? 'printed' : 'printed numeric'}>{text}</p>;
  return (
    <Box
      place={cell}
      label={label}
      placeholder={placeholder}
      numeric={numeric}
      // Not for values: some phones' number pads have no minus sign.
      inputMode={cell.column === COUNT_COLUMN ? 'numeric' : undefined}
      text={text}
      write={(typed) => fill(cell, [[typed]])}
      onKeyDown={(event) => handleGridKey(event, cell)}
      onPaste={paste}
    />
  );
}

function PersonHeading({ person }: { person: number }) {
  const name = personLabel(draft.value, person);
  return (
    <th scope="col" class="person-column">
      <span class="column-note">
        <span>
          <span class="wide-only">Worth to</span>
          <span class="narrow-only">Person</span>
          <span class="unseen"> {name}</span>
        </span>
        {draft.value.people.length > 1 && (
          <CloseButton label={`Remove ${name}`} onClick={() => edit(removePerson(person))} />
        )}
      </span>
      <GridField
        cell={{ row: NAMES_ROW, column: FIRST_PERSON_COLUMN + person }}
        label={`Name of person ${person + 1}`}
        placeholder="Name"
      />
    </th>
  );
}

function ItemRow({ row, people }: { row: number; people: readonly number[] }) {
  const item = itemLabel(draft.value, row);
  return (
    <tr>
      <td class="name-column" data-label="Item">
        <GridField
          cell={{ row, column: NAME_COLUMN }}
          label={`Name of item ${row + 1}`}
          placeholder="Name of the item"
        />
      </td>
      <td class="count-column" data-label="How many">
        <GridField cell={{ row, column: COUNT_COLUMN }} label={`How many: ${item}`} placeholder="" />
      </td>
      {people.map((person) => {
        const name = personLabel(draft.value, person);
        return (
          <td key={person} class="person-column" data-label={`To ${name}`}>
            <GridField
              cell={{ row, column: FIRST_PERSON_COLUMN + person }}
              label={`${item}: worth to ${name}`}
              placeholder="0"
            />
          </td>
        );
      })}
      <td class="remove-column">
        {draft.value.items.length > 1 && <CloseButton label={`Remove ${item}`} onClick={() => edit(removeItem(row))} />}
      </td>
    </tr>
  );
}

/** In characters: columns widen so that a count of twenty digits can be read whole. */
const widest = (texts: readonly string[]): number => Math.min(32, Math.max(...texts.map((text) => text.length)));

export function Grid() {
  const { people, items } = draft.value;
  const [rows, columns] = [itemPages.shown(items.length), peoplePages.shown(people.length)];
  const widths = {
    '--count-length': widest(rows.map((row) => items[row].count)),
    '--value-length': widest(rows.flatMap((row) => columns.map((person) => items[row].values[person]))),
  };
  return (
    <>
      <div class="pagers">
        <Pager paging={itemPages} total={items.length} noun="items" />
        <Pager paging={peoplePages} total={people.length} noun="people" />
      </div>
      <div class="scroller">
        <table
          class={Math.max(...Object.values(widths)) > 10 ? 'grid long-numbers' : 'grid'}
          style={widths}
          aria-label="Items, and what one of each is worth to each person"
        >
          <thead>
            <tr>
              <th scope="col" class="name-column">
                Item
              </th>
              <th scope="col" class="count-column">
                How many
              </th>
              {columns.map((person) => (
                <PersonHeading key={person} person={person} />
              ))}
              <td class="remove-column" />
            </tr>
            <MistakesRow row={NAMES_ROW} people={columns} />
          </thead>
          <tbody>
            {rows.map((row) => (
              <Fragment key={row}>
                <ItemRow row={row} people={columns} />
                <MistakesRow row={row} people={columns} />
              </Fragment>
            ))}
          </tbody>
          {division.value.showPoints && <PointsRow people={columns} />}
        </table>
      </div>
    </>
  );
}
