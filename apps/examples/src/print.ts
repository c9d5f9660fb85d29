type Cell = string | number | boolean;

/** Prints a title, then rows in columns under their field names. Numbers align to the right. */
export function printTable(title: string, rows: readonly Record<string, Cell>[]): void {
  const columns = Object.entries(rows[0] ?? {}).map(([name, sample]) => {
    const cells = [name, ...rows.map((row) => String(row[name]))];
    const width = Math.max(...cells.map((cell) => cell.length));
    return cells.map((cell) =>
      typeof sample === "number" ? cell.padStart(width) : cell.padEnd(width),
    );
  });
  console.log(`\n${title}\n`);
  for (let line = 0; line <= rows.length; line++) {
    console.log(`  ${columns.map((cells) => cells[line]).join("  ")}`.trimEnd());
  }
}

/** A time to the minute, in UTC. */
export function minute(date: Date): string {
  return date.toISOString().slice(0, 16).replace("T", " ");
}
