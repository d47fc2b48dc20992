// A result as a file. Each renderer is loaded when it is first needed.
import type { Instance } from '../problem/instance.js';
import type { Solved } from './offers.js';
import { type Outline, outline } from './outline.js';
import type { Particulars } from './report.js';
import { resultDocument } from './result-document.js';
import { safeJson } from './user-text.js';

export const FILE_FORMATS = ['csv', 'xlsx', 'json', 'md', 'html'] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

/** How many people fit across a printed heat map. */
const MOST_PEOPLE_IN_HEAT_MAP = 60;

/** Whoever writes several files passes the outline, which takes a while to work out for thousands of people. */
export async function resultFile(
  format: FileFormat,
  instance: Instance,
  result: Solved,
  particulars: Particulars = {},
  outlineOf = (): Outline => outline(instance, result, particulars.currency),
): Promise<string | Uint8Array> {
  if (format === 'json') return `${safeJson(JSON.stringify(resultDocument(instance, result, particulars)))}\n`;
  if (format === 'csv') return (await import('./render/csv.js')).renderCsv(instance, result);
  const outlined = outlineOf();
  if (format === 'xlsx')
    return (await import('./render/workbook.js')).renderWorkbook(instance, result, particulars, outlined);
  const { documentReport } = await import('./document.js');
  const report = documentReport(
    instance,
    result,
    particulars,
    outlined,
    format === 'html' ? MOST_PEOPLE_IN_HEAT_MAP : undefined,
  );
  if (format === 'md') return (await import('./render/markdown.js')).renderMarkdown(report);
  return (await import('./render/html.js')).renderHtml([report]);
}

/** One HTML file, with a printed page for each of `agents` that shows nobody else's values. */
export async function personalPages(
  instance: Instance,
  result: Solved,
  agents: readonly number[],
  particulars: Particulars = {},
  outlined = outline(instance, result, particulars.currency),
): Promise<string> {
  const [{ personalReport }, { renderHtml }] = await Promise.all([
    import('./personal-report.js'),
    import('./render/html.js'),
  ]);
  return renderHtml(agents.map((agent) => personalReport(instance, result, particulars, outlined, agent)));
}
