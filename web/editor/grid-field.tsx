import type { TargetedClipboardEvent } from 'preact';
import { type Cell, COUNT_COLUMN, fill, NAME_COLUMN, NAMES_ROW, textAt } from '../model/cells.js';
import { pasteInto } from '../state/reading.js';
import { draft } from '../state/work.js';
import { isPrinting } from '../ui/paging.js';
import { Box, type TextBox } from './field.js';
import { handleGridKey } from './grid-keys.js';

export function GridField({ cell, label, placeholder }: { cell: Cell; label: string; placeholder: string }) {
  const paste = (event: TargetedClipboardEvent<TextBox>) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\t\r\n]/.test(text.trimEnd())) return;
    event.preventDefault();
    void pasteInto(cell, text);
  };
  const text = textAt(draft.value, cell);
  const numeric = cell.row !== NAMES_ROW && cell.column !== NAME_COLUMN;
  // A text box would cut a long number short.
  if (isPrinting.value) return <p class={cell.column === NAME_COLUMN ? 'printed' : 'printed numeric'}>{text}</p>;
  return (
    <Box
      place={cell}
      label={label}
      placeholder={placeholder}
      numeric={numeric}
      // Not for values: some phones' number pads have no minus sign.
      inputMode={cell.column === COUNT_COLUMN ? 'numeric' : undefined}
      text={text}
      write={(typed) => fill(cell, [[typed]])}
      onKeyDown={(event) => handleGridKey(event, cell)}
      onPaste={paste}
    />
  );
}
