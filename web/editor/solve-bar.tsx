import { counted } from '../../src/problem/fields.js';
import { review, shownMistakes } from '../state/review.js';
import { progress, solve } from '../state/solving.js';
import { isSealed } from '../state/work.js';
import { goTo } from './focus.js';
import { roundStep } from './privacy.js';
import { Working } from './working.js';

export function divideOrShowMistake(): void {
  const mistake = review();
  if (mistake) goTo(mistake);
  else if (!progress.value) void solve();
}

export function SolveBar() {
  const { size } = shownMistakes.value;
  return (
    <div class="solve-bar row">
      <p class="to-mend" role="status">
        {size > 0 && `${counted(size, 'entry needs', 'entries need')} another look.`}
      </p>
      {progress.value ? (
        <Working {...progress.value} />
      ) : (
        <button type="button" class="primary" onClick={isSealed.value ? roundStep('sendOut') : divideOrShowMistake}>
          {isSealed.value ? 'Ask for the values' : 'Divide fairly'}
        </button>
      )}
    </div>
  );
}
