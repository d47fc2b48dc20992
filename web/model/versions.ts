// Stored divisions of every version, brought up to the present one.
import * as v from 'valibot';
import {
  DEFAULT_CHOICES,
  type Division,
  divisionSchema,
  newItem,
  newPerson,
  plainDraft,
  toDivision,
  VERSION,
} from './draft.js';

const part = v.looseObject({});
const version1 = v.looseObject({
  draft: v.looseObject({ people: v.array(part), items: v.array(part), choices: part }),
});

/** Version 2 only added fields. They get the values under which nothing changes. */
function fromVersion1(stored: unknown): unknown {
  const { draft, ...division } = v.parse(version1, stored);
  const empty = plainDraft([], []);
  return {
    ...toDivision('', empty),
    ...division,
    draft: {
      ...empty,
      ...draft,
      people: draft.people.map((person) => ({ ...newPerson(), ...person })),
      items: draft.items.map((item) => ({ ...newItem(0), ...item })),
      choices: { ...DEFAULT_CHOICES, ...draft.choices },
    },
  };
}

/** Throws if it is damaged, or of a version that this release does not know. */
export function readStored(version: number, stored: unknown): Division {
  if (version !== 1 && version !== VERSION) throw new RangeError(`There is no version ${version}.`);
  return v.parse(divisionSchema, version === 1 ? fromVersion1(stored) : stored, { abortEarly: true });
}
