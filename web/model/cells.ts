// The grid as rows and columns of text.
import { type Draft, type Item, isBlank, measureLabel } from './draft.js';
import { commonText, type Edit, grownTo } from './edits.js';

/** Row -1 holds the headings. Column 0 holds the items' names and 1 the counts; then come the values, and the extras. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

export const NAMES_ROW = -1;
export const NAME_COLUMN = 0;
export const COUNT_COLUMN = 1;
export const FIRST_PERSON_COLUMN = 2;

/** A column after the people's: one of the draft's measures, or else the sale prices. */
export interface Extra {
  readonly column: number;
  readonly label: string;
  readonly measure?: number;
}

const firstExtraColumn = ({ people }: Draft): number => FIRST_PERSON_COLUMN + people.length;

/** Rooms are not for sale: there is rent to pay, and one thing for each. */
function hasSales(draft: Draft): boolean {
  const isRent = draft.money?.isOwed && commonText(draft, 'capacity') === '1';
  return draft.money !== null && !(isRent && draft.items.every(({ salePrice }) => isBlank(salePrice)));
}

export function extrasOf(draft: Draft): Extra[] {
  const sizes = draft.measures.map((_, measure) => ({ label: measureLabel(draft, measure), measure }));
  const extras = hasSales(draft) ? [...sizes, { label: 'Sale price' }] : sizes;
  return extras.map((extra, at) => ({ ...extra, column: firstExtraColumn(draft) + at }));
}

export function textAt({ people, items, measures }: Draft, { row, column }: Cell): string {
  const [person, extra] = [column - FIRST_PERSON_COLUMN, column - FIRST_PERSON_COLUMN - people.length];
  if (row === NAMES_ROW) return people[person]?.name ?? measures[extra];
  const { name, count, values, sizes, salePrice } = items[row];
  return [name, count][column] ?? values[person] ?? sizes[extra] ?? salePrice;
}

/**
 * Writes a block of text with its top left corner at `corner`, adding items to make room.
 * One that starts before the extras adds people too, and never runs over into the extras.
 */
export const fill =
  (corner: Cell, block: readonly (readonly string[])[]): Edit =>
  (before) => {
    const width = block.reduce((widest, line) => Math.max(widest, line.length), 0);
    const people = corner.column < firstExtraColumn(before) ? corner.column + width - FIRST_PERSON_COLUMN : 0;
    const draft = grownTo(before, people, corner.row + block.length);
    const given = (row: number, column: number): string | undefined =>
      block[row - corner.row]?.[column - corner.column];
    const filled = (row: number, first: number, texts: readonly string[]): string[] =>
      texts.map((text, at) => given(row, first + at) ?? text);
    const [extras, isForSale] = [firstExtraColumn(draft), hasSales(draft)];
    const fillRow = (item: Item, row: number): Item => ({
      name: given(row, NAME_COLUMN) ?? item.name,
      count: given(row, COUNT_COLUMN) ?? item.count,
      values: filled(row, FIRST_PERSON_COLUMN, item.values),
      sizes: filled(row, extras, item.sizes),
      salePrice: (isForSale ? given(row, extras + item.sizes.length) : undefined) ?? item.salePrice,
    });
    return {
      ...draft,
      people: draft.people.map((person, at) => ({
        ...person,
        name: given(NAMES_ROW, FIRST_PERSON_COLUMN + at) ?? person.name,
      })),
      measures: filled(NAMES_ROW, extras, draft.measures),
      items: draft.items.map((item, row) => (block[row - corner.row] ? fillRow(item, row) : item)),
    };
  };
