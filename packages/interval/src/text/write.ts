import { isObject } from "@x/internal";
import { ABOVE, BELOW, hasValue, type Cut } from "../cut.js";
import { detached } from "../detached.js";
import type { Span } from "../span.js";

export function writeRange<A>({ isEmpty, from, to, domain }: Span<A>): string {
  if (isEmpty) return "empty";
  const format = domain.options.format ?? formatAnything;
  const write = (cut: Cut<A>): string => (hasValue(cut) ? quote(format(detached(cut.value))) : "");
  return `${from.side === BELOW ? "[" : "("}${write(from)},${write(to)}${to.side === ABOVE ? "]" : ")"}`;
}

/** Quotes where PostgreSQL does, and as it does. */
function quote(text: string): string {
  return /^$|["\\()[\],\s]/.test(text) ? `"${text.replace(/["\\]/g, "$&$&")}"` : text;
}

/** `String` would give a Date in the host's zone, and every plain object the same text. */
function formatAnything(value: unknown): string {
  if (!isObject(value)) return String(value);
  const json = (value as { toJSON?: () => unknown }).toJSON?.();
  if (typeof json === "string") return json;
  const hasOwnText =
    !Array.isArray(value) && value.toString && value.toString !== Object.prototype.toString;
  return hasOwnText ? (value as { toString: () => string }).toString() : JSON.stringify(value);
}
