import { show, syntaxError } from "@x/internal";

/** An endpoint as it is written, with its quotes and escapes undone. */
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

/** Reads PostgreSQL's range and multirange syntax, in one pass and with no regard to any domain. */
export class Scanner {
  #at = 0;

  constructor(readonly text: string) {
    if (typeof text !== "string") throw new TypeError(`parse: expected text (${show(text)})`);
  }

  fail(problem: string, offset: number = this.#at, options?: ErrorOptions): never {
    throw syntaxError("parse", problem, this.text, offset, options);
  }

  /** The whole text as one range. */
  onlyRange(): RawRange {
    return this.#finish(this.#range());
  }

  /** The whole text as ranges between braces. */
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

  /** Spaces belong to the end. A backslash escapes anywhere, and so does a doubled quote in quotes. */
  #end(): Omit<RawEnd, "closed"> {
    const offset = this.#at;
    let text = "";
    let isQuoted = false;
    let openQuote: number | undefined;
    for (;;) {
      text += this.#match(openQuote === undefined ? BARE : QUOTED);
      const [mark, next] = [this.text[this.#at], this.text[this.#at + 1]];
      if (mark !== '"' && mark !== "\\") break;
      isQuoted = true;
      if (mark === "\\" || (openQuote !== undefined && next === '"')) {
        text += next ?? this.fail("a backslash ends the text");
        this.#at += 2;
      } else {
        openQuote = openQuote === undefined ? this.#at : undefined;
        this.#at++;
      }
    }
    if (openQuote !== undefined) this.fail("unclosed quote", openQuote);
    return { text, isQuoted, offset };
  }

  #finish<T>(result: T): T {
    this.#match(SPACE);
    return this.#at === this.text.length ? result : this.fail("unexpected text after the end");
  }

  /** Skips spaces, then takes `mark` if it comes next. */
  #take(mark: string): string | undefined {
    this.#match(SPACE);
    return this.text[this.#at] === mark ? this.text[this.#at++] : undefined;
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.text)?.[0] ?? "";
    this.#at += found.length;
    return found;
  }
}
