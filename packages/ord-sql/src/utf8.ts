// Jest's jsdom has no TextEncoder, so UTF-8 goes by way of the escapes of a URL.

// Every runtime has these, though the language itself does not declare them.
declare function btoa(bytes: string): string;
declare function atob(text: string): string;

/** A text's UTF-8 bytes, one to a character. The text must have no lone surrogate, as JSON has none. */
export function utf8Of(text: string): string {
  return text.replace(/[\x80-\uffff]+/g, (characters) =>
    encodeURIComponent(characters).replace(/%(..)/g, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    ),
  );
}

/** The UTF-8 bytes of a text in URL-safe base 64, with no padding. */
export function toBase64(text: string): string {
  return btoa(utf8Of(text)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** It throws if the bytes are not UTF-8. */
export function fromBase64(encoded: string): string {
  const bytes = atob(encoded.replaceAll("-", "+").replaceAll("_", "/"));
  const escaped = bytes.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
  return decodeURIComponent(escaped);
}
