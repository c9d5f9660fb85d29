// Every runtime has these, though the language itself does not declare them.
declare const TextEncoder: new () => { encode: (text: string) => Uint8Array };
declare const TextDecoder: new (
  label: string,
  options: object,
) => { decode: (bytes: Uint8Array) => string };
declare function btoa(bytes: string): string;
declare function atob(text: string): string;

/** Nearly every cursor is ASCII, whose bytes are quicker to list than to encode. */
export function utf8Of(text: string): Iterable<number> {
  const codes: number[] = [];
  for (let i = 0; i < text.length; i++) {
    if (text.charCodeAt(i) > 0x7f) return new TextEncoder().encode(text);
    codes.push(text.charCodeAt(i));
  }
  return codes;
}

/** The UTF-8 bytes of a text in URL-safe base 64, with no padding. */
export function toBase64(text: string): string {
  let bytes = "";
  for (const byte of utf8Of(text)) bytes += String.fromCharCode(byte);
  return btoa(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function fromBase64(encoded: string): string {
  const bytes = atob(encoded.replaceAll("-", "+").replaceAll("_", "/"));
  return new TextDecoder("utf-8", { fatal: true }).decode(
    Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
  );
}
