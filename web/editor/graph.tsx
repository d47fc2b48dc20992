import { personLabels } from '../model/draft.js';
import { setArc } from '../model/edits.js';
import { fieldId } from '../model/places.js';
import { draft, edit } from '../state/work.js';
import { Check } from '../ui/controls.js';
import { Pager } from '../ui/paging.js';
import { MistakeNote } from './field.js';
import { peoplePages } from './focus.js';

const PLACE = { field: 'graph' } as const;

function Arcs({ arcs }: { arcs: readonly (readonly number[])[] }) {
  const names = personLabels(draft.value);
  return (
    <>
      <Pager paging={peoplePages} total={names.length} noun="people" />
      {peoplePages.shown(names.length).map((from) => {
        const seen = new Set(arcs.filter((arc) => arc[0] === from).map((arc) => arc[1]));
        return (
          <fieldset key={from} class="row arcs">
            <legend>{names[from]} sees</legend>
            {names.map(
              (name, to) =>
                to !== from && (
                  <Check key={to} checked={seen.has(to)} onChange={(present) => edit(setArc(from, to, present))}>
                    {name}
                  </Check>
                ),
            )}
          </fieldset>
        );
      })}
    </>
  );
}

export function Graph() {
  const { graph } = draft.value;
  return (
    <fieldset>
      <legend>Who sees whom</legend>
      <Check
        id={fieldId(PLACE)}
        checked={graph !== null}
        onChange={(on) => edit((before) => ({ ...before, graph: on ? [] : null }))}
      >
        Use a graph. The <code>graph-</code> notions compare and trade only with the people whom one sees.
      </Check>
      <MistakeNote place={PLACE} />
      {graph && <Arcs arcs={graph} />}
    </fieldset>
  );
}
