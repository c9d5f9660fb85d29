// Keeps the pasted text for this browser tab, so that it is still there after following a link.

const KEY = "playground-rows";

/** Storage may be disabled, or too small. This copy lasts until the page is reloaded. */
let inMemory: string | undefined;

export function loadText(): string | undefined {
  try {
    return inMemory ?? sessionStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

export function saveText(text: string | undefined): void {
  inMemory = text;
  try {
    sessionStorage.removeItem(KEY);
    if (text !== undefined) sessionStorage.setItem(KEY, text);
  } catch {
    // The copy in memory remains.
  }
}
