// A result as a file. Each renderer is loaded when it is first needed.

import { resultToJson } from '../api/result-json.js';
import type { Instance } from '../problem/instance.js';
import { type Solved, solveReport } from './solve-report.js';
import { safeJson } from './user-text.js';

export const FILE_FORMATS = ['csv', 'xlsx', 'json', 'md', 'html'] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

/** How many people fit across a printed heat map. */
const MOST_PEOPLE_IN_HEAT_MAP = 60;

/** The result, with the names that its rows and columns stand for. The certificate has a file of its own. */
export function resultDocument({ agents, items }: Instance, { certificate, objectiveName, ...result }: Solved): object {
  return { ...resultToJson(result), agents, items };
}

export async function resultFile(format: FileFormat, instance: Instance, result: Solved): Promise<string | Uint8Array> {
  switch (format) {
    case 'csv':
      return (await import('./render/csv.js')).renderCsv(instance, result);
    case 'xlsx':
      return (await import('./render/xlsx.js')).renderWorkbook(instance, result);
    case 'json':
      return `${safeJson(JSON.stringify(resultDocument(instance, result)))}\n`;
    case 'md':
      return (await import('./render/markdown.js')).renderMarkdown(solveReport(instance, result));
    case 'html':
      return (await import('./render/html.js')).renderHtml(solveReport(instance, result, MOST_PEOPLE_IN_HEAT_MAP));
  }
}
