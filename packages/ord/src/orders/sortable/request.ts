// Parses an untrusted sort request from a table or a client.
import { show } from "@x/internal/errors";
import { compareNumbers } from "../primitives.js";
import { readGridState, type SortField } from "./grid-state.js";

const MAX_LENGTH = 2000;

type IsField = (name: string) => boolean;

/**
 * Returns the fields that a request names. It prefers known fields when parsing, but does not
 * validate.
 */
export function readRequest(request: unknown, isField: IsField): SortField[] {
  if (request == null) return [];
  const items: readonly unknown[] = Array.isArray(request) ? request : [request];
  checkLength(items.length - 1);
  const entries = items.flatMap((item) =>
    typeof item === "string" ? item : (readGridState(item) ?? []),
  );
  const texts = entries.map((item) => (typeof item === "string" ? item : item.name));
  checkLength(texts.reduce((length, text) => length + text.length, texts.length - 1));
  const priorityOf = ({ priority = Infinity }: SortField): number => priority;
  return entries
    .flatMap((item) => (typeof item === "string" ? readText(item, isField) : item))
    .sort((a, b) => compareNumbers(priorityOf(a), priorityOf(b)));
}

function checkLength(length: number): void {
  if (length <= MAX_LENGTH) return;
  throw new RangeError(
    `sortable: the request is longer than ${MAX_LENGTH} characters; name fewer fields`,
  );
}

function readText(text: string, isField: IsField): SortField[] {
  // A field name may itself contain a comma.
  const whole = text.includes(",") ? readSigned(text.trim(), isField) : undefined;
  if (whole && isField(whole.name)) return [whole];
  const terms = text.split(",").map((term) => term.trim());
  return terms.filter((term) => term !== "").map((term) => readTerm(term, isField));
}

/** Parses `price`, `-price` or `+price`. */
export function readSigned(term: string, isField: IsField): SortField {
  const hasSign = (term.startsWith("-") || term.startsWith("+")) && !isField(term);
  return hasSign
    ? { name: term.slice(1).trimStart(), isDescending: term.startsWith("-") }
    : { name: term, isDescending: false };
}

/** Parses a signed name, `price desc` or `price:asc`. */
function readTerm(term: string, isField: IsField): SortField {
  const signed = readSigned(term, isField);
  if (isField(signed.name)) return signed;
  let start = signed.name.length;
  while (start > 0 && !/[\s:]/.test(signed.name[start - 1]!)) start--;
  const word = signed.name.slice(start).toLowerCase();
  const name = signed.name.slice(0, start).trimEnd().replace(/:$/, "").trimEnd();
  const isDirection = word === "asc" || word === "desc";
  if (name === "" || (!isDirection && !isField(name))) return signed;
  if (!isDirection) {
    throw new RangeError(`sortable: unknown direction (${show(term)}); write asc or desc`);
  }
  if (signed.name !== term) {
    throw new RangeError(
      `sortable: a field has both a sign and a direction (${show(term)}); use only one of them`,
    );
  }
  return { name, isDescending: word === "desc" };
}
