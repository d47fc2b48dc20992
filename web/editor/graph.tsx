import { useSignal } from '@preact/signals';
import { personLabel } from '../model/draft.js';
import { setArc } from '../model/edits.js';
import { draft, edit } from '../state/work.js';
import { Check, Pick } from '../ui/controls.js';

function Arcs({ arcs }: { arcs: readonly (readonly number[])[] }) {
  const chosen = useSignal(0);
  const names = draft.value.people.map((_, person) => personLabel(draft.value, person));
  const from = Math.min(chosen.value, names.length - 1);
  const seen = new Set(arcs.filter((arc) => arc[0] === from).map((arc) => arc[1]));
  return (
    <div class="row">
      <Pick
        label="Person who sees"
        options={names}
        chosen={from}
        onPick={(person) => {
          chosen.value = person;
        }}
      />
      <span>sees</span>
      {names.map(
        (name, to) =>
          to !== from && (
            <Check key={to} checked={seen.has(to)} onChange={(present) => edit(setArc(from, to, present))}>
              {name}
            </Check>
          ),
      )}
    </div>
  );
}

export function Graph() {
  const { graph } = draft.value;
  return (
    <fieldset>
      <legend>Who sees whom</legend>
      <Check checked={graph !== null} onChange={(on) => edit((before) => ({ ...before, graph: on ? [] : null }))}>
        Use a graph. The <code>graph-</code> notions compare and trade only with the people whom one sees.
      </Check>
      {graph && <Arcs arcs={graph} />}
    </fieldset>
  );
}
