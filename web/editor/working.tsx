import type { Progress } from '../../src/api/result.js';
import { cancel, isStopping } from '../state/solving.js';

const PHASES: Readonly<Record<Progress['phase'], string>> = {
  searching: 'Searching',
  optimising: 'Looking for the best',
  alternative: 'Looking for the next best',
  certifying: 'Writing the proof',
  checking: 'Checking',
};

export const Working = ({ phase, seconds }: Progress) => (
  <div class="working">
    <progress aria-label="Working" />
    <span>
      <span role="status">{isStopping.value ? 'Stopping' : PHASES[phase]}…</span>{' '}
      <span class="muted">{Math.floor(seconds)}&nbsp;s</span>
    </span>
    <button type="button" disabled={isStopping.value} onClick={cancel}>
      Cancel
    </button>
  </div>
);
