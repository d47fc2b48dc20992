// A person's answers stay in their browser, so that they can come back to send the reply whose fingerprint they announced.
import * as v from 'valibot';
import type { Invitation } from '../../src/round/documents.js';
import { attempt } from '../state/shelf.js';
import { type Answers, answersSchema } from './answers.js';

const keyOf = ({ round, person }: Invitation): string => `evenhand:answers:${round}:${person}`;

/** `isFinished` holds only for the list that it was said of. */
export function loadAnswers(invitation: Invitation): Answers | null {
  return attempt(() => {
    const { list, ...answers } = JSON.parse(localStorage.getItem(keyOf(invitation)) ?? '');
    const isSameList = JSON.stringify(list) === JSON.stringify(invitation.list);
    return v.parse(answersSchema, { ...answers, isFinished: isSameList && answers.isFinished });
  });
}

/** Whether the browser took them. */
export const keepAnswers = (invitation: Invitation, answers: Answers): boolean =>
  attempt(() => localStorage.setItem(keyOf(invitation), JSON.stringify({ ...answers, list: invitation.list }))) !==
  null;

export const forgetAnswers = (invitation: Invitation): void =>
  void attempt(() => localStorage.removeItem(keyOf(invitation)));
