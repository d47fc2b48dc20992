// An OpenDocument spreadsheet. Equal neighbours are stored once with a number of repeats, and so is the empty rest.
import { InputError } from '../../problem/errors.js';
import { SIZE_LIMITS } from '../../problem/size-limits.js';
import { checkCellCount, cleaned, type Tab } from '../table/cell.js';
import { type Archive, damaged } from './archive.js';
import { SheetBuilder } from './sheet-builder.js';
import { type Content, NO_RESULT, storedDate, storedError, storedNumber } from './stored-values.js';
import { type Attributes, unescaped, walk } from './xml.js';

const NUMBER_TYPES = new Map(
  Object.entries({ float: undefined, currency: 'money', percentage: 'percentage' } as const),
);

/** By their local names, since a file may choose its own prefixes. LibreOffice marks errors in a second value-type. */
function local(attributes: Attributes): Attributes {
  const entries = Object.entries(attributes).map(([name, value]) => [name.slice(name.indexOf(':') + 1), value]);
  return Object.fromEntries(entries);
}

function repeats(number = '1'): number {
  if (!/^[1-9]\d{0,8}$/.test(number)) throw damaged();
  return Number(number);
}

function contentOf(cell: Attributes, shown: string): Content {
  const type = cell['value-type'] ?? '';
  if (type === 'error') return storedError(shown);
  if (type === 'date') return storedDate(cell['date-value'] ?? shown);
  if (type === 'time') return storedDate(cell['time-value']?.replace(/^PT(\d+)H(\d+)M(\d+).*/, '$1:$2:$3') ?? shown);
  if (type === 'boolean') return { text: cell['boolean-value'] === 'true' ? 'TRUE' : 'FALSE' };
  if (NUMBER_TYPES.has(type) && cell.value !== undefined) {
    return storedNumber(
      cell.value.trim(),
      cell.formula !== undefined || /\d\/\d|%/.test(shown),
      NUMBER_TYPES.get(type),
    );
  }
  return type === '' && shown === '' && cell.formula ? NO_RESULT : { text: cleaned(shown) };
}

export function odsTabs(archive: Archive): Tab[] {
  if (archive.text('meta-inf/manifest.xml')?.includes('encryption-data')) {
    throw new InputError('This workbook has a password. Save a copy without one.');
  }
  const tabs: Tab[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let sheet = new SheetBuilder();
  let [row, column, declared, stored] = [0, 0, 0, 0];
  let [style, rowAttributes, cell]: Attributes[] = [{}, {}, {}];
  let paragraphs: string[] = [];
  let [isSpreadsheet, isInParagraph, asides, isWhole] = [false, false, 0, false];
  const write = (text: string): void => {
    if (isInParagraph && asides === 0) paragraphs[paragraphs.length - 1] += text;
  };
  const isAside = (tag: string): boolean => tag === 'annotation' || tag === 'frame' || tag === 'dde-link';
  const endCell = (isCovered: boolean): void => {
    const [across, down] = [cell['number-columns-repeated'], rowAttributes['number-rows-repeated']].map(repeats);
    const content = contentOf(cell, paragraphs.join('\n'));
    const copies = isCovered || content.text === '' ? 0 : across * down;
    stored += copies;
    checkCellCount(stored);
    for (let copy = 0; copy < copies; copy++) {
      const place = { row: row + Math.floor(copy / across), column: column + (copy % across) };
      sheet.add({ ...place, ...content });
      if (rowAttributes.visibility && rowAttributes.visibility !== 'visible') sheet.hiddenRows.add(place.row);
    }
    const [tall, wide] = [cell['number-rows-spanned'], cell['number-columns-spanned']].map(repeats);
    if (tall > 1 && wide === 1) sheet.mergeDown(column, [row, row + tall - 1]);
    column += across;
  };
  const open = (tag: string, attributes: () => Attributes): void => {
    if (isAside(tag)) asides++;
    if (asides > 0) return;
    if (tag === 'p') isInParagraph = paragraphs.push('') > 0;
    else if (tag === 's') write(' '.repeat(Math.min(repeats(local(attributes()).c), SIZE_LIMITS.nameLength)));
    else if (tag === 'tab' || tag === 'line-break') write(' ');
    else if (tag.endsWith('table-cell')) [cell, paragraphs] = [local(attributes()), []];
    else if (tag === 'table-row') [rowAttributes, column] = [local(attributes()), 0];
    else if (tag === 'table-column') {
      const { visibility = 'visible', 'number-columns-repeated': number } = local(attributes());
      if (visibility !== 'visible') sheet.hiddenColumns.push([declared, declared + repeats(number) - 1]);
      declared += repeats(number);
    } else if (tag === 'spreadsheet') isSpreadsheet = true;
    else if (tag === 'style') style = local(attributes());
    else if (tag === 'table-properties' && local(attributes()).display === 'false') hiddenStyles.add(style.name);
    else if (tag === 'table' && isSpreadsheet) {
      const [own, { name = '', 'style-name': styleName }] = [new SheetBuilder(), local(attributes())];
      [sheet, row, declared] = [own, 0, 0];
      tabs.push({ name: unescaped(name), isShown: !hiddenStyles.has(styleName), read: () => own.build() });
    }
  };
  const close = (tag: string): void => {
    isWhole = tag === 'document-content';
    if (isAside(tag)) asides--;
    else if (asides > 0) return;
    if (tag === 'p') isInParagraph = false;
    else if (tag.endsWith('table-cell')) endCell(tag !== 'table-cell');
    else if (tag === 'table-row') row += repeats(rowAttributes['number-rows-repeated']);
  };
  walk(archive.text('content.xml') ?? '', { open, close, text: write });
  if (!isWhole) throw damaged();
  return tabs;
}
