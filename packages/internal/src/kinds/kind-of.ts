// What the two `deep` instances take an object to be. Sharing this is what keeps them in step.
import { isObject, tagOf, timeOf } from "../recognise.js";
import { fieldsOfError } from "./error-fields.js";
import type { ByContent, ByFields, Fields, Kind } from "./kind.js";
import { lineageOf, type Lineage } from "./lineage.js";

/** A collection of ours says with this whether it is a `"Set"` or a `"Map"`. */
export const KIND: unique symbol = /* @__PURE__ */ Symbol.for("@x/eq/kind");

const asFields = (value: object): Fields => value as Fields;

const ARRAY: Kind = { by: "elements", name: "Array" };
export const PLAIN: ByFields = { by: "fields", name: "Object", fieldsOf: asFields };
const ERROR: Kind = { by: "fields", name: "Error", fieldsOf: fieldsOfError };
const INSTANCE: Kind = { by: "fields", name: "instance", fieldsOf: asFields };
const DATE: Kind = { by: "content", name: "Date", contentOf: (date) => [timeIn(date)] };
const OPAQUE: Kind = { by: "identity", name: "opaque" };

/** An array, a plain object, what the first of the `RULES` that applies says, or else an instance. */
export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return ARRAY;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype || prototype === null ? PLAIN : byRules(value, prototype);
}

function byRules(value: object, prototype: object): Kind {
  const lineage = lineageOf(prototype);
  const name = lineage.nativeBase ?? tagOf(value);
  for (const rule of RULES) {
    const kind = rule(value, name, lineage);
    if (kind) return kind;
  }
  return INSTANCE;
}

/**
 * `name` is that of the native class from which the object descends, or else its tag. So a subclass
 * counts as its built-in. Any class can claim a tag, so a rule asks to see the content as well.
 */
type Rule = (value: object, name: string, lineage: Lineage) => Kind | undefined;

const RULES: readonly Rule[] = [
  function plainObjectOfAnotherRealm(value, name) {
    const prototype = Object.getPrototypeOf(value) as object;
    const isRoot = name === "Object" && Object.getPrototypeOf(prototype) === null;
    return isRoot && prototype.constructor?.name === "Object" ? PLAIN : undefined;
  },

  function date(value, name) {
    return name === "Date" && typeof timeIn(value) === "number" ? DATE : undefined;
  },

  function error(_, name) {
    return name === "Error" ? ERROR : undefined;
  },

  function collection(value, name, { nativeBase }) {
    const claimed = (value as { [KIND]?: string })[KIND] ?? name;
    if ((claimed !== "Set" && claimed !== "Map") || !("has" in value)) return undefined;
    return { by: "members", name: claimed, isNative: nativeBase === claimed };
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

  function knownByItsText(value, name) {
    // A native Temporal class has the second half of its tag for a name.
    const tag = tagOf(value);
    const known = tag.startsWith("Temporal.") ? tag : name;
    if (!/^(RegExp|URL|URLSearchParams|Temporal\..*)$/.test(known)) return undefined;
    const hasText = textOf(value) !== `[object ${tag}]`;
    return hasText ? byContent(known, (each) => [textOf(each)]) : undefined;
  },

  // These keep their state out of sight, whatever fields have been added to them.
  function objectOfTheRuntime(_value, _name, { isOfRuntime }) {
    return isOfRuntime ? OPAQUE : undefined;
  },

  // Node's modules keep a native handle under a symbol, and jsdom an implementation.
  function wrapperOfHandle(value, _, { hasOpenBase }) {
    // jsdom's EventTarget gives one to each of its subclasses.
    if (hasOpenBase) return undefined;
    const isHandle = (symbol: symbol): boolean =>
      /^(k?handle|impl)$/i.test(symbol.description ?? "") && isHeld(Reflect.get(value, symbol));
    return Object.getOwnPropertySymbols(value).some(isHandle) ? OPAQUE : undefined;
  },
];

function byContent(name: string, contentOf: ByContent["contentOf"]): Kind {
  return { by: "content", name, contentOf };
}

const textOf: (value: unknown) => string = String;

/** A proxy of a Date has no time of its own, but may pass the call on. */
function timeIn(date: object): unknown {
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

/** A handle is an object of some class, or `null` while it is closed. */
function isHeld(handle: unknown): boolean {
  return isObject(handle) ? Object.getPrototypeOf(handle) !== Object.prototype : handle === null;
}
