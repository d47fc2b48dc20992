import type { TargetedClipboardEvent, TargetedInputEvent, TargetedKeyboardEvent } from 'preact';
import type { Edit } from '../model/edits.js';
import { fieldId, type Place } from '../model/places.js';
import { shownMistakes } from '../state/review.js';
import { edit } from '../state/work.js';

export type TextBox = HTMLInputElement | HTMLTextAreaElement;

interface FieldProps {
  readonly place: Place;
  readonly label: string;
  readonly text: string;
  readonly write: (text: string) => Edit;
  readonly placeholder?: string;
  readonly numeric?: boolean;
  readonly inputMode?: 'numeric';
  readonly onKeyDown?: (event: TargetedKeyboardEvent<TextBox>) => void;
  readonly onPaste?: (event: TargetedClipboardEvent<TextBox>) => void;
}

/** A text box of the draft, marked if it holds a mistake. A `MistakeNote` must stand near it to say which. */
export function Box({ place, label, text, write, numeric, ...rest }: FieldProps) {
  const id = fieldId(place);
  const mistake = shownMistakes.value.get(id);
  const shared = {
    ...rest,
    id,
    value: text,
    autocomplete: 'off',
    // Some browsers send spell-checked text to a server.
    spellcheck: false,
    'aria-label': label,
    'aria-invalid': mistake !== undefined,
    'aria-describedby': mistake && `${id}_mistake`,
    onInput: (event: TargetedInputEvent<TextBox>) => edit(write(event.currentTarget.value.replaceAll('\n', '')), id),
  };
  if (numeric) return <input {...shared} type="text" class="numeric" />;
  // A name wraps. An unseen copy of it gives the box its height.
  return (
    <span class="wrapping" data-text={text || rest.placeholder}>
      <textarea {...shared} rows={1} />
    </span>
  );
}

export function MistakeNote({ place, about }: { place: Place; about?: string }) {
  const id = fieldId(place);
  const mistake = shownMistakes.value.get(id);
  if (!mistake) return null;
  return (
    <span id={`${id}_mistake`} class="mistake">
      {about && <strong>{about}: </strong>}
      {mistake.text}
    </span>
  );
}

export const Field = (props: FieldProps) => (
  <span class="field">
    <Box {...props} />
    <MistakeNote place={props.place} />
  </span>
);
