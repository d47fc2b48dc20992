import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';

interface PickProps {
  readonly label: string;
  readonly options: readonly string[];
  readonly chosen: number;
  readonly onPick: (index: number) => void;
}

/** A choice by position, since two people or items may for the moment have the same name. */
export const Pick = ({ label, options, chosen, onPick }: PickProps) => (
  <select aria-label={label} value={chosen} onChange={(event) => onPick(Number(event.currentTarget.value))}>
    {options.map((option, index) => (
      <option key={index} value={index}>
        {option}
      </option>
    ))}
  </select>
);

interface CheckProps {
  readonly id?: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly children: ComponentChildren;
}

export const Check = ({ id, checked, onChange, children }: CheckProps) => (
  <label class="check">
    <input id={id} type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
    <span>{children}</span>
  </label>
);

interface FileButtonProps {
  readonly label: string;
  readonly accept: string;
  readonly multiple?: boolean;
  readonly onFiles: (files: File[]) => void;
}

export function FileButton({ label, accept, multiple, onFiles }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  const take = (picker: HTMLInputElement) => {
    const files = [...(picker.files ?? [])];
    // Emptied so that choosing the same file again, once mended, counts as a change.
    picker.value = '';
    if (files.length > 0) onFiles(files);
  };
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        accept={accept}
        multiple={multiple}
        hidden
        onChange={(event) => take(event.currentTarget)}
      />
    </>
  );
}

interface FoldProps {
  readonly title: string;
  /** Says what is set inside, so that nothing that shapes the result is hidden while the fold is shut. */
  readonly status?: string;
  readonly hint: string;
  readonly open?: boolean;
  readonly children: ComponentChildren;
}

export const Fold = ({ title, status, hint, open, children }: FoldProps) => (
  <details class="fold" open={open}>
    <summary>
      <span class="fold-title">{title}</span>
      <span class={status ? 'badge' : 'muted'}>{status || hint}</span>
    </summary>
    <div class="fold-body">{children}</div>
  </details>
);
