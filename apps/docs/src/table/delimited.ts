// Parses CSV and similar formats. Papa Parse splits the text; this detects the separator and the
// header.
import Papa from "papaparse";
import { tableOf, unusedName, withColumnOrder, type Table } from "./table.js";

/** Of those that fit equally well, the first is taken: a comma may also be a decimal mark. */
const SEPARATORS = ["\t", ";", "|", ","];

interface Line {
  readonly number: number;
  readonly cells: readonly string[];
}

interface Split {
  readonly delimiter: string;
  readonly lines: readonly Line[];
  /** The most common number of cells, and how many lines have it. */
  readonly width: number;
  readonly fitting: number;
  readonly brokenLine: number | undefined;
}

function split(text: string, delimiter: string): Split {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  const lines = data
    .map((cells, i) => ({
      number: i + 1,
      cells: cells.map((cell) => cell.trim()),
    }))
    .filter(({ cells }) => cells.some(Boolean));
  const counts = new Map<number, number>();
  for (const { cells } of lines) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [width, fitting] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [1, 0];
  return { delimiter, lines, width, fitting, brokenLine: errors[0] && (errors[0].row ?? 0) + 1 };
}

const hasFigure = (cell: string): boolean => /^\p{Sc}?[+-]?\d[\d\s.,:/'-]*\p{Sc}?$/u.test(cell);

function bestSplit(text: string): Split {
  const splits = SEPARATORS.map((separator) => split(text, separator));
  const [best] = splits.filter(({ width }) => width > 1).sort((a, b) => b.fitting - a.fitting);
  // One column of numbers such as 1,5 has a name that no comma splits.
  const isOneColumn =
    best === splits.at(-1) &&
    best!.lines[0]!.cells.length === 1 &&
    best!.lines.slice(1).every(({ cells }) => cells.every(hasFigure));
  return best && !isOneColumn ? best : splits.find(({ width }) => width === 1)!;
}

/** Whether the first row is a header is guessed, unless `isHeaded` says. */
export function readDelimited(given: string, isHeaded?: boolean): Table {
  const [declaration = "", declared] = /^"?sep=(.)"?(?=\n)/i.exec(given) ?? [];
  const text = given.slice(declaration.length);
  const { delimiter, lines, width, brokenLine } = declared
    ? split(text, declared)
    : bestSplit(text);
  if (brokenLine) {
    throw new SyntaxError(
      `Row ${brokenLine} has a quote that is not closed, or text after one. Double each quote within a quoted cell.`,
    );
  }
  if (lines.length === 0) return tableOf([]);

  const isTitle = ({ cells }: Line): boolean =>
    cells.length !== width || (isHeaded !== false && width > 1 && !cells.slice(1).some(Boolean));
  const start = Math.max(
    0,
    lines.findIndex((line) => !isTitle(line)),
  );
  const first = lines[start]!.cells;
  // If what follows a line of several names has figures, that line was the header after all.
  const above = lines[start - 1]?.cells ?? [];
  const expected = above.filter(Boolean).length > 1 && first.some(hasFigure) ? above.length : width;
  const isShort = (line: Line): boolean => line.cells.length < expected;
  // A last row is often cut off, or written without its trailing separators.
  const ragged = lines
    .slice(start)
    .find(
      (line) =>
        (isShort(line) && line !== lines.at(-1)) || line.cells.slice(expected).some(Boolean),
    );
  if (ragged) {
    const problem = `Row ${ragged.number} has ${ragged.cells.length} cells, but the header has ${expected}`;
    throw new SyntaxError(
      `${problem}. Put quotes round a cell that holds the separator, such as a decimal comma.`,
    );
  }

  const headerAt = expected === width ? start : start - 1;
  const names = lines[headerAt]!.cells;
  const isAllFigures = names.filter(Boolean).every(hasFigure);
  const isYears =
    names.every((name) => /^(19|20)\d\d$/.test(name)) &&
    !lines[headerAt + 1]?.cells.some((cell) => /^(19|20)\d\d$/.test(cell));
  // A header names its columns, unless one is the index at the start, or another has figures under it.
  const below = lines[headerAt + 1]?.cells ?? [];
  const isAboveFigures = names.some(
    (name, i) => name !== "" && !hasFigure(name) && hasFigure(below[i] ?? ""),
  );
  const hasGap = names.some(
    (name, i) => i > 0 && name === "" && lines.some(({ cells }) => cells[i]),
  );
  const hasHeader =
    isHeaded ?? (isAllFigures ? isYears && lines.length > headerAt + 1 : isAboveFigures || !hasGap);
  const body = lines.slice(hasHeader ? headerAt + 1 : headerAt);
  if (body.length === 0) {
    throw new RangeError("There is a header, but no row under it. Add the rows to sort.");
  }
  const columns = new Map<string, number>();
  lines[headerAt]!.cells.forEach((cell, i) => {
    const isUsed = cell !== "" || body.some(({ cells }) => cells[i]);
    if (isUsed && columns.size <= 200) {
      columns.set(unusedName((hasHeader && cell) || `column ${i + 1}`, columns), i);
    }
  });
  // Only a name that stands above figures is sure to be one.
  const isSure = lines[headerAt]!.cells.some(
    (cell, i) => !hasFigure(cell) && hasFigure(body[0]!.cells[i] ?? ""),
  );
  const guess = hasHeader
    ? !isSure && "The first row was taken as the names of the columns."
    : `The first row has ${isAllFigures ? "only figures" : "a blank cell"}, so it was taken as data.`;
  const notes = [
    headerAt > 0 && `What is above row ${lines[headerAt]!.number} was taken as a title.`,
    isHeaded === undefined && guess,
  ];
  if (isShort(body.at(-1)!)) notes.push("The last row has fewer cells, so the others are blank.");
  if (/^(grand )?totals?:?$/i.test(body.at(-1)?.cells[0] ?? "")) {
    notes.push("The last row looks like a total. It is sorted with the others.");
  }
  const table = tableOf(
    body.map(({ cells }) =>
      Object.fromEntries([...columns].map(([name, i]) => [name, cells[i] || null])),
    ),
    notes.filter((note) => note !== false),
  );
  const skipped = lines.length - body.length + (declared ? 1 : 0);
  const format = { kind: "delimited", delimiter, skipped, width: expected, columns } as const;
  return { ...withColumnOrder(table, (name) => columns.get(name)!), format, hasHeader };
}
