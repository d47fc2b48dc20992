import type { Sheet } from '../table/cell.js';
import { damaged } from './archive.js';
import { SheetBuilder } from './sheet-builder.js';
import { contentOf, type Shared } from './xlsx-cell.js';
import { type Attributes, isSet, walk } from './xml.js';

function columnOf(reference: string): number {
  const letters = /^[A-Z]{1,3}(?=\d)/.exec(reference.toUpperCase())?.[0];
  if (!letters) throw damaged();
  return [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;
}

export function readSheet(xml: string, shared: Shared): Sheet {
  const sheet = new SheetBuilder();
  let [row, column] = [-1, -1];
  let current: Attributes = {};
  let hasFormula = false;
  let isWhole = false;
  walk(xml, {
    open(tag, attributes) {
      if (tag === 'f') hasFormula = true;
      else if (tag === 'c') {
        [current, hasFormula] = [attributes(), false];
        column = current.r ? columnOf(current.r) : column + 1;
      } else if (tag === 'row') {
        const { r: number, hidden } = attributes();
        [row, column] = [number && /^[1-9]\d{0,8}$/.test(number) ? Number(number) - 1 : row + 1, -1];
        if (isSet(hidden)) sheet.hiddenRows.add(row);
      } else if (tag === 'col') {
        const { min, max, hidden } = attributes();
        if (isSet(hidden)) sheet.hiddenColumns.push([Number(min) - 1, Number(max) - 1]);
      } else if (tag === 'mergeCell') {
        const [range, , first, last] = /^([A-Z]+)(\d+):\1(\d+)$/.exec(attributes().ref ?? '') ?? [];
        if (range) sheet.mergeDown(columnOf(range), [Number(first) - 1, Number(last) - 1]);
      }
    },
    close(tag, text) {
      isWhole = tag.endsWith('sheet');
      if (tag !== 'c') return;
      const stored = { type: current.t, style: Number(current.s ?? 0), hasFormula, text };
      sheet.add({ row, column, ...contentOf(stored, shared) });
    },
  });
  if (!isWhole) throw damaged();
  return sheet.build();
}
