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

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const reportProblem = (error: unknown): void => notify({ tone: 'problem', text: messageOf(error) });
