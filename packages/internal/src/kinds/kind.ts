/** What the two `deep` instances take an object to be. Objects of two names are never equal. */
export type Kind = ByElements | ByFields | ByMembers | ByContent | ByIdentity;

interface ByElements {
  readonly by: "elements";
  readonly name: "Array";
}

export interface ByFields {
  readonly by: "fields";
  readonly name: "Object" | "Error" | "instance";
  /** The object whose own enumerable fields are the value's. */
  readonly fieldsOf: (value: object) => Fields;
}

export interface ByMembers {
  readonly by: "members";
  readonly name: "Set" | "Map";
  /** An imitation, such as MobX's, may look keys up by rules of its own. */
  readonly isNative: boolean;
}

export interface ByContent {
  readonly by: "content";
  readonly name: string;
  /** The primitives that make up the value. */
  readonly contentOf: (value: object) => ArrayLike<unknown>;
}

interface ByIdentity {
  readonly by: "identity";
  readonly name: "opaque";
}

export type Fields = Record<string, unknown>;

/** A member of a Set as `[value]`, or of a Map as `[key, value]`. */
export type Member = readonly unknown[];

export function membersOf(collection: object, { name }: ByMembers): Member[] {
  const items = collection as Iterable<unknown>;
  return Array.from(items, (item) => (name === "Map" ? (item as Member) : [item]));
}

/** The fields added to a Set or Map. Those of an imitation are only its workings. */
export function extrasOf(collection: object, { isNative }: ByMembers): Fields {
  return isNative ? (collection as Fields) : {};
}
