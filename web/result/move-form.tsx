import { useState } from 'preact/hooks';
import { type Allocation, type Move, PILE } from '../../src/problem/allocation.js';
import type { Instance } from '../../src/problem/instance.js';
import { showCount } from '../../src/report/numbers.js';
import { heldAt, placeName, readMoved } from '../model/moves.js';
import { Pick } from '../ui/controls.js';

interface MoveFormProps {
  readonly instance: Instance;
  readonly allocation: Allocation;
  readonly onMove: (move: Move) => void;
}

const keptOrFirst = (wish: number, open: readonly number[]): number => (open.includes(wish) ? wish : open[0]);

/** Offers only moves that can be made, and stays as close as it can to what was last chosen. */
export function MoveForm({ instance, allocation, onMove }: MoveFormProps) {
  const [wish, setWish] = useState({ from: 0, to: 1, item: 0, copies: '1' });
  const places = [...instance.agents.keys(), PILE];
  const givers = places.filter((place) => heldAt(instance, allocation, place).some((copies) => copies > 0n));
  if (givers.length === 0) return <p>There is nothing to move.</p>;

  const from = keptOrFirst(wish.from, givers);
  const held = heldAt(instance, allocation, from);
  const items = [...held.keys()].filter((item) => held[item] > 0n);
  const takers = places.filter((place) => place !== from);
  const move = { from, to: keptOrFirst(wish.to, takers), item: keptOrFirst(wish.item, items) };
  const moved = readMoved(wish.copies, held[move.item]);

  const choice = (key: keyof typeof move, label: string, open: number[], nameOf: (option: number) => string) => (
    <div class="part">
      <span aria-hidden="true">{label}</span>
      <Pick
        label={label}
        options={open.map(nameOf)}
        chosen={open.indexOf(move[key])}
        onPick={(index) => setWish({ ...wish, ...move, [key]: open[index] })}
      />
    </div>
  );
  const submit = (event: Event) => {
    event.preventDefault();
    if ('value' in moved) onMove({ ...move, copies: moved.value.num });
  };
  return (
    <form class="move" onSubmit={submit}>
      {choice('from', 'From', givers, (place) => placeName(instance, place))}
      {choice('to', 'To', takers, (place) => placeName(instance, place))}
      {choice('item', 'What', items, (item) => `${instance.items[item]} (has ${showCount(held[item])})`)}
      <label class="part">
        <span>Copies</span>
        <input
          type="text"
          class="numeric"
          autocomplete="off"
          value={wish.copies}
          aria-invalid={'fault' in moved}
          aria-describedby="move-mistake"
          onInput={(event) => setWish({ ...wish, copies: event.currentTarget.value })}
        />
      </label>
      <button type="submit">Move</button>
      <span id="move-mistake" class="mistake">
        {'fault' in moved && moved.fault}
      </span>
    </form>
  );
}
