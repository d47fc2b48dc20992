import { Fragment } from 'preact';
import {
  COUNT_COLUMN,
  type Extra,
  extrasOf,
  FIRST_PERSON_COLUMN,
  NAME_COLUMN,
  NAMES_ROW,
  textAt,
} from '../model/cells.js';
import { itemLabel, personLabel } from '../model/draft.js';
import { removeItem, removePerson } from '../model/edits.js';
import { JOBS } from '../model/jobs.js';
import { draft, edit, isSealed, job } from '../state/work.js';
import { CloseButton } from '../ui/icon.js';
import { itemPages, peoplePages } from './focus.js';
import { GridField } from './grid-field.js';
import { GridFoot } from './grid-foot.js';
import { GridPagers } from './grid-pagers.js';
import { MistakesRow } from './mistakes-row.js';

/** The people and the extra columns on show. */
export interface Columns {
  readonly people: readonly number[];
  readonly extras: readonly Extra[];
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

const ExtraHeading = ({ column, label, measure }: Extra) =>
  measure === undefined ? (
    <th scope="col" class="extra-column fixed">
      {label}
    </th>
  ) : (
    <th scope="col" class="extra-column">
      <span class="column-note">For limits</span>
      <GridField cell={{ row: NAMES_ROW, column }} label={`Name of size ${measure + 1}`} placeholder="Size" />
    </th>
  );

function ItemRow({ row, people, extras }: { row: number } & Columns) {
  const item = itemLabel(draft.value, row);
  const { heading } = JOBS[job.value];
  return (
    <tr>
      <td class="name-column" data-label={heading}>
        <GridField
          cell={{ row, column: NAME_COLUMN }}
          label={`Name of item ${row + 1}`}
          placeholder={`Name of the ${heading.toLowerCase()}`}
        />
      </td>
      <td class="count-column" data-label="How many">
        <GridField cell={{ row, column: COUNT_COLUMN }} label={`How many: ${item}`} placeholder="" />
      </td>
      {people.map((person) => {
        const name = personLabel(draft.value, person);
        if (isSealed.value)
          return (
            <td key={person} class="person-column locked">
              private
            </td>
          );
        return (
          <td key={person} class="person-column" data-label={`To ${name}`}>
            <GridField
              cell={{ row, column: FIRST_PERSON_COLUMN + person }}
              label={`${item}: worth to ${name}`}
              placeholder={draft.value.blankIsBanned ? 'cannot' : '0'}
            />
          </td>
        );
      })}
      {extras.map(({ column, label, measure }) => (
        <td key={column} class="extra-column" data-label={label}>
          <GridField
            cell={{ row, column }}
            label={`${label}: ${item}`}
            placeholder={measure === undefined ? 'no sale' : '0'}
          />
        </td>
      ))}
      <td class="remove-column">
        {draft.value.items.length > 1 && <CloseButton label={`Remove ${item}`} onClick={() => edit(removeItem(row))} />}
      </td>
    </tr>
  );
}

/** In characters: columns widen so that a count of twenty digits can be read whole. */
const widest = (rows: readonly number[], columns: readonly number[]): number =>
  Math.min(
    32,
    Math.max(...rows.flatMap((row) => columns.map((column) => textAt(draft.value, { row, column }).length))),
  );

export function Grid() {
  const { people, items } = draft.value;
  const rows = itemPages.shown(items.length);
  const columns = { people: peoplePages.shown(people.length), extras: extrasOf(draft.value) };
  const amounts = [
    ...columns.people.map((at) => FIRST_PERSON_COLUMN + at),
    ...columns.extras.map(({ column }) => column),
  ];
  const widths = { '--count-length': widest(rows, [COUNT_COLUMN]), '--value-length': widest(rows, amounts) };
  return (
    <>
      <GridPagers />
      <div class="scroller">
        <table
          class={Math.max(...Object.values(widths)) > 10 ? 'grid long-numbers' : 'grid'}
          style={widths}
          aria-label="Items, and what one of each is worth to each person"
        >
          <thead>
            <tr>
              <th scope="col" class="name-column fixed">
                {JOBS[job.value].heading}
              </th>
              <th scope="col" class="count-column fixed">
                How many
              </th>
              {columns.people.map((person) => (
                <PersonHeading key={person} person={person} />
              ))}
              {columns.extras.map((extra) => (
                <ExtraHeading key={extra.column} {...extra} />
              ))}
              <td class="remove-column" />
            </tr>
            <MistakesRow row={NAMES_ROW} {...columns} />
          </thead>
          <tbody>
            {rows.map((row) => (
              <Fragment key={row}>
                <ItemRow row={row} {...columns} />
                <MistakesRow row={row} {...columns} />
              </Fragment>
            ))}
          </tbody>
          <GridFoot {...columns} />
        </table>
      </div>
    </>
  );
}
