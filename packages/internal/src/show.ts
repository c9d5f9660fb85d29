import { tagOf } from "./recognise.js";

const MAX_LENGTH = 60;

/** Prints a value for an error message. The text is short, and printing cannot throw. */
export function show(value: unknown): string {
  try {
    const text = spell(value);
    return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
  } catch {
    return typeof value;
  }
}

function spell(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, MAX_LENGTH));
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return String(value);
  // Dates, Decimals, URLs and Temporal values all give their text through toJSON.
  const json = (value as { toJSON?: () => unknown }).toJSON?.();
  // A generator's class has no name.
  const name = (value as object).constructor.name || tagOf(value);
  return typeof json === "string" ? `${name} ${json}` : name;
}

/** Prints one step of a path: `.price`, `[3]` or `["unit price"]`. */
export function spellStep(name: unknown): string {
  const isPlain = typeof name === "string" && /^[a-z_$][\w$]{0,40}$/i.test(name);
  return isPlain ? `.${name}` : `[${show(name)}]`;
}
