// Extracts the script from a file. A Vue or Svelte component has it in blocks, among markup.

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Source {
  /** The file with everything but its script blanked out, so that offsets are unchanged. */
  readonly script: string;
  readonly language: "ts" | "tsx" | "jsx";
  /** In a component, the content of each script block. */
  readonly blocks: readonly Span[];
  /** In a component, the file with its scripts, styles and comments blanked out. */
  readonly markup: string;
}

const ATTRIBUTES = String.raw`(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?`;

/** A script in the document's head belongs to the page, and not to the component. */
const BLOCKS = new RegExp(
  String.raw`<!--[^]*?-->|<svelte:head>[^]*?</svelte:head>|(<(script|style)${ATTRIBUTES}>)([^]*?)</\2\s*>`,
  "g",
);

const blanked = (text: string): string => text.replace(/[^\r\n]/g, " ");

function languageNamed(name: string | undefined): Source["language"] {
  return name === "tsx" ? "tsx" : name === "ts" || name === "typescript" ? "ts" : "jsx";
}

export function sourceOf(code: string, id: string): Source {
  // Under the same name, with a query, Vite passes a component's script and webpack the whole file.
  const isComponent =
    /\.svelte$/.test(id) || (/\.(vue|svelte)(\?|$)/.test(id) && /^\s*</.test(code));
  if (isComponent) return componentOf(code);
  const language = languageNamed(/\.[cm]?([jt]sx?)(\?.*)?$/.exec(id)?.[1]);
  return { script: code, language, blocks: [], markup: "" };
}

function componentOf(code: string): Source {
  const blocks: Span[] = [];
  let script = "";
  let language: string | undefined;
  for (const { 1: opening, 2: tag, 3: content, index } of code.matchAll(BLOCKS)) {
    if (tag !== "script" || /\stype=["'](?!module|text\/(java|type)script)/.test(opening!)) {
      continue;
    }
    const start = index + opening!.length;
    blocks.push({ start, end: start + content!.length });
    // The semicolon keeps one block from continuing into the next.
    script += `${blanked(code.slice(script.length, start - 1))};${content}`;
    language ??= /\slang=["']?(\w+)/.exec(opening!)?.[1];
  }
  return {
    script,
    language: languageNamed(language),
    blocks,
    markup: code.replace(BLOCKS, blanked),
  };
}
