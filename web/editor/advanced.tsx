import { EFFICIENCY, FAIRNESS, OBJECTIVES } from '../../src/notions/table.js';
import { DEFAULT_CHOICES, type Draft, isBlank } from '../model/draft.js';
import { setChoices, setDecimal } from '../model/edits.js';
import { draft, edit } from '../state/work.js';
import { Check, Fold, Pick } from '../ui/controls.js';
import { Field } from './field.js';
import { Graph } from './graph.js';
import { NotionList } from './notion-list.js';

function summary({ choices, graph, decimal }: Draft, hasPlainFairness: boolean): string {
  const { fair, efficient, objective, timeLimit, gap, polish } = choices;
  const settings = [
    !hasPlainFairness && (fair.join(', ') || 'no fairness'),
    `${efficient.filter((name) => name !== 'complete')}` !== 'pareto' && (efficient.join(', ') || 'no efficiency'),
    objective,
    objective ? !isBlank(gap) && `gap ${gap}` : !polish && 'first found',
    decimal.chosen && `decimal ${decimal.chosen}`,
    graph && 'graph',
    timeLimit !== DEFAULT_CHOICES.timeLimit && `${timeLimit} s`,
  ];
  return settings.filter(Boolean).join(' · ');
}

function Objective() {
  const { objective, gap, polish } = draft.value.choices;
  return (
    <fieldset class="stack">
      <legend>Among the divisions that qualify, choose</legend>
      <Pick
        label="Objective"
        options={['any one', ...OBJECTIVES.map(({ form, meaning }) => `${form}: ${meaning}`)]}
        chosen={OBJECTIVES.findIndex(({ form }) => form === objective) + 1}
        onPick={(index) => edit(setChoices({ objective: OBJECTIVES[index - 1]?.form ?? '' }))}
      />
      {objective ? (
        <div class="row setting">
          Settle for one that is within
          <Field
            place={{ field: 'gap' }}
            label="Gap"
            placeholder="0%"
            numeric
            text={gap}
            write={(text) => setChoices({ gap: text })}
          />
          of the best. Even 0.1% can save much time.
        </div>
      ) : (
        <Check checked={polish} onChange={(on) => edit(setChoices({ polish: on }))}>
          Spend a moment on improving it: less envy, then more for the worst off
        </Check>
      )}
    </fieldset>
  );
}

const MARKS = [null, 'point', 'comma'] as const;

const DecimalMark = () => (
  <fieldset>
    <legend>How numbers are written</legend>
    <Pick
      label="How numbers are written"
      options={['work it out', '1,200.50', '1.200,50']}
      chosen={MARKS.indexOf(draft.value.decimal.chosen)}
      onPick={(index) => edit(setDecimal(MARKS[index]))}
    />
  </fieldset>
);

export const Advanced = ({ hasPlainFairness }: { hasPlainFairness: boolean }) => (
  <Fold
    title="Advanced"
    hint="Every notion, objectives, the graph, the time limit"
    status={summary(draft.value, hasPlainFairness)}
  >
    <NotionList title="Fairness: all that you tick must hold" list="fair" entries={FAIRNESS} />
    <NotionList title="Efficiency: all that you tick must hold" list="efficient" entries={EFFICIENCY} />
    <Objective />
    <Graph />
    <DecimalMark />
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
