import { signal } from '@preact/signals';

export interface Notice {
  readonly tone: 'info' | 'problem';
  readonly text: string;
  readonly details?: readonly string[];
  readonly actions?: readonly { readonly label: string; readonly run: () => void }[];
}

/** The one message on show, until it is dismissed or another takes its place. */
export const notice = signal<Notice | null>(null);

export function notify(next: Notice | null): void {
  notice.value = next;
}

/** How the browsers say that code which loads on demand did not arrive. */
const NOT_LOADED = /dynamically imported module|importing a module script/i;

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.name !== 'TypeError' || !NOT_LOADED.test(error.message)) return error.message;
  return 'This needs a part of the page that could not be loaded. Check your connection, or that “evenhand serve” is still running, and reload the page.';
}

export const reportProblem = (error: unknown): void => notify({ tone: 'problem', text: messageOf(error) });
