// What the page calls things in each job.
import type { Job } from './draft.js';

interface JobWords {
  readonly title: string;
  readonly summary: string;
  /** With its article. */
  readonly thing: string;
  readonly heading: string;
  readonly advice: string;
}

export const JOBS: Readonly<Record<Job, JobWords>> = {
  estate: {
    title: 'An estate with a house',
    summary: 'Belongings and a bank account. Whoever keeps the house can pay the others out, or it is sold.',
    thing: 'an item',
    heading: 'Item',
    advice:
      'Each heir says what one of each item is worth to them, in money. You need not agree. A bank account goes under “Cash to share”.',
  },
  rent: {
    title: 'Share the rent',
    summary: 'A room each, at rents that add up and that nobody would swap.',
    thing: 'a room',
    heading: 'Room',
    advice: 'Each person says what they would pay for each room. It helps to make the amounts add up to the rent.',
  },
  chores: {
    title: 'Chores or shifts',
    summary: 'Work that must be done, shared by how much each person minds it.',
    thing: 'a task',
    heading: 'Task',
    advice: 'Each person says how much they mind doing each task once, with a minus sign: say -1 to -10.',
  },
  seats: {
    title: 'Seats in courses',
    summary: 'Places that are short, one of each to a person, and none that clash.',
    thing: 'a course',
    heading: 'Course',
    advice: 'Give the number of seats in each course, and each person’s points for it: more for what they want more.',
  },
  supplies: {
    title: 'Supplies',
    summary: 'Pallets or stock by the hundred, among those who can only take so much.',
    thing: 'an item',
    heading: 'Item',
    advice: 'Each recipient says what one of each item is worth to them, in points. Their scales need not agree.',
  },
  other: {
    title: 'Something else',
    summary: 'An empty table, for anything that cannot be cut up.',
    thing: 'an item',
    heading: 'Item',
    advice:
      'Each person says what one of each item is worth to them, in money or in points. You need not agree. For a chore or a debt, use a minus sign.',
  },
};
