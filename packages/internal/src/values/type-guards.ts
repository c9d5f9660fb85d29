// Type tests that work across realms and when a test runner has replaced the globals.

import { isNative } from "./native.js";

/** Returns whether a value is an object, and not a primitive, `null` or a function. */
export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === "object" && value !== null;
}

/**
 * Read once and from an instance, because a test may replace `Date` with a mock that has no
 * methods.
 */
const getTime = /* @__PURE__ */ Reflect.get(/* @__PURE__ */ new Date(0), "getTime");

/** Returns the time value of a real Date from any realm, and `undefined` for anything else. */
export function timeOf(value: unknown): number | undefined {
  try {
    // Looking the method up on the value tells the JIT its hidden class, so the call is inlined.
    const date = value as Date;
    return date.getTime === getTime ? date.getTime() : getTime.call(date);
  } catch {
    return undefined;
  }
}

/**
 * Returns a value's `Symbol.toStringTag` or built-in tag: `"Map"`, `"Temporal.Instant"`,
 * `"Object"`.
 */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** Returns whether an object's contents are its own fields, unlike an array, a Map or a Date. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  const tag = tagOf(value);
  if (tag !== "Object") return tag === "Module";
  // On workerd, before the compatibility date of 2024-09-26, a URL or Headers has no tag.
  const type = (Object.getPrototypeOf(value) as object | null)?.constructor;
  return type === Object || !isNative(type) || type.name === "Object";
}

/** Returns whether `key` is an own enumerable property. */
export function hasField(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

/** Returns the property name for a discriminant: `{ 404: ... }` stores the number as a string. */
export function variantName(tag: unknown): unknown {
  return typeof tag === "number" ? String(tag) : tag;
}

/** Returns whether a value is a `Uint8Array` from any realm. Node's `Buffer` is one. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return isObject(value) && Symbol.asyncIterator in value;
}
