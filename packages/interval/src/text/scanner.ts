// A scanner for PostgreSQL's range and multirange literals.

import { show, syntaxError } from "@x/internal/errors";

/** The text of an endpoint, unquoted and unescaped. */
export interface RawEnd {
  readonly text: string;
  readonly isQuoted: boolean;
  readonly closed: boolean;
  readonly offset: number;
}

/** The two ends of a range, or `undefined` for `empty`. */
export type RawRange = readonly [lower: RawEnd, upper: RawEnd] | undefined;

const SPACE = /\s*/y;
const EMPTY = /empty/iy;
const BARE = /[^"\\,)\]]*/y;
const QUOTED = /[^"\\]*/y;

/** Scans in one pass, and does not interpret the endpoints. */
export class Scanner {
  #at = 0;

  constructor(readonly text: string) {
    if (typeof text !== "string") {
      throw new TypeError(`parse: expected a string (${show(text)}); pass one such as "[1,5)"`);
    }
  }

  fail(problem: string, offset: number = this.#at, options?: ErrorOptions): never {
    throw syntaxError("parse", problem, this.text, offset, options);
  }

  /** Scans the whole text as one range. */
  onlyRange(): RawRange {
    return this.#finish(this.#range());
  }

  /** Scans the whole text as ranges between braces. */
  multirange(): RawRange[] {
    const ranges: RawRange[] = [];
    if (!this.#take("{")) this.fail('expected "{"');
    if (this.#take("}")) return this.#finish(ranges);
    do ranges.push(this.#range());
    while (this.#take(","));
    if (!this.#take("}")) this.fail('expected "," or "}"');
    return this.#finish(ranges);
  }

  #range(): RawRange {
    this.#match(SPACE);
    if (this.#match(EMPTY)) return undefined;
    const opening = this.#take("[") || this.#take("(") || this.fail('expected "[", "(" or "empty"');
    const lower = this.#end();
    if (!this.#take(",")) this.fail('expected "," between the two ends');
    const upper = this.#end();
    if (this.text[this.#at] === ",") {
      this.fail("too many commas; put an end that has one in double quotes");
    }
    const closing = this.#take("]") || this.#take(")") || this.fail('expected "]" or ")"');
    return [
      { ...lower, closed: opening === "[" },
      { ...upper, closed: closing === "]" },
    ];
  }

  /**
   * Spaces are part of the end. A backslash escapes anywhere, and a doubled quote escapes inside
   * quotes.
   */
  #end(): Omit<RawEnd, "closed"> {
    const offset = this.#at;
    let text = "";
    let isQuoted = false;
    let openQuote: number | undefined;
    for (;;) {
      text += this.#match(openQuote === undefined ? BARE : QUOTED);
      const [toKey, next] = [this.text[this.#at], this.text[this.#at + 1]];
      if (toKey !== '"' && toKey !== "\\") break;
      isQuoted = true;
      if (toKey === "\\" || (openQuote !== undefined && next === '"')) {
        text += next ?? this.fail("the text ends with a backslash; remove or double it");
        this.#at += 2;
      } else {
        openQuote = openQuote === undefined ? this.#at : undefined;
        this.#at++;
      }
    }
    if (openQuote !== undefined) this.fail("unclosed quote; add the closing one", openQuote);
    return { text, isQuoted, offset };
  }

  #finish<T>(result: T): T {
    this.#match(SPACE);
    return this.#at === this.text.length
      ? result
      : this.fail("unexpected text after the end; remove it");
  }

  /** Skips spaces, then consumes `mark` if it comes next. */
  #take(toKey: string): string | undefined {
    this.#match(SPACE);
    return this.text[this.#at] === toKey ? this.text[this.#at++] : undefined;
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.text)?.[0] ?? "";
    this.#at += found.length;
    return found;
  }
}
