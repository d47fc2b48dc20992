import { signal } from '@preact/signals';

type DialogName = 'reading' | 'saved' | 'share' | 'verify';

export const shownDialog = signal<DialogName | null>(null);

export function showDialog(name: DialogName | null): void {
  shownDialog.value = name;
}
