// Long lists are shown a page at a time, so that the size of the document does not grow with the instance.

import { signal } from '@preact/signals';
import { useState } from 'preact/hooks';

/** Paper has no buttons to turn pages with. */
export const isPrinting = signal(false);
const MOST_PRINTED = 500;

export class Paging {
  private readonly page = signal(0);

  constructor(readonly size: number) {}

  reveal(index: number): void {
    this.page.value = Math.floor(Math.max(index, 0) / this.size);
  }

  /** The indices on show, out of a list of `total`. */
  shown(total: number): number[] {
    if (isPrinting.value && total <= MOST_PRINTED) return [...Array(total).keys()];
    const lastPage = Math.max(0, Math.ceil(total / this.size) - 1);
    const first = Math.min(this.page.value, lastPage) * this.size;
    return Array.from({ length: Math.min(this.size, total - first) }, (_, offset) => first + offset);
  }
}

export function Pager({ paging, total, noun }: { paging: Paging; total: number; noun: string }) {
  const shown = paging.shown(total);
  if (shown.length === total) return null;
  const [first, next] = [shown[0], shown[0] + shown.length];
  return (
    <div class="pager">
      <button
        type="button"
        aria-label={`Previous ${noun}`}
        disabled={first === 0}
        onClick={() => paging.reveal(first - 1)}
      >
        ‹
      </button>
      <span aria-live="polite">
        {first + 1}–{next} of {total} {noun}
      </span>
      <button type="button" aria-label={`Next ${noun}`} disabled={next === total} onClick={() => paging.reveal(next)}>
        ›
      </button>
    </div>
  );
}

export const matches = (name: string, sought: string): boolean =>
  name.toLowerCase().includes(sought.trim().toLowerCase());

interface FinderProps {
  readonly label: string;
  readonly names: readonly string[];
  readonly onFound: (index: number) => void;
}

/** Finds a name as it is typed: the very name if there is one, or else the first that holds it. */
export function Finder({ label, names, onFound }: FinderProps) {
  const [isMissing, setMissing] = useState(false);
  const find = (sought: string) => {
    const same = names.findIndex((name) => name.length === sought.trim().length && matches(name, sought));
    const found = same >= 0 ? same : names.findIndex((name) => matches(name, sought));
    setMissing(found < 0);
    if (found >= 0) onFound(found);
  };
  return (
    <input
      type="text"
      class="finder"
      aria-label={label}
      aria-invalid={isMissing}
      placeholder={label}
      autocomplete="off"
      spellcheck={false}
      onInput={(event) => find(event.currentTarget.value)}
    />
  );
}
