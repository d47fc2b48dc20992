import { itemLabels, personLabels, type Rule } from '../model/draft.js';
import { addRule, removeRule, setRule } from '../model/edits.js';
import { draft, edit } from '../state/work.js';
import { Fold, Pick } from '../ui/controls.js';
import { CloseButton, Icon } from '../ui/icon.js';
import { Pager } from '../ui/paging.js';
import { Field } from './field.js';
import { rulePages } from './focus.js';

const KINDS: readonly { kind: Rule['kind']; words: string }[] = [
  { kind: 'atLeast', words: 'must get at least' },
  { kind: 'never', words: 'cannot get' },
  { kind: 'atMost', words: 'can get at most' },
];

function RuleRow({ at }: { at: number }) {
  const rule = draft.value.rules[at];
  const name = `Rule ${at + 1}`;
  return (
    <li class="row rule">
      <Pick
        label={`${name}: person`}
        options={personLabels(draft.value)}
        chosen={rule.person}
        onPick={(person) => edit(setRule(at, { person }))}
      />
      <Pick
        label={`${name}: kind`}
        options={KINDS.map(({ words }) => words)}
        chosen={KINDS.findIndex(({ kind }) => kind === rule.kind)}
        onPick={(index) => edit(setRule(at, { kind: KINDS[index].kind }))}
      />
      {rule.kind !== 'never' && (
        <Field
          place={{ rule: at }}
          label={`${name}: how many`}
          numeric
          text={rule.copies}
          write={(copies) => setRule(at, { copies })}
        />
      )}
      <Pick
        label={`${name}: item`}
        options={itemLabels(draft.value)}
        chosen={rule.item}
        onPick={(item) => edit(setRule(at, { item }))}
      />
      <CloseButton label={`Remove rule ${at + 1}`} onClick={() => edit(removeRule(at))} />
    </li>
  );
}

function startRule(kind: Rule['kind']): void {
  edit(addRule(kind));
  rulePages.reveal(draft.value.rules.length - 1);
}

export function Rules() {
  const { length } = draft.value.rules;
  const status = length === 0 ? '' : `${length} ${length === 1 ? 'rule' : 'rules'}`;
  return (
    <Fold title="Must get, cannot get" hint="If something was promised, or is ruled out" status={status}>
      <p class="muted">These rules always hold, and whatever someone must get counts towards their share.</p>
      <Pager paging={rulePages} total={length} noun="rules" />
      {length > 0 && (
        <ul class="stack">
          {rulePages.shown(length).map((at) => (
            <RuleRow key={at} at={at} />
          ))}
        </ul>
      )}
      <div class="row">
        <button type="button" onClick={() => startRule('atLeast')}>
          <Icon name="plus" /> Someone must get…
        </button>
        <button type="button" onClick={() => startRule('never')}>
          <Icon name="plus" /> Someone cannot get…
        </button>
      </div>
    </Fold>
  );
}
