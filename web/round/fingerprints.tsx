import { useMemo } from 'preact/hooks';
import type { Instance } from '../../src/problem/instance.js';
import { NO_FINGERPRINT } from '../../src/report/report.js';
import type { Round } from '../model/draft.js';
import { fingerprintsFor } from '../state/round.js';
import { useAwaited } from '../ui/awaited.js';
import { Bullets } from '../ui/bullets.js';

const printsOf = (parts: readonly [Instance, Round]) => fingerprintsFor(...parts);

export function Fingerprints({ instance, round }: { instance: Instance; round: Round }) {
  const prints =
    useAwaited(
      useMemo(() => [instance, round] as const, [instance, round]),
      printsOf,
    ) ?? [];
  const altered = prints.filter(({ fingerprint }) => fingerprint === null);
  return (
    <section class="card fingerprints" aria-labelledby="fingerprints">
      <h3 id="fingerprints">Fingerprints</h3>
      <p class="muted">They are in the report too. Each person can see that theirs is the one that they announced.</p>
      {altered.length > 0 && (
        <div class="callout caution">
          <Bullets lines={altered.map(({ name }) => `${name}. ${NO_FINGERPRINT}.`)} />
        </div>
      )}
      <Bullets lines={prints.flatMap(({ name, fingerprint }) => (fingerprint ? `${name}: ${fingerprint}` : []))} />
    </section>
  );
}
