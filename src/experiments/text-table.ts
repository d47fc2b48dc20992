/** A Markdown table with its columns lined up, so that it also reads well as it is. The first row is the header. */
export function textTable(rows: readonly (readonly (string | number)[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => `${row[column]}`.length)));
  const [header, ...body] = rows.map((row) => row.map((cell, column) => `${cell}`.padEnd(widths[column])));
  return [header, widths.map((width) => '-'.repeat(width)), ...body].map((row) => `| ${row.join(' | ')} |\n`).join('');
}
