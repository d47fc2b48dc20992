// The parts of an xlsx workbook, found through their relationships.
import type { Sheet, Tab } from '../table/cell.js';
import { type Archive, damaged } from './archive.js';
import { readShared } from './xlsx-cell.js';
import { readSheet } from './xlsx-sheet.js';
import { elements, isSet, unescaped } from './xml.js';

interface Relation {
  readonly id?: string;
  readonly type: string;
  readonly path: string;
}

/** What the part at `path` refers to; the package itself has the empty path. */
function relationsOf(path: string, archive: Archive): Relation[] {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const listed = elements(archive.text(`${folder}_rels/${path.slice(folder.length)}.rels`), 'Relationship');
  return listed.map(({ Id: id, Type = '', Target = '' }) => {
    const steps: string[] = [];
    for (const step of ((Target.startsWith('/') ? '' : folder) + unescaped(Target)).split('/')) {
      if (step === '..') steps.pop();
      else if (step !== '.' && step !== '') steps.push(step);
    }
    return { id, type: Type.slice(Type.lastIndexOf('/') + 1), path: steps.join('/').toLowerCase() };
  });
}

export function xlsxTabs(archive: Archive): Tab[] {
  const main = relationsOf('', archive).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const workbook = archive.text(main);
  const relations = relationsOf(main, archive);
  const partOf = (wanted: string): string | undefined =>
    archive.text(relations.find(({ type }) => type === wanted)?.path ?? `xl/${wanted}.xml`);
  const startsIn1904 = elements(workbook, 'workbookPr').some(({ date1904 }) => isSet(date1904));
  const shared = readShared(partOf('sharedStrings'), partOf('styles'), startsIn1904);
  const paths = new Map(relations.map(({ id, path }) => [id, path]));
  const taken = new Set<string>();
  return elements(workbook, 'sheet').map((sheet) => {
    const path = paths.get(Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1]) ?? '';
    if (taken.has(path)) throw damaged();
    taken.add(path);
    const read = (): Sheet => {
      const xml = archive.text(path);
      if (xml === undefined) throw damaged();
      return readSheet(xml, shared);
    };
    return { name: unescaped(sheet.name ?? ''), isShown: (sheet.state ?? 'visible') === 'visible', read };
  });
}
