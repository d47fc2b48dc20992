// Whether the values are typed into the table, or each person gives their own.
import { reportProblem } from '../state/notice.js';
import { round } from '../state/work.js';
import { Icon } from '../ui/icon.js';

export const roundStep = (step: 'startRound' | 'leaveRound' | 'sendOut') => () =>
  import('../state/round.js').then((steps) => steps[step](), reportProblem);

const WORDS = {
  none: 'Whoever sees the others’ numbers can bend their own.',
  listing: 'Private round: list the things and the people. Each person will give their own values.',
  open: 'These values were given in private. If you change somebody’s, the report says so in place of their fingerprint.',
};

export function Privacy() {
  const stage = round.value?.stage ?? 'none';
  if (stage === 'collecting') return null;
  return (
    <div class="privacy row">
      <p class="private small">
        <Icon name="lock" /> {WORDS[stage]}
      </p>
      {stage !== 'open' && (
        <button type="button" onClick={roundStep(stage === 'none' ? 'startRound' : 'leaveRound')}>
          {stage === 'none' ? 'Ask each person in private' : 'Type the values here instead'}
        </button>
      )}
    </div>
  );
}
