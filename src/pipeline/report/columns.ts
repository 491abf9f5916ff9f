/** A line for each row, with each cell padded to the width of its column and no white space at the end. */
export function inColumns(rows: readonly (readonly string[])[], separator = '  '): string[] {
  const widths: number[] = []
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length)
  }
  const padded = (cell: string, column: number): string => cell.padEnd(widths[column] ?? 0)
  return rows.map((row) => row.map(padded).join(separator).trimEnd())
}
