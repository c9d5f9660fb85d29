import { show, syntaxError } from "@x/internal";

/** A number in the text, and where it stands. */
export interface Field {
  readonly value: number;
  readonly at: number;
}

export interface Match {
  /** The text of each named group that took part. */
  readonly groups: Readonly<Record<string, string | undefined>>;
  readonly field: (name: string) => Field | undefined;
}

/** A pattern that matches only where a cursor stands, in any letter case. */
export function pattern(source: string): RegExp {
  return new RegExp(source, "diy");
}

/** A place in a date's text. It only moves forward, so reading takes linear time. */
export class Cursor {
  at = 0;

  constructor(
    readonly caller: string,
    readonly text: string,
  ) {}

  get isAtEnd(): boolean {
    return this.at === this.text.length;
  }

  /** Moves past `expected`, if that comes next. */
  take(expected: RegExp): Match | undefined {
    expected.lastIndex = this.at;
    const match = expected.exec(this.text);
    if (!match) return undefined;
    this.at += match[0].length;
    const groups = match.groups ?? {};
    const field = (name: string): Field | undefined => {
      const place = match.indices!.groups?.[name];
      return place && { value: Number(groups[name]), at: place[0] };
    };
    return { groups, field };
  }

  /** The value of a field, which never rolls over into the next. */
  within(name: string, { value, at }: Field, least: number, most: number): number {
    return value >= least && value <= most ? value : this.fail(`no such ${name}`, "correct it", at);
  }

  fail(problem: string, remedy: string, at: number = this.at): never {
    throw syntaxError(this.caller, `${problem} (${show(this.text)}); ${remedy}`, this.text, at);
  }
}

export const SPACES = /\s*/dy;

export const AS_ISO = "write it as 2020-01-31 or 2020-01-31T09:30Z";
