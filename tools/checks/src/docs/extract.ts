export interface Example {
  /** The line of the opening fence, counting from 1. */
  readonly line: number;
  readonly code: string;
}

const FENCE = /^([ >]*)```(?:ts|typescript|js|javascript)\b.*\n([^]*?)^[ >]*```$/gm;

/** The TypeScript and JavaScript code blocks of a Markdown text. */
export function examplesInMarkdown(markdown: string): Example[] {
  const text = markdown.replaceAll("\r\n", "\n");
  return [...text.matchAll(FENCE)].map((match) => ({
    line: text.slice(0, match.index).split("\n").length,
    code: match[2]!,
  }));
}

/** The code blocks in a source file's doc comments. */
export function examplesInComments(source: string): Example[] {
  const lines = source.split("\n").map((line) => /^\s*\* ?(.*)/.exec(line)?.[1] ?? "");
  return examplesInMarkdown(lines.join("\n"));
}
