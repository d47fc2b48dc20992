import { useMemo, useState } from 'preact/hooks';
import { inadmissibility } from '../../src/notions/admissible.js';
import type { Allocation, Move } from '../../src/problem/allocation.js';
import type { Instance } from '../../src/problem/instance.js';
import { toProblem } from '../../src/problem/problem.js';
import { describeDivision } from '../../src/report/division.js';
import { envyWords } from '../../src/report/division-words.js';
import { showCount } from '../../src/report/numbers.js';
import { witnessWords } from '../../src/report/witness-words.js';
import { afterMove, placeName } from '../model/moves.js';
import { Bullets } from '../ui/bullets.js';
import { Icon } from '../ui/icon.js';
import { Bundles } from './bundles.js';
import { MoveForm } from './move-form.js';

interface Props {
  readonly instance: Instance;
  readonly allocation: Allocation;
}

const moveWords = (instance: Instance, { from, to, item, copies }: Move): string =>
  `${showCount(copies)} × ${instance.items[item]} from ${placeName(instance, from)} to ${placeName(instance, to)}`;

function Consequences({ instance, allocation }: Props) {
  const division = describeDivision(instance, allocation);
  const broken = inadmissibility(toProblem(instance, false), allocation);
  const hasEnvy = division.envies.length > 0;
  return (
    <>
      <div class={`callout stack ${hasEnvy || broken ? 'caution' : 'good'}`} role="status">
        <strong>{hasEnvy ? 'Then there would be envy:' : 'Then nobody would envy anybody.'}</strong>
        <Bullets lines={division.envies.map((envy) => envyWords(division, envy))} />
        {broken && <p>This would break a rule: {witnessWords(instance, broken).text}</p>}
      </div>
      <Bundles division={division} />
    </>
  );
}

export function WhatIf({ instance, allocation }: Props) {
  const [moves, setMoves] = useState<readonly Move[]>([]);
  const changed = useMemo(() => moves.reduce(afterMove, allocation), [moves, allocation]);
  return (
    <section class="card what-if" aria-labelledby="what-if">
      <h3 id="what-if">What if…?</h3>
      <p class="muted">Move things between people and see who would envy whom. The result above stays as it is.</p>
      <MoveForm instance={instance} allocation={changed} onMove={(move) => setMoves([...moves, move])} />
      {moves.length > 0 && (
        <>
          <div class="row">
            <span>Moved: {moves.map((move) => moveWords(instance, move)).join('; ')}.</span>
            <button type="button" class="quiet" onClick={() => setMoves(moves.slice(0, -1))}>
              <Icon name="undo" /> Take back
            </button>
            <button type="button" class="quiet" onClick={() => setMoves([])}>
              Start again
            </button>
          </div>
          <Consequences instance={instance} allocation={changed} />
        </>
      )}
    </section>
  );
}
