import { useState } from 'preact/hooks';
import { isPrinting } from './paging.js';

const AT_FIRST = 8;

export function Bullets({ lines }: { lines: readonly string[] }) {
  const [isOpen, setOpen] = useState(false);
  const shown = isOpen || isPrinting.value ? lines : lines.slice(0, AT_FIRST);
  if (lines.length === 0) return null;
  return (
    <>
      <ul class="bullets">
        {shown.map((line, at) => (
          <li key={at}>{line}</li>
        ))}
      </ul>
      {shown.length < lines.length && (
        <button type="button" class="quiet show-all" onClick={() => setOpen(true)}>
          Show all {lines.length}
        </button>
      )}
    </>
  );
}
