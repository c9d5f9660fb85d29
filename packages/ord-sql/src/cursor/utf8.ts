// UTF-8 and Base64 conversion. It uses URI escapes, because Jest's jsdom has no TextEncoder.

// Every runtime has these, although the language does not declare them.
declare function btoa(bytes: string): string;
declare function atob(text: string): string;

/**
 * Returns a text's UTF-8 bytes, one per character. The text must have no lone surrogate, as in
 * JSON.
 */
export function utf8Of(text: string): string {
  return text.replace(/[\x80-\uffff]+/g, (characters) =>
    encodeURIComponent(characters).replace(/%(..)/g, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    ),
  );
}

/** Returns a text's UTF-8 bytes in URL-safe Base64, with no padding. */
export function toBase64(text: string): string {
  return btoa(utf8Of(text)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Throws if the bytes are not UTF-8. */
export function fromBase64(encoded: string): string {
  const bytes = atob(encoded.replaceAll("-", "+").replaceAll("_", "/"));
  const escaped = bytes.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
  return decodeURIComponent(escaped);
}
