// Scans runs of decimal digits, for natural sort order.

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

/** Prefixes each run of digits with its length, so that code unit order sorts it by value. */
export function prefixDigitRuns(text: string): string {
  let encoded = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    if (!isDigit(text.charCodeAt(at))) continue;
    const first = skipZeros(text, at);
    const end = skipDigits(text, first);
    const length = String(end - first);
    encoded += `${text.slice(copied, at)}${length.length}${length}`;
    copied = first;
    at = end;
  }
  return encoded + text.slice(copied);
}
