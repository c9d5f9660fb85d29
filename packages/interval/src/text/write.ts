// Formats an interval as a PostgreSQL range literal.

import { isObject } from "@x/internal/values";
import { ABOVE, BELOW, hasValue, type Cut } from "../cut.js";
import { defensiveCopy } from "../defensive-copy.js";
import type { Span } from "../span.js";

export function writeRange<A>({ isEmpty, from, to, domain }: Span<A>): string {
  if (isEmpty) return "empty";
  const format = domain.options.format ?? formatAnything;
  const write = (cut: Cut<A>): string =>
    hasValue(cut) ? quote(format(defensiveCopy(cut.value))) : "";
  return `${from.side === BELOW ? "[" : "("}${write(from)},${write(to)}${to.side === ABOVE ? "]" : ")"}`;
}

/** Quotes and escapes by PostgreSQL's rules. */
function quote(text: string): string {
  return /^$|["\\()[\],\s]/.test(text) ? `"${text.replace(/["\\]/g, "$&$&")}"` : text;
}

/** `String` would format a Date in the host's zone, and every plain object as the same text. */
function formatAnything(value: unknown): string {
  if (!isObject(value)) return String(value);
  const json = (value as { toJSON?: () => unknown }).toJSON?.();
  if (typeof json === "string") return json;
  const hasOwnText =
    !Array.isArray(value) && value.toString && value.toString !== Object.prototype.toString;
  return hasOwnText ? (value as { toString: () => string }).toString() : JSON.stringify(value);
}
