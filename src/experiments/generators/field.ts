import { AGENCIES, COURSES, PART_TIME, REVIEWERS, ROSTER, TIMETABLE, TRUCKS } from './capped.js';
import { APPRAISED, BANK_ACCOUNT, BUYOUT, RENT, WHOLE_HOUSE, WILL } from './estates.js';
import { type Model, ONE_COPY, valuedBy } from './model.js';
import { pointValues } from './values.js';

/** The jobs with their limits and money, at full size. */
export const FIELD_FAMILIES: Readonly<Record<string, Model>> = {
  trucks: TRUCKS,
  agencies: AGENCIES,
  roster: ROSTER,
  courses: COURSES,
  reviewers: REVIEWERS,
  'part-time': PART_TIME,
  timetable: TIMETABLE,
  buyout: BUYOUT,
  rent: RENT,
  'whole-house': WHOLE_HOUSE,
  appraised: APPRAISED,
  'bank-account': BANK_ACCOUNT,
  will: WILL,
  crowded: {
    agents: [12, 24],
    items: (agents) => [Math.round(2.2 * agents), 4 * agents],
    copies: ONE_COPY,
    draw: valuedBy(pointValues),
  },
};
