/** Tells objects from primitives, `null` and functions. */
export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === "object" && value !== null;
}

/** The time of a real Date from any realm, and `undefined` for everything else. */
export function timeOf(value: unknown): number | undefined {
  try {
    // Looking the method up on the value tells the compiler its shape, so the call is inlined.
    const date = value as Date;
    return date.getTime === Date.prototype.getTime
      ? date.getTime()
      : Date.prototype.getTime.call(date);
  } catch {
    return undefined;
  }
}

/** An object whose content is its own fields, unlike an array, a Map or a Date. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return /^\[object (Object|Module)]$/.test(Object.prototype.toString.call(value));
}

/** Whether `Object.keys(value)` would list `key`. */
export function hasField(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

/** The key under which a tag's variant is listed: `{ 404: ... }` lists the number as text. */
export function variantName(tag: unknown): unknown {
  return typeof tag === "number" ? String(tag) : tag;
}
