import { renderTerminal } from '../report/render/terminal.js';
import type { Report } from '../report/report.js';
import { EXIT, print } from './outcome.js';
import { screenOf } from './screen.js';

/** The exit code follows the report's verdict. `notes` say how the input was read. */
export const printReport = (report: Report, notes: readonly string[]): void =>
  print(renderTerminal(report, screenOf(), notes), EXIT[report.mark]);
