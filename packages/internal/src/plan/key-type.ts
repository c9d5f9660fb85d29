// Keys, and what is known of their parts. Whatever reads a type does so with a `switch` that has no
// `default`, so that a new type fails to compile in each reader that lacks it.

/**
 * A description of an order: the keys that it reads, most significant first. Comparing two values
 * key by key, up to the first difference, is what the order's `compare` does.
 *
 * Combinators build plans. Whatever sorts, compiles or translates an order only reads them.
 */
export type Plan = readonly Key[];

/** One thing that an order looks at in a value. What the path leads to is called the key's part. */
export interface Key extends Placing {
  readonly type: KeyType;
  /** The ascending order of the parts that are not missing. It throws on any that it refuses. */
  readonly compare: Compare;
  /** The whole path as one function. */
  readonly read: Read;
  /** Whether `<` compares any two strings, or any two numbers but NaN, as the key does. */
  readonly isString: boolean;
  readonly isNumber: boolean;
}

/** Where a key is found, and which way it runs. */
export interface Placing {
  /** The way from a value to its part. */
  readonly path: readonly Step[];
  /** 1 for ascending and -1 for descending. */
  readonly direction: number;
  /** Where missing parts go, whatever the direction: -1 first, 1 last, and 0 if none may be. */
  readonly missing: number;
  /** Tells the parts that count as missing, other than `null` and `undefined`. */
  readonly isBlank: ((part: unknown) => boolean) | undefined;
}

/** A field, a place in a tuple, or a user's function. `read` throws if the step cannot be taken. */
export type Step = { readonly read: Read } & (
  | { readonly kind: "field"; readonly name: string }
  | { readonly kind: "place"; readonly name: number }
  | { readonly kind: "function"; readonly name?: undefined }
);

export type Read = (value: unknown) => unknown;

export type Compare<A = unknown> = (a: A, b: A) => -1 | 0 | 1;

export type KeyType =
  | ({ readonly name: "number" } & Numbered)
  | ({ readonly name: "boolean" } & Numbered)
  | ({ readonly name: "date" } & Numbered)
  | ({ readonly name: "instant" } & Numbered)
  | ({ readonly name: "calendar" } & Numbered)
  /** The number is the nanoseconds since midnight, which `toText` writes as a time. */
  | ({ readonly name: "timeOfDay"; readonly toText: (nanoseconds: number) => string } & Numbered)
  /** A rank list. `unlisted` is the rank of any other value, if that is allowed. */
  | ({
      readonly name: "rank";
      readonly ranks: ReadonlyMap<unknown, number>;
      readonly unlisted: number | undefined;
    } & Numbered)
  | ({ readonly name: "bigint" } & Hinted)
  | ({ readonly name: "bytes" } & Hinted)
  /** `toText` gives a value in exponent notation, or `NaN` or an infinity; `fromText` reads that. */
  | ({
      readonly name: "decimal";
      readonly isRounded: boolean;
      readonly toText: (value: unknown) => string;
      readonly fromText: (text: string) => unknown;
    } & Hinted)
  /** The nanoseconds since 1970 are a bigint, or else NaN or an infinity. */
  | ({
      readonly name: "exactInstant";
      readonly toNanoseconds: (value: unknown) => bigint | number;
      readonly fromNanoseconds: (nanoseconds: bigint | number) => unknown;
    } & Hinted)
  /** The order of `plan`, with a user's number for each value as a hint. */
  | ({ readonly name: "hinted"; readonly plan: Plan } & Hinted)
  | { readonly name: "string" }
  | ({ readonly name: "natural" } & Ranked)
  | ({ readonly name: "collated" } & Ranked)
  | ({ readonly name: "codePoint" } & Unfolding)
  /** Several keys that share one path, or one place for missing values. */
  | { readonly name: "group"; readonly plan: Plan }
  /** Ordered by the number of a value's variant, then by that variant's plan. */
  | {
      readonly name: "variants";
      /** Throws for a value that belongs to no variant. */
      readonly variantOf: (value: unknown) => number;
      readonly plans: readonly Plan[];
      /** The field that names the variant, if one does. */
      readonly tag: string | undefined;
      /** For each variant, what that field holds. With no field, its only value, if it has one. */
      readonly marks: readonly unknown[];
    }
  /** Arrays, element by element under `plan`. */
  | ({ readonly name: "list"; readonly plan: Plan } & Unfolding)
  /** Dictionaries, as their entries sorted by name. `plan` orders the values. */
  | ({ readonly name: "record"; readonly plan: Plan } & Unfolding)
  | { readonly name: "lazy"; readonly planOf: () => Plan }
  /** Values of any type. `plans` are those of its rules; without any, a number is just a number. */
  | ({
      readonly name: "deep";
      readonly plans: readonly Plan[];
      readonly equals: (a: unknown, b: unknown) => boolean;
    } & Unfolding)
  /** Nothing is known but how to compare. */
  | { readonly name: "opaque" };

