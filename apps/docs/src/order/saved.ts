// Keeps the playground's state for this browser tab, so that it survives a link or a reload.

/** Storage may be disabled, or too small. These copies last until the page is reloaded. */
const inMemory = new Map<string, string | undefined>();

export function loadSaved(name: string): unknown {
  try {
    const json = inMemory.get(name) ?? sessionStorage.getItem(`playground:${name}`);
    return json === null ? undefined : JSON.parse(json);
  } catch {
    return undefined;
  }
}

export function save(name: string, value: unknown): void {
  const json = JSON.stringify(value);
  inMemory.set(name, json);
  try {
    sessionStorage.removeItem(`playground:${name}`);
    sessionStorage.setItem(`playground:${name}`, json);
  } catch {
    // The copy in memory remains.
  }
}
