// The division that is open: every change goes through here, to be saved at once and to be open to undo.

import { batch, computed, type Signal, signal } from '@preact/signals';
import { type Division, type Draft, titleOf } from '../model/draft.js';
import type { Edit } from '../model/edits.js';
import { notationOf } from '../model/notation.js';
import { emptyStarter } from '../model/starters.js';
import { attempt, discard, load, readShelf, type Saved, save } from './shelf.js';

/** Per tab, so that each tab comes back to its own division after a reload. */
const OPEN_KEY = 'evenhand:open';
const UNDO_STEPS = 100;
const BLANK = emptyStarter('other', navigator.language);

const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

const isSame = (left: Division, right: Division): boolean => JSON.stringify(left) === JSON.stringify(right);

const lastOpen: Saved | undefined = load(attempt(() => sessionStorage.getItem(OPEN_KEY)) ?? '') ?? readShelf().saved[0];

export const openId = signal(lastOpen?.id ?? newId());
export const division = signal(lastOpen?.division ?? BLANK);
export const draft = computed(() => division.value.draft);
export const job = computed(() => division.value.job);
export const round = computed(() => division.value.round ?? null);
/** Whether the values are still each person's secret. */
export const isSealed = computed(() => round.value !== null && round.value.stage !== 'open');
export const currency = computed(() => division.value.currency.trim() || notationOf(draft.value).currency);
export const isUnsaved = signal(false);
/** Whether the choice of a job is on show, in place of the division. */
export const isAtStart = signal(lastOpen === undefined);

export function showStart(isShown: boolean): void {
  isAtStart.value = isShown;
}

const past = signal<readonly Draft[]>([]);
const undone = signal<readonly Draft[]>([]);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => undone.value.length > 0);
let lastField: string | undefined;

function store(next: Division): void {
  division.value = next;
  isUnsaved.value = !save(openId.value, next);
  attempt(() => sessionStorage.setItem(OPEN_KEY, openId.value));
}

export const amend = (change: Partial<Division>): void => store({ ...division.value, ...change });

/** Successive edits that name the same `field` are undone together. */
export function edit(change: Edit, field?: string): void {
  batch(() => {
    if (field === undefined || field !== lastField) past.value = [...past.value.slice(-UNDO_STEPS), draft.value];
    undone.value = [];
    lastField = field;
    amend({ draft: change(draft.value) });
  });
}

function step(from: Signal<readonly Draft[]>, to: Signal<readonly Draft[]>): void {
  const next = from.value.at(-1);
  if (!next) return;
  batch(() => {
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, draft.value];
    lastField = undefined;
    amend({ draft: next });
  });
}

export const undo = (): void => step(past, undone);
export const redo = (): void => step(undone, past);

function show(id: string, next: Division): void {
  batch(() => {
    past.value = [];
    undone.value = [];
    lastField = undefined;
    openId.value = id;
    division.value = next;
    isUnsaved.value = false;
  });
}

/** A change that cannot be undone, nor can those before it. */
export function startAfresh(change: Partial<Division>): void {
  batch(() => {
    show(openId.value, division.value);
    amend(change);
  });
}

const mayLeave = (): boolean =>
  !isUnsaved.value ||
  confirm(`This browser could not save “${titleOf(division.value)}”, so it will be lost. Go on all the same?`);

/** Opens a division beside the saved ones, or its saved twin if it has one. False if the user chose to stay. */
export function open(next: Division, { id, isKept = true }: { id?: string; isKept?: boolean } = {}): boolean {
  if (!mayLeave()) return false;
  show(id ?? readShelf().saved.find((each) => isSame(each.division, next))?.id ?? newId(), next);
  if (isKept) store(next);
  showStart(false);
  return true;
}

export function remove(id: string): void {
  discard(id);
  if (id !== openId.value) return;
  const [latest] = readShelf().saved;
  show(latest?.id ?? newId(), latest?.division ?? BLANK);
  if (!latest) showStart(true);
}

/** Without this, a tab left open would write its older copy over what was typed in another. */
export function followOtherTabs(): void {
  // What could not be saved exists nowhere else.
  const saved = isUnsaved.value ? null : load(openId.value);
  if (saved && !isSame(saved.division, division.value)) show(saved.id, saved.division);
}
