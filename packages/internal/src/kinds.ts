// What the two `deep` instances take an object to be. Sharing this is what keeps them in step.

import { isNative, isPlatformObject } from "./platform.js";

/** A collection of ours says with this whether it is a `"Set"` or a `"Map"`. */
export const KIND: unique symbol = /* @__PURE__ */ Symbol.for("@x/eq/kind");

/** The kind of an object that is neither plain nor a built-in with content of its own. */
export const INSTANCE = "instance";

/**
 * `"Array"`, `"Object"` (plain), `"Set"`, `"Map"`, `"Error"`, `INSTANCE`, or else the name of a
 * built-in that has a `contentOf`. A subclass counts as its built-in; so does another realm's.
 */
export function kindOf(value: object): string {
  if (Array.isArray(value)) return "Array";
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype || !prototype ? "Object" : rareKindOf(value, prototype);
}

const BOXES = /^(Date|Boolean|Number|BigInt|String|Symbol)$/;
const TEXTS = /^(RegExp|URL|URLSearchParams)$/;

function rareKindOf(value: object, prototype: object): string {
  const tag = Object.prototype.toString.call(value);
  const name =
    [Date, Set, Map, Error].find((type) => value instanceof type)?.name ??
    (value as { [KIND]?: string })[KIND] ??
    tag.slice(8, -1);
  // Any class can claim a tag, so each built-in has to show its content as well.
  const isKnown =
    name === "Error" ||
    ArrayBuffer.isView(value) ||
    (BOXES.test(name) && value.valueOf() !== value) ||
    (TEXTS.test(name) && textOf(value) !== tag) ||
    (isCollection(name) && "has" in value) ||
    (/^(Shared)?ArrayBuffer$/.test(name) && "byteLength" in value) ||
    (name === "Object" &&
      !Object.getPrototypeOf(prototype) &&
      prototype.constructor?.name === name);
  return isKnown ? name : INSTANCE;
}

const textOf: (value: unknown) => string = String;

export function isCollection(kind: string): boolean {
  return kind === "Set" || kind === "Map";
}

export type Fields = Record<string, unknown>;

/** Where an Error's fields hold its class, unless that is built in. It sorts after any real name. */
export const CLASS_FIELD = "\uffffclass";

/** The object whose own fields are the value's content, for the kinds that have one. */
export function fieldsOf(value: object, kind: string): Fields | undefined {
  if (kind === "Object" || kind === INSTANCE) return value as Fields;
  if (kind !== "Error") return undefined;
  const { name, message, cause, errors, constructor: type } = value as AggregateError;
  const fields: Fields = { ...value, name, message, cause, errors, stack: undefined };
  // The fields of a DOMException are getters on its prototype.
  for (const key in value) if (!(key in fields)) fields[key] = (value as Fields)[key];
  fields[CLASS_FIELD] = isNative(type) ? undefined : [type?.name, type];
  return fields;
}

/** Whether the fields of an instance are its state. If not, it equals only itself. */
export function showsState(instance: object, fields: Fields): boolean {
  return (
    Object.keys(instance).length + Object.keys(fields).length > 0 && !isPlatformObject(instance)
  );
}

/** The fields added to a Set or Map. Those of an imitation, such as MobX's, are only its workings. */
export function extrasOf(collection: object): Fields {
  return isPlatformObject(collection) ? (collection as Fields) : {};
}

/** The primitives that make up a Date, a boxed primitive, a RegExp, a URL or binary data. */
export function contentOf(value: object, kind: string): ArrayLike<unknown> {
  if (BOXES.test(kind)) return [value.valueOf()];
  if (TEXTS.test(kind)) return [textOf(value)];
  if (!ArrayBuffer.isView(value)) return new Uint8Array(value as ArrayBuffer);
  if ("length" in value) return value as Uint8Array;
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

/** A member of a Set as `[value]`, or of a Map as `[key, value]`. */
export type Member = readonly unknown[];

export function membersOf(collection: object, kind: string): Member[] {
  return Array.from(collection as Set<unknown>, (item) =>
    kind === "Map" ? (item as Member) : [item],
  );
}
