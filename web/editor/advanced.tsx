import { EFFICIENCY, FAIRNESS, OBJECTIVES } from '../../src/notions/table.js';
import { DEFAULT_CHOICES, type Draft, isBlank } from '../model/draft.js';
import { setChoices } from '../model/edits.js';
import { draft, edit } from '../state/work.js';
import { Fold, Pick } from '../ui/controls.js';
import { Field } from './field.js';
import { Graph } from './graph.js';
import { NotionList } from './notion-list.js';
import { PerPerson } from './per-person.js';

function summary({ choices, people, graph }: Draft, hasPlainFairness: boolean): string {
  const { fair, efficient, objective, timeLimit } = choices;
  const settings = [
    !hasPlainFairness && (fair.join(', ') || 'no fairness'),
    `${efficient.toSorted()}` !== `${DEFAULT_CHOICES.efficient}` && (efficient.join(', ') || 'no efficiency'),
    objective,
    people.some(({ capacity }) => !isBlank(capacity)) && 'capacities',
    graph && 'graph',
    timeLimit !== DEFAULT_CHOICES.timeLimit && `${timeLimit} s`,
  ];
  return settings.filter(Boolean).join(' · ');
}

const Objective = () => (
  <fieldset>
    <legend>Among the divisions that qualify, choose</legend>
    <Pick
      label="Objective"
      options={['any one', ...OBJECTIVES.map(({ form, meaning }) => `${form}: ${meaning}`)]}
      chosen={OBJECTIVES.findIndex(({ form }) => form === draft.value.choices.objective) + 1}
      onPick={(index) => edit(setChoices({ objective: OBJECTIVES[index - 1]?.form ?? '' }))}
    />
  </fieldset>
);

export const Advanced = ({ hasPlainFairness }: { hasPlainFairness: boolean }) => (
  <Fold
    title="Advanced"
    hint="Every notion, objectives, capacities, the graph"
    status={summary(draft.value, hasPlainFairness)}
  >
    <NotionList title="Fairness: all that you tick must hold" list="fair" entries={FAIRNESS} />
    <NotionList title="Efficiency: all that you tick must hold" list="efficient" entries={EFFICIENCY} />
    <Objective />
    <fieldset class="stack">
      <legend>The most copies that each person can take</legend>
      <PerPerson field="capacity" label="Capacity" placeholder="no limit" />
    </fieldset>
    <Graph />
    <fieldset class="setting">
      <legend>Time limit in seconds</legend>
      <Field
        place={{ field: 'timeLimit' }}
        label="Time limit in seconds"
        numeric
        text={draft.value.choices.timeLimit}
        write={(timeLimit) => setChoices({ timeLimit })}
      />
    </fieldset>
    <div class="row">
      <button type="button" onClick={() => edit(setChoices(DEFAULT_CHOICES))}>
        Back to the usual notions
      </button>
    </div>
  </Fold>
);
