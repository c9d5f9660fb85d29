// Reads what a table or a client asks to sort by. None of it is trusted.
import { show } from "@x/internal";
import { compareNumbers } from "../primitives.js";
import { readGridState, type Choice } from "./grid-state.js";

const MAX_LENGTH = 2000;

type IsField = (name: string) => boolean;

/** The fields that a request names. It does not check that they exist, but prefers those that do. */
export function readRequest(request: unknown, isField: IsField): Choice[] {
  if (request == null) return [];
  const items: readonly unknown[] = Array.isArray(request) ? request : [request];
  checkLength(items.length - 1);
  const chosen = items.flatMap((item) =>
    typeof item === "string" ? item : (readGridState(item) ?? []),
  );
  const texts = chosen.map((item) => (typeof item === "string" ? item : item.name));
  checkLength(texts.reduce((length, text) => length + text.length, texts.length - 1));
  const rankOf = ({ rank = Infinity }: Choice): number => rank;
  return chosen
    .flatMap((item) => (typeof item === "string" ? readText(item, isField) : item))
    .sort((a, b) => compareNumbers(rankOf(a), rankOf(b)));
}

function checkLength(length: number): void {
  if (length <= MAX_LENGTH) return;
  throw new RangeError(
    `sortable: the request is longer than ${MAX_LENGTH} characters; name fewer fields`,
  );
}

function readText(text: string, isField: IsField): Choice[] {
  // A field's own name may hold a comma.
  const whole = text.includes(",") ? readSigned(text.trim(), isField) : undefined;
  if (whole && isField(whole.name)) return [whole];
  const terms = text.split(",").map((term) => term.trim());
  return terms.filter((term) => term !== "").map((term) => readTerm(term, isField));
}

/** Reads `price`, `-price` or `+price`. */
export function readSigned(term: string, isField: IsField): Choice {
  const hasSign = (term.startsWith("-") || term.startsWith("+")) && !isField(term);
  return hasSign
    ? { name: term.slice(1).trimStart(), isDescending: term.startsWith("-") }
    : { name: term, isDescending: false };
}

/** Reads those, and `price desc` or `price:asc`. */
function readTerm(term: string, isField: IsField): Choice {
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
      `sortable: a field has both a sign and a direction (${show(term)}); give one`,
    );
  }
  return { name, isDescending: word === "desc" };
}
