import { useMemo } from 'preact/hooks';
import { type LinePreview, type Preview, ROLE_WORDS, ROLES_IN, type Role } from '../../src/formats/roles.js';
import { withoutFlags } from '../model/without-flags.js';
import { attempt, readWith } from '../state/reading.js';
import { Pick } from '../ui/controls.js';
import { Pager, Paging } from '../ui/paging.js';

const PER_PAGE = 12;
const MOST_DOUBTS = 6;
const MOST_CELLS = 4;

interface LineProps {
  readonly kind: 'column' | 'row';
  readonly roles: readonly Role[];
}

const headingOf = (kind: string, { heading, key }: LinePreview): string => heading || `${kind} ${key.slice(1)}`;

function setRole(kind: LineProps['kind'], { key }: LinePreview, role: Role): void {
  const option = `${kind}s` as const;
  readWith({ [option]: { ...attempt.value.options[option], [key]: role } });
}

function RolePick({ kind, roles, line, label }: LineProps & { line: LinePreview; label: string }) {
  const offered = roles.includes(line.role) ? roles : [line.role, ...roles];
  return (
    <Pick
      label={`${label} ${headingOf(kind, line)}`}
      options={offered.map((role) => ROLE_WORDS[role])}
      chosen={offered.indexOf(line.role)}
      onPick={(index) => setRole(kind, line, offered[index])}
    />
  );
}

function Lines({ title, lines, ...props }: LineProps & { title: string; lines: readonly LinePreview[] }) {
  const paging = useMemo(() => new Paging(PER_PAGE), []);
  if (lines.length === 0) return null;
  const { kind } = props;
  return (
    <section class="stack">
      <h3>{title}</h3>
      <Pager paging={paging} total={lines.length} noun={`${kind}s`} />
      <ul class={`lines ${kind}s`}>
        {paging.shown(lines.length).map((at) => {
          const line = lines[at];
          return (
            <li key={line.key} class={line.doubt ? 'doubted' : line.role === 'ignore' ? 'ignored' : undefined}>
              <RolePick {...props} line={line} label={`Role of ${kind}`} />
              <strong>{headingOf(kind, line)}</strong>
              <span class="cells">
                {line.cells.slice(0, MOST_CELLS).map((cell, place) => (
                  <span key={place}>{cell}</span>
                ))}
              </span>
            </li>
          );
        })}
      </ul>
    </section>
  );
}

/** Choosing the role that it already has would be no change, so there is a button for that. */
const Doubt = ({ line, ...props }: LineProps & { line: LinePreview }) => (
  <li class="doubt row">
    <p>
      <strong>{headingOf(props.kind, line)}:</strong> {withoutFlags(line.doubt ?? '')}
    </p>
    <RolePick {...props} line={line} label="Settle" />
    <button type="button" onClick={() => setRole(props.kind, line, line.role)}>
      That is right
    </button>
  </li>
);

export function PreviewOfTable({ preview: { layout, columns, rows } }: { preview: Preview }) {
  const { column, row } = ROLES_IN[layout];
  const doubted = [
    ...columns.map((line) => ({ kind: 'column' as const, roles: column, line })),
    ...rows.map((line) => ({ kind: 'row' as const, roles: row, line })),
  ].filter(({ line }) => line.doubt);
  return (
    <>
      {doubted.length > 0 && (
        <ul class="callout caution stack">
          {doubted.slice(0, MOST_DOUBTS).map((doubt) => (
            <Doubt key={doubt.kind + doubt.line.key} {...doubt} />
          ))}
        </ul>
      )}
      <Lines title="What each column is" kind="column" roles={column} lines={columns} />
      <Lines title="The first rows, and those that are special" kind="row" roles={row} lines={rows} />
    </>
  );
}