export type TypeNamed<Name extends KeyType["name"]> = Extract<KeyType, { name: Name }>;

/** Values that are ordered as their numbers are, with NaN last. */
export interface Numbered {
  /** A value's number. For a value that the key refuses, it throws or gives `undefined`. */
  readonly toNumber: (value: unknown) => number | undefined;
  /** Tells the values that stand for NaN without looking blank, such as an invalid Day.js date. */
  readonly isInvalid?: (value: unknown) => boolean;
}

/** Values whose numbers are only a hint, since values that differ may share one. */
export interface Hinted extends Numbered {
  /** Tells the numbers that only values which tie can share. */
  readonly isExact: (number: number) => boolean;
}

/** Strings that are costly to compare. */
export interface Ranked {
  /** Each string's rank, the same for those that tie. It is lent a fast sort by code unit. */
  readonly rank: (texts: Texts, sortIndices: (texts: Texts) => number[]) => ArrayLike<number>;
}

type Texts = readonly string[];

/** A key whose own keys depend on the values, as those of a list depend on its length. */
export interface Unfolding {
  /** A plan that orders just these values as the key's `compare` does, if one is known. */
  readonly planFor: (values: readonly unknown[]) => Plan | undefined;
}

/** How a type's values become numbers, if they do, and whether those settle their order. */
export function numbersOf(type: KeyType): (Numbered & { areExact: boolean }) | undefined {
  switch (type.name) {
    case "number":
    case "boolean":
    case "date":
    case "instant":
    case "calendar":
    case "timeOfDay":
    case "rank":
      return { ...type, areExact: true };
    case "bigint":
    case "bytes":
    case "decimal":
    case "exactInstant":
    case "hinted":
      return { ...type, areExact: false };
    case "string":
    case "natural":
    case "collated":
    case "codePoint":
    case "group":
    case "variants":
    case "list":
    case "record":
    case "lazy":
    case "deep":
    case "opaque":
      return undefined;
  }
}

/** The plans that a type hands its values on to. */
export interface Within {
  /**
   * `whole`: each value is handed on as it is, to the plan of its variant. `pieces`: its elements
   * or entries are, in a number that only the value tells.
   */
  readonly kind: "nothing" | "whole" | "pieces";
  readonly plans: readonly Plan[];
}

/** What lies within a type. This makes the order of a `lazy`, so ask only once there are values. */
export function within(type: KeyType): Within {
  switch (type.name) {
    case "group":
    case "hinted":
      return { kind: "whole", plans: [type.plan] };
    case "lazy":
      return { kind: "whole", plans: [type.planOf()] };
    case "variants":
      return { kind: "whole", plans: type.plans };
    case "list":
    case "record":
      return { kind: "pieces", plans: [type.plan] };
    case "deep":
      return { kind: "pieces", plans: type.plans };
    case "number":
    case "boolean":
    case "date":
    case "instant":
    case "calendar":
    case "timeOfDay":
    case "rank":
    case "bigint":
    case "bytes":
    case "decimal":
    case "exactInstant":
    case "string":
    case "natural":
    case "collated":
    case "codePoint":
    case "opaque":
      return { kind: "nothing", plans: [] };
  }
}

/** The number of a part's variant. A type without variants has just one. */
export function variantOf(type: KeyType, part: unknown): number {
  return type.name === "variants" ? type.variantOf(part) : 0;
}
