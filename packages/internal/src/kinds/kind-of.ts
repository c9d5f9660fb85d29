// Classifies an object for deep comparison. `Eq.deep` and `Ord.deep` share this, so that they
// agree.
import { isObject, tagOf, timeOf } from "../values/type-guards.js";
import { fieldsOfError } from "./error-fields.js";
import type { ByContent, ByFields, FieldValues, Kind } from "./kind.js";
import { prototypeInfoOf, type PrototypeInfo } from "./prototype-info.js";

/** Our collections set this property to `"Set"` or `"Map"`, to be compared as one. */
export const KIND: unique symbol = /* @__PURE__ */ Symbol.for("@x/eq/kind");

/** Our other classes set this property to their kind. */
export const OWN_KIND: unique symbol = /* @__PURE__ */ Symbol.for("@x/eq/own-kind@1");

const asFields = (value: object): FieldValues => value as FieldValues;

const ARRAY: Kind = { by: "elements", name: "Array" };
export const PLAIN: ByFields = { by: "fields", name: "Object", fieldsOf: asFields };
const ERROR: Kind = { by: "fields", name: "Error", fieldsOf: fieldsOfError };
const INSTANCE: Kind = { by: "fields", name: "instance", fieldsOf: asFields };
const DATE: Kind = { by: "content", name: "Date", contentOf: (date) => [timeValueOf(date)] };
const OPAQUE: Kind = { by: "identity", name: "opaque" };

/**
 * Returns an object's kind: array, plain object, the first match in `RULES`, or else class
 * instance.
 */
export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return ARRAY;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype || prototype === null ? PLAIN : byRules(value, prototype);
}

function byRules(value: object, prototype: object): Kind {
  const info = prototypeInfoOf(prototype);
  const name = info.nativeBase ?? tagOf(value);
  for (const rule of RULES) {
    const kind = rule(value, name, info);
    if (kind) return kind;
  }
  return INSTANCE;
}

/**
 * `name` is the object's native base class, or else its `Symbol.toStringTag`, so a subclass counts
 * as its built-in. Any class can set a tag, so each rule checks the contents as well.
 */
type Rule = (value: object, name: string, info: PrototypeInfo) => Kind | undefined;

const RULES: readonly Rule[] = [
  function plainObjectOfAnotherRealm(value, name) {
    const prototype = Object.getPrototypeOf(value) as object;
    const isRoot = name === "Object" && Object.getPrototypeOf(prototype) === null;
    return isRoot && prototype.constructor?.name === "Object" ? PLAIN : undefined;
  },

  function date(value, name) {
    return name === "Date" && typeof timeValueOf(value) === "number" ? DATE : undefined;
  },

  function error(_, name) {
    return name === "Error" ? ERROR : undefined;
  },

  function collection(value, name, { nativeBase }) {
    const claimed = (value as { [KIND]?: string })[KIND] ?? name;
    if ((claimed !== "Set" && claimed !== "Map") || !("has" in value)) return undefined;
    return { by: "members", name: claimed, isNative: nativeBase === claimed };
  },
  function ownClass(value) {
    return (value as { [OWN_KIND]?: Kind })[OWN_KIND];
  },

  function binaryData(value, name) {
    if (ArrayBuffer.isView(value)) return byContent(tagOf(value), elementsOf);
    const isBuffer = name === "ArrayBuffer" || name === "SharedArrayBuffer";
    return isBuffer && "byteLength" in value ? byContent(name, bytesOf) : undefined;
  },

  function boxedPrimitive(value, name) {
    const isBox = /^(Boolean|Number|BigInt|String|Symbol)$/.test(name) && value.valueOf() !== value;
    return isBox ? byContent(name, (box) => [box.valueOf()]) : undefined;
  },

  function comparedByText(value, name) {
    // A native Temporal class is named after the second half of its tag, so use the tag.
    const tag = tagOf(value);
    const known = tag.startsWith("Temporal.") ? tag : name;
    if (!/^(RegExp|URL|URLSearchParams|Temporal\..*)$/.test(known)) return undefined;
    const hasText = textOf(value) !== `[object ${tag}]`;
    return hasText ? byContent(known, (each) => [textOf(each)]) : undefined;
  },

  // These keep their state in internal slots, whatever fields have been added to them.
  function runtimeObject(_value, _name, { isRuntimeClass }) {
    return isRuntimeClass ? OPAQUE : undefined;
  },

  // Node's modules keep a native handle under a symbol, and jsdom keeps its implementation there.
  function handleWrapper(value, _, { hasExtensibleBase }) {
    // jsdom's EventTarget adds one to each of its subclasses, including a user's.
    if (hasExtensibleBase) return undefined;
    const isHandle = (symbol: symbol): boolean =>
      /^(k?handle|impl)$/i.test(symbol.description ?? "") &&
      isHandleValue(Reflect.get(value, symbol));
    return Object.getOwnPropertySymbols(value).some(isHandle) ? OPAQUE : undefined;
  },
];

function byContent(name: string, contentOf: ByContent["contentOf"]): Kind {
  return { by: "content", name, contentOf };
}

const textOf: (value: unknown) => string = String;

/** A proxy of a Date has no time value of its own, but may forward the call. */
function timeValueOf(date: object): unknown {
  try {
    return timeOf(date) ?? date.valueOf();
  } catch {
    return undefined;
  }
}

function bytesOf(buffer: object): Uint8Array {
  return new Uint8Array(buffer as ArrayBuffer);
}

/** A DataView has only bytes. */
function elementsOf(value: object): ArrayLike<unknown> {
  const { buffer, byteOffset, byteLength } = value as DataView;
  return "length" in value ? (value as Uint8Array) : new Uint8Array(buffer, byteOffset, byteLength);
}

/** A handle is a class instance, or `null` while it is closed. */
function isHandleValue(handle: unknown): boolean {
  return isObject(handle) ? Object.getPrototypeOf(handle) !== Object.prototype : handle === null;
}
