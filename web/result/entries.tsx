import type { Entry } from '../../src/report/report.js';
import { Bullets } from '../ui/bullets.js';
import { Icon } from '../ui/icon.js';

/** A list from the report: the guarantees, or the summary. */
export const Entries = ({ entries }: { entries: readonly Entry[] }) => (
  <ul class="entries">
    {entries.map(({ mark, label, text, details = [] }, at) => (
      <li key={at} class={mark && (mark === 'yes' ? 'kept' : 'caution')}>
        {mark && <Icon name={mark === 'yes' ? 'check' : 'alert'} />}
        <div>
          {label && <strong>{label}. </strong>}
          {text}
          <Bullets lines={details} />
        </div>
      </li>
    ))}
  </ul>
);
