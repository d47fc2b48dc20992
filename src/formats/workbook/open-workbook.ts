// The libraries that read workbooks whole hand over doubles, and hide what would show a misread: the digits as stored,
// hidden rows, formulas without a result. So the few parts that are needed are read here.
import { InputError } from '../../problem/errors.js';
import type { Tab } from '../table/cell.js';
import { openArchive } from './archive.js';
import { odsTabs } from './ods.js';
import { xlsxTabs } from './xlsx.js';

const NOT_READ: [RegExp, string][] = [
  [/\.iwa$|^index\.zip$/, 'a file of Apple Numbers or Pages. In Numbers, choose File > Export To > Excel.'],
  [/^xl\/workbook\.bin$/, 'a binary .xlsb workbook. In Excel, choose Save As > Excel Workbook (.xlsx).'],
  [/^(word|ppt)\//, 'a Word or PowerPoint file. Copy its table into a spreadsheet, and save that as xlsx or CSV.'],
];

export function openWorkbook(bytes: Uint8Array): { kind: string; tabs: Tab[] } {
  const archive = openArchive(bytes);
  const other = NOT_READ.find(([mark]) => archive.paths.some((path) => mark.test(path)));
  if (other) throw new InputError(`This is ${other[1]}`);
  const isOpenDocument = archive.paths.includes('content.xml');
  const tabs = isOpenDocument ? odsTabs(archive) : xlsxTabs(archive);
  if (tabs.length > 0) return { kind: isOpenDocument ? 'ods' : 'xlsx', tabs };
  throw new InputError('This archive is not an xlsx or ods workbook, or is cut short. Save the table as xlsx or CSV.');
}
