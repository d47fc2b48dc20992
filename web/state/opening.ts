// Bringing work in. Whatever is opened takes a place of its own on the shelf, and the user is told where the rest went.
import { type Division, type Job, titleOf } from '../model/draft.js';
import { ANSWER } from '../model/round-links.js';
import { emptyStarter, starter } from '../model/starters.js';
import { showDialog } from './dialog.js';
import { type Notice, notify, reportProblem } from './notice.js';
import { fromFragment, isShareFragment } from './share-link.js';
import { load, type Saved } from './shelf.js';
import { job, open, openId } from './work.js';

export function openBeside(next: Division, { text, details, actions = [] }: Omit<Notice, 'tone'>): void {
  const before = load(openId.value);
  if (!open(next)) return;
  scrollTo(0, 0);
  const isLeft = before !== null && before.id !== openId.value;
  const kept = isLeft ? ` Your earlier work, “${titleOf(before.division)}”, is kept under Saved.` : '';
  const wayBack = isLeft ? [{ label: 'Go back to it', run: () => reopen(before) }] : [];
  notify({ tone: 'info', text: text + kept, details, actions: [...actions, ...wayBack] });
}

/** As it is now on the shelf, where another tab may have changed it. */
export function reopen({ id, division }: Saved): void {
  if (!open(load(id)?.division ?? division, { id })) return;
  notify(null);
  showDialog(null);
}

/** A starter is saved once it is edited, so that looking round does not fill the shelf. */
function begin(next: Division): void {
  if (!open(next, { isKept: false })) return;
  notify(null);
  scrollTo(0, 0);
}

export const openStarter = (chosen: Job): void => begin(starter(chosen, navigator.language));
export const emptyTheExample = (): void => begin(emptyStarter(job.value, navigator.language));

export async function openLink(): Promise<void> {
  const fragment = location.hash;
  if (!isShareFragment(fragment) && !fragment.startsWith(ANSWER)) return;
  // Left in the address, the link would take the place of later edits at every reload.
  history.replaceState(null, '', location.pathname + location.search);
  if (fragment.startsWith(ANSWER)) return (await import('./round.js')).receiveLinks(fragment);
  const shared = await fromFragment(fragment).catch(reportProblem);
  if (shared) openBeside(shared, { text: `Opened “${titleOf(shared)}” from a link.` });
}
