import { useEffect, useMemo, useState } from 'preact/hooks';
import { type Division, describeDivision } from '../../src/report/division.js';
import { envyWords } from '../../src/report/division-words.js';
import type { Offer } from '../../src/report/offers.js';
import { type Arrangement, afterMove, type Move, moveWords } from '../model/moves.js';
import { reportProblem } from '../state/notice.js';
import { Bullets } from '../ui/bullets.js';
import { Icon } from '../ui/icon.js';
import { ask } from '../worker/client.js';
import { Bundles } from './bundles.js';
import { MoveForm } from './move-form.js';

interface Props {
  readonly offer: Offer;
  readonly division: Division;
}

function Consequences({ offer: { instance }, division: before, changed }: Props & { changed: Arrangement }) {
  const { allocation, money } = changed;
  const division = describeDivision(instance, allocation, {
    money,
    currency: before.currency,
    feasible: before.isFeasible,
  });
  const [checked, setChecked] = useState<{ changed: Arrangement; broken: string }>();
  useEffect(() => {
    const { places, currency } = before;
    ask((engine) => engine.brokenRule(instance, changed, { places, currency })).then(
      (broken) => setChecked({ changed, broken }),
      reportProblem,
    );
  }, [instance, changed, before]);
  const hasEnvy = division.envies.length > 0;
  return (
    <>
      <div role="status">
        {checked?.changed === changed && (
          <div class={`callout stack ${hasEnvy || checked.broken ? 'caution' : 'good'}`}>
            <strong>{hasEnvy ? 'Then there would be envy:' : 'Then nobody would envy anybody.'}</strong>
            <Bullets lines={division.envies.map((envy) => envyWords(division, envy))} />
            {checked.broken && <p>This would break a rule: {checked.broken}</p>}
          </div>
        )}
      </div>
      <Bundles division={division} />
    </>
  );
}

export function WhatIf({ offer, division }: Props) {
  const { instance, allocation, money } = offer;
  const [moves, setMoves] = useState<readonly Move[]>([]);
  const changed = useMemo(
    () => moves.reduce<Arrangement>((before, move) => afterMove(instance, before, move), { allocation, money }),
    [moves, instance, allocation, money],
  );
  return (
    <section class="card what-if" aria-labelledby="what-if">
      <h3 id="what-if">What if…?</h3>
      <p class="muted">
        Move things{money && ' or money'} between people and see who would envy whom. The result above stays as it is.
      </p>
      <MoveForm instance={instance} allocation={changed.allocation} onMove={(move) => setMoves([...moves, move])} />
      {moves.length > 0 && (
        <>
          <div class="row">
            <span>Moved: {moves.map((move) => moveWords(instance, move, division)).join('; ')}.</span>
            <button type="button" class="quiet" onClick={() => setMoves(moves.slice(0, -1))}>
              <Icon name="undo" /> Take back
            </button>
            <button type="button" class="quiet" onClick={() => setMoves([])}>
              Start again
            </button>
          </div>
          <Consequences offer={offer} division={division} changed={changed} />
        </>
      )}
    </section>
  );
}
