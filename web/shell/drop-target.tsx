import { useEffect, useState } from 'preact/hooks';
import { openFiles } from '../state/reading.js';

/** The whole window takes a file: one that is dropped beside a smaller target would replace the page. */
export function DropTarget() {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const follow = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover' || event.relatedTarget !== null);
      const files = [...event.dataTransfer.files];
      if (event.type === 'drop' && files.length > 0) void openFiles(files);
    };
    const kinds = ['dragover', 'dragleave', 'drop'] as const;
    const listening = new AbortController();
    for (const kind of kinds) addEventListener(kind, follow, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isOver && <div class="drop-target">Drop the file to open it</div>;
}
