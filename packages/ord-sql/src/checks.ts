// The net under a page: it throws wherever going on would lose rows or repeat them.
import { show } from "@x/internal";
import { CannotCompareError } from "@x/ord";
import { REFUSED, type Term } from "./term.js";
import { NUMERAL, timeOfMoment, type Position, type Value } from "./value.js";

type Values = Position["values"];

/** A row's value for a term, unless its order refuses that. */
export function accepted(term: Term, value: Value | null): Value | null {
  const refuse = (problem: string): never => {
    throw new CannotCompareError(
      `read: a row's ${show(term.field)} ${problem}`,
      value?.text ?? null,
      value?.text ?? null,
    );
  };
  if (value === null) {
    return term.missing !== 0 ? null : refuse("is null; wrap its order in nullsLast or nullsFirst");
  }
  const isUnlisted =
    term.kind === "rank"
      ? value.text === String(REFUSED)
      : term.ranking && placeIn(term, value) < 0;
  return isUnlisted ? refuse("is null or not listed; add it to explicit, or use nullsLast") : value;
}

function placeIn({ ranking }: Term, { text }: Value): number {
  return ranking!.listed.findIndex(([listed]) => listed === text);
}

/** A number is the same with or without zeros at the end of its fraction. */
function isSame({ kind }: Term, a: Value | null, b: Value | null): boolean {
  const plain = (value: Value | null): string | undefined =>
    value && kind === "number" && NUMERAL.test(value.text)
      ? value.text.replace(/\.0*$|(\.\d*[1-9])0+$/, "$1")
      : value?.text;
  return plain(a) === plain(b);
}

/** The first key on which two rows differ, or -1. */
export function firstDifference(terms: readonly Term[], a: Values, b: Values): number {
  return a.findIndex((value, k) => !isSame(terms[k]!, value, b[k]!));
}

const fieldsOf = (terms: readonly Term[]): string =>
  terms.map(({ field }) => show(field)).join(", ");

export function refuseTie(terms: readonly Term[], values: Values): never {
  const texts = show(values.map((value) => value?.text).join());
  const problem = `two rows have the same keys (${fieldsOf(terms)}: ${texts}), so a cursor cannot stand between them`;
  throw new RangeError(
    `read: ${problem}; name in unique the fields that no two rows of this query share`,
  );
}

/** A cursor's own row comes back only if a value changed on its way to the database. */
export function refuseRepeat(terms: readonly Term[]): never {
  const problem = `the cursor's own row came again, so a key is not read back as it was written (${fieldsOf(terms)})`;
  throw new RangeError(`read: ${problem}; cast the column to an exact type in the query`);
}

/** An enum and dates that are stored as text are sorted as their order says only if they were made so. */
export function checkOrdered(term: Term, from: Value, to: Value, isText: boolean): void {
  const isEnum = term.kind === "text" && term.ranking;
  if (!isEnum && !(term.kind === "time" && isText)) return;
  const [a, b] = [from, to].map((value) =>
    isEnum ? placeIn(term, value) : timeOfMoment(value.text),
  );
  if (!(term.direction * (b! - a!) < 0)) return;
  const remedy = isEnum
    ? "list the values as the enum does, or leave the collation out"
    : "store every date in one format and zone";
  const problem = `the database sorts ${show(term.field)} otherwise than its order does (${show(from.text)}, ${show(to.text)})`;
  throw new TypeError(`read: ${problem}; ${remedy}`);
}
