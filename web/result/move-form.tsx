import { useState } from 'preact/hooks';
import { type Allocation, PILE } from '../../src/problem/allocation.js';
import type { Instance } from '../../src/problem/instance.js';
import { showCount } from '../../src/report/numbers.js';
import { heldAt, MONEY, type Move, placeName, readMoved, readPaid } from '../model/moves.js';
import { numbersOf } from '../model/numbers.js';
import { draft } from '../state/work.js';
import { Pick } from '../ui/controls.js';

interface MoveFormProps {
  readonly instance: Instance;
  readonly allocation: Allocation;
  readonly onMove: (move: Move) => void;
}

const keptOrFirst = (wish: number, open: readonly number[]): number => (open.includes(wish) ? wish : open[0]);

/** Offers only moves that can be made, and stays as close as it can to what was last chosen. */
export function MoveForm({ instance, allocation, onMove }: MoveFormProps) {
  const [wish, setWish] = useState({ from: 0, to: 1, item: 0, amount: '1' });
  const places = [...instance.agents.keys(), PILE];
  const canPay = (place: number): boolean => instance.money !== null && place !== PILE && instance.agents.length > 1;
  const givers = places.filter(
    (place) => canPay(place) || heldAt(instance, allocation, place).some((copies) => copies > 0n),
  );
  if (givers.length === 0) return <p>There is nothing to move.</p>;

  const from = keptOrFirst(wish.from, givers);
  const held = heldAt(instance, allocation, from);
  const items = [...[...held.keys()].filter((item) => held[item] > 0n), ...(canPay(from) ? [MONEY] : [])];
  const item = keptOrFirst(wish.item, items);
  const takers = places.filter((place) => place !== from && (item !== MONEY || place !== PILE));
  const move = { from, to: keptOrFirst(wish.to, takers), item };
  const numbers = numbersOf(draft.peek());
  const unit = item === MONEY ? instance.money?.unit : undefined;
  const moved = unit ? readPaid(numbers, wish.amount, unit) : readMoved(numbers, wish.amount, held[item]);
  const itemName = (each: number) =>
    each === MONEY ? 'Money' : `${instance.items[each]} (has ${showCount(held[each])})`;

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
    if ('value' in moved) onMove({ ...move, amount: moved.value });
  };
  return (
    <form class="move" onSubmit={submit}>
      {choice('from', 'From', givers, (place) => placeName(instance, place))}
      {choice('to', 'To', takers, (place) => placeName(instance, place, item))}
      {choice('item', 'What', items, itemName)}
      <label class="part">
        <span>{unit ? 'Amount' : 'Copies'}</span>
        <input
          type="text"
          class="numeric"
          autocomplete="off"
          value={wish.amount}
          aria-invalid={'fault' in moved}
          aria-describedby="move-mistake"
          onInput={(event) => setWish({ ...wish, amount: event.currentTarget.value })}
        />
      </label>
      <button type="submit">Move</button>
      <span id="move-mistake" class="mistake">
        {'fault' in moved && moved.fault}
      </span>
    </form>
  );
}
