// A file's bytes as text. Only Unicode can be told from the bytes; the user chooses among the rest.

/** Those that a spreadsheet saves in, and where. */
export const ENCODINGS = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  "windows-874": "Thai",
  shift_jis: "Japanese",
  gb18030: "Simplified Chinese",
  big5: "Traditional Chinese",
  "euc-kr": "Korean",
  macintosh: "Old Mac",
  "utf-8": "Unicode",
} as const;

export type Encoding = keyof typeof ENCODINGS;

export interface Decoded {
  readonly text: string;
  /** If the bytes do not prove their encoding, the one that was used and what to tell the user. */
  readonly guess?: { readonly encoding: Encoding; readonly note: string };
}

const REPLACEMENT = "\ufffd";

export function unicodeOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}

/** UTF-8 with a few invalid bytes still has over twice as many valid non-ASCII letters. */
function likelyEncoding(bytes: Uint8Array): Encoding {
  let lead = 0;
  for (const character of new TextDecoder().decode(bytes)) {
    if (character > "\x7f") lead += character === REPLACEMENT ? -2 : 1;
  }
  return lead > 0 ? "utf-8" : "windows-1252";
}

function decodeAs(bytes: Uint8Array, encoding: Encoding): Decoded {
  const text = new TextDecoder(encoding).decode(bytes);
  const bad = text.indexOf(REPLACEMENT);
  const damage =
    bad < 0
      ? ""
      : ` Line ${text.slice(0, bad).split("\n").length} has a byte that is no letter in it.`;
  const note = `The file does not say its encoding, and was read as ${encoding}.${damage} If letters look wrong, choose another encoding.`;
  return { text, guess: { encoding, note } };
}

export function decodeFile(bytes: Uint8Array, chosen?: Encoding): Decoded {
  let decoded: Decoded;
  try {
    decoded = { text: new TextDecoder(unicodeOf(bytes), { fatal: true }).decode(bytes) };
  } catch {
    decoded = decodeAs(bytes, chosen ?? likelyEncoding(bytes));
  }
  if (!decoded.text.includes("\0")) return decoded;
  throw new TypeError(
    "That file has NUL characters, so it is not plain text. Save a workbook as CSV, or copy its cells and paste them.",
  );
}
