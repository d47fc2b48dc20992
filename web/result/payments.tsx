import type { Division } from '../../src/report/division.js';
import { potWords, transferWords } from '../../src/report/money-words.js';
import { Bullets } from '../ui/bullets.js';

/** What is sold, and who pays whom. */
export function Payments({ division }: { division: Division }) {
  const transfers = division.settlement?.transfers.map((transfer) => transferWords(division, transfer)) ?? [];
  const pot = potWords(division);
  if (pot.length + transfers.length === 0) return null;
  return (
    <div class="payments stack">
      <h4>{division.settlement?.sales.length ? 'What is sold, and who gets the money' : 'Who pays whom'}</h4>
      {pot.length > 0 && <p>{pot.join(' ')}</p>}
      <Bullets lines={transfers} />
    </div>
  );
}
