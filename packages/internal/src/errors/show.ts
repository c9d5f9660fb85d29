// Formats values and paths for error messages.

import { tagOf } from "../values/type-guards.js";

const MAX_LENGTH = 60;

/** Formats a value for an error message. The result is short, and this never throws. */
export function show(value: unknown): string {
  try {
    const text = format(value);
    return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
  } catch {
    return typeof value;
  }
}

function format(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, MAX_LENGTH));
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return String(value);
  // Dates, Decimals, URLs and Temporal values all return a string from toJSON.
  const json = (value as { toJSON?: () => unknown }).toJSON?.();
  // A generator's class has no name.
  const name = (value as object).constructor.name || tagOf(value);
  return typeof json === "string" ? `${name} ${json}` : name;
}

/** Formats one step of a path: `.price`, `[3]` or `["unit price"]`. */
export function formatPathStep(name: unknown): string {
  const isPlain = typeof name === "string" && /^[a-z_$][\w$]{0,40}$/i.test(name);
  return isPlain ? `.${name}` : `[${show(name)}]`;
}
