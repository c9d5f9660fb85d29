// Converts parsed PostgreSQL range and multirange literals to the intervals of a domain.

import { show } from "@x/internal/errors";
import { ABOVE, ABOVE_ALL, BELOW, BELOW_ALL, hasValue, type Cut } from "../cut.js";
import type { Domain } from "../domain.js";
import { Interval } from "../interval.js";
import { Scanner, type RawEnd, type RawRange } from "./scanner.js";

export function readRange<A>(domain: Domain<A>, text: string): Interval<A> {
  const scanner = new Scanner(text);
  return intervalOf(domain, scanner, scanner.onlyRange());
}

export function readMultirange<A>(domain: Domain<A>, text: string): Interval<A>[] {
  const scanner = new Scanner(text);
  return scanner.multirange().map((range) => intervalOf(domain, scanner, range));
}

function intervalOf<A>(domain: Domain<A>, scanner: Scanner, range: RawRange): Interval<A> {
  if (!range) return new Interval(domain, BELOW_ALL, BELOW_ALL);
  const [lower, upper] = range;
  // Both are read as cuts below their values, so that only the values decide whether they are
  // reversed.
  const start = readEnd(domain, scanner, lower) ?? BELOW_ALL;
  const end = readEnd(domain, scanner, upper) ?? ABOVE_ALL;
  if (domain.compareCuts(start, end) > 0) domain.throwReversed("parse", lower.text, upper.text);
  const on = (side: number, cut: Cut<A>): Cut<A> =>
    hasValue(cut) ? domain.cut(cut.value, side) : cut;
  return new Interval(
    domain,
    on(lower.closed ? BELOW : ABOVE, start),
    on(upper.closed ? ABOVE : BELOW, end),
  );
}

/** Returns the cut below an end's value, or `undefined` if the end is omitted. */
function readEnd<A>(
  domain: Domain<A>,
  scanner: Scanner,
  { text, isQuoted, offset }: RawEnd,
): Cut<A> | undefined {
  if (text === "" && !isQuoted) return undefined;
  const { parse } = domain.options;
  if (!parse) {
    throw new TypeError(
      "parse: this domain cannot parse its values; pass a parse option to intervals()",
    );
  }

  const trimmed = text.trim();
  const isBlank = trimmed === "";
  let { value, cause } = attempt(parse, text);
  // Spaces are part of an end, but only a domain of strings needs them.
  if (value === undefined && trimmed !== text) ({ value, cause } = attempt(parse, trimmed));
  // Blank text is valid only as a string, although `Number` and `BigInt` read it as 0.
  if (value !== undefined && (!isBlank || typeof value === "string")) {
    domain.checkEndpoint("parse", value);
    return { value, side: BELOW };
  }

  if (isBlank && !isQuoted) return undefined;
  // PostgreSQL has infinite dates. In a domain without them, they mean unbounded.
  if (/^[+-]?infinity$/i.test(trimmed)) return text.includes("-") ? BELOW_ALL : ABOVE_ALL;
  if (cause instanceof RangeError) throw new RangeError(`parse: ${cause.message}`, { cause });
  const reason =
    cause instanceof Error ? cause.message.split(/ \(offset|\n/)[0]!.slice(0, 200) : "";
  // An error with an offset is one of ours, and already quotes the text.
  if ("offset" in Object(cause)) scanner.fail(reason.replace(/^\w+: /, ""), offset, { cause });
  return scanner.fail(
    `cannot parse this endpoint (${show(text)})${reason && `; ${reason}`}`,
    offset,
    {
      cause,
    },
  );
}

function attempt<A>(
  parse: (text: string) => A | undefined,
  text: string,
): { value?: A | undefined; cause?: unknown } {
  try {
    return { value: parse(text) };
  } catch (cause) {
    return { cause };
  }
}
