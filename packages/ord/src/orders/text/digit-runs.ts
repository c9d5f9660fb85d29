const ZERO = 48;

export function isDigit(unit: number): boolean {
  return unit >= ZERO && unit <= ZERO + 9;
}

export function skipZeros(text: string, at: number): number {
  while (at < text.length && text.charCodeAt(at) === ZERO) at++;
  return at;
}

export function skipDigits(text: string, at: number): number {
  while (at < text.length && isDigit(text.charCodeAt(at))) at++;
  return at;
}

/** Spells each run of digits with its length in front, so that code units order it by value. */
export function withLengths(text: string): string {
  let spelt = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    if (!isDigit(text.charCodeAt(at))) continue;
    const first = skipZeros(text, at);
    const end = skipDigits(text, first);
    const length = String(end - first);
    spelt += `${text.slice(copied, at)}${length.length}${length}`;
    copied = first;
    at = end;
  }
  return spelt + text.slice(copied);
}
