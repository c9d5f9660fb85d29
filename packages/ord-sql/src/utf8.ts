// Every runtime has these, though the language itself does not declare them.
declare const TextEncoder: new () => { encode: (text: string) => Uint8Array };
declare const TextDecoder: new (
  label: string,
  options: object,
) => { decode: (bytes: Uint8Array) => string };
declare function btoa(bytes: string): string;
declare function atob(text: string): string;

export function utf8Of(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** The UTF-8 bytes of a text in URL-safe base 64, with no padding. */
export function toBase64(text: string): string {
  const bytes = Array.from(utf8Of(text), (byte) => String.fromCharCode(byte));
  return btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function fromBase64(encoded: string): string {
  const bytes = atob(encoded.replaceAll("-", "+").replaceAll("_", "/"));
  return new TextDecoder("utf-8", { fatal: true }).decode(
    Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
  );
}
