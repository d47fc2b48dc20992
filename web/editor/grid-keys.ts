import type { TargetedKeyboardEvent } from 'preact';
import { type Cell, extrasOf, FIRST_PERSON_COLUMN, NAME_COLUMN, NAMES_ROW } from '../model/cells.js';
import { addItem } from '../model/edits.js';
import { draft, edit, redo, undo } from '../state/work.js';
import type { TextBox } from './field.js';
import { goTo } from './focus.js';

type KeyPress = TargetedKeyboardEvent<TextBox>;

/** Left and right move the caret first, and leave the cell only from its edge or when all of it is selected. */
function target({ key, shiftKey, currentTarget: input }: KeyPress, { row, column }: Cell): Cell | null {
  if (key === 'Enter') return { row: shiftKey ? row - 1 : row + 1, column };
  if (shiftKey) return null;
  if (key === 'ArrowUp') return { row: row - 1, column };
  if (key === 'ArrowDown') return { row: row + 1, column };
  if (key === 'ArrowLeft' && input.selectionStart === 0) return { row, column: column - 1 };
  if (key === 'ArrowRight' && input.selectionEnd === input.value.length) return { row, column: column + 1 };
  return null;
}

function exists({ row, column }: Cell): boolean {
  const { people, items, measures } = draft.value;
  const [first, extras] = row === NAMES_ROW ? [FIRST_PERSON_COLUMN, measures] : [NAME_COLUMN, extrasOf(draft.value)];
  const end = FIRST_PERSON_COLUMN + people.length + extras.length;
  return row >= NAMES_ROW && row < items.length && column >= first && column < end;
}

export function startNewItem(): void {
  edit(addItem);
  goTo({ row: draft.value.items.length - 1, column: NAME_COLUMN });
}

export function handleGridKey(event: KeyPress, cell: Cell): void {
  if (event.isComposing || event.altKey) return;
  if (event.ctrlKey || event.metaKey) {
    const letter = event.key.toLowerCase();
    if (letter !== 'z' && letter !== 'y') return;
    event.preventDefault();
    if (letter === 'y' || event.shiftKey) redo();
    else undo();
    return;
  }
  const next = target(event, cell);
  if (!next) return;
  event.preventDefault();
  if (exists(next)) goTo(next);
  else if (event.key === 'Enter' && next.row === draft.value.items.length) startNewItem();
}
