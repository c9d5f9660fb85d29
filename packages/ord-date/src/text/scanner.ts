// The scanner that the date and time parsers share.

import { show, syntaxError } from "@x/internal/errors";

/** A number in the text, and its offset. */
export interface Field {
  readonly value: number;
  readonly at: number;
}

export interface Match {
  /** The text of each named group that matched. */
  readonly groups: Readonly<Record<string, string | undefined>>;
  readonly field: (name: string) => Field | undefined;
}

/** Creates a sticky, case-insensitive pattern. */
export function pattern(source: string): RegExp {
  return new RegExp(source, "diy");
}

/** A position in the text. It only moves forward, so parsing takes linear time. */
export class Scanner {
  at = 0;

  constructor(
    readonly caller: string,
    readonly text: string,
  ) {}

  get isAtEnd(): boolean {
    return this.at === this.text.length;
  }

  /** Consumes `expected`, if it matches at the current position. */
  take(expected: RegExp): Match | undefined {
    expected.lastIndex = this.at;
    const match = expected.exec(this.text);
    if (!match) return undefined;
    this.at += match[0].length;
    const groups = match.groups ?? {};
    const field = (name: string): Field | undefined => {
      const indices = match.indices!.groups?.[name];
      return indices && { value: Number(groups[name]), at: indices[0] };
    };
    return { groups, field };
  }

  /** Returns the value of a field, and throws if it is out of range. */
  within(name: string, { value, at }: Field, min: number, max: number): number {
    return value >= min && value <= max
      ? value
      : this.fail(
          `the ${name} is out of range`,
          max === Infinity ? `use ${min} or more` : `use ${min} to ${max}`,
          at,
        );
  }

  fail(problem: string, fix: string, at: number = this.at): never {
    throw syntaxError(this.caller, `${problem} (${show(this.text)}); ${fix}`, this.text, at);
  }
}

export const SPACES = /\s*/dy;

export const ISO_FORMAT_HINT = "write it as 2020-01-31 or 2020-01-31T09:30Z";
