// Converts a result of `decode`, or its JSON form, to a value that a slot can write.

import { isMissing, type Key, type Plan } from "@x/internal/plan";
import { isBytes, isObject, isRecord } from "@x/internal/values";
import { layoutOf } from "./layout.js";
import { canRebuild, rebuild, placeholder, withTag } from "./rebuild.js";

export function revived(key: Key, value: unknown): unknown {
  if (isMissing(key, value)) return value;
  const { type } = key;
  switch (type.name) {
    case "number":
    case "instant":
    case "exactInstant":
      return NOT_FINITE.includes(value) ? Number(value) : value;
    case "date":
      if (value === "NaN") return new Date(NaN);
      return typeof value === "string" && new Date(value).toJSON() === value
        ? new Date(value)
        : value;
    case "decimal":
      return typeof value === "string" && DECIMAL.test(value) ? type.fromText(value) : value;
    case "bytes":
      return isRecord(value) && !isBytes(value) ? bytesFrom(value) : value;
    case "group":
    case "hinted":
      return revivedWhole(type.plan, value);
    case "list":
      return Array.isArray(value)
        ? value.map((element) => revivedWhole(type.plan, element))
        : value;
    case "record":
      if (!isRecord(value)) return value;
      return Object.fromEntries(
        Object.entries(value).map(([name, entry]) => [name, revivedWhole(type.plan, entry)]),
      );
    case "variants": {
      const variant = type.variantOf(value);
      const plan = type.plans[variant]!;
      if (type.tag === undefined) return type.marks[variant] ?? revivedWhole(plan, value);
      const inner = canRebuild(plan) ? value : (value as { keyValues: unknown }).keyValues;
      return withTag(revivedWhole(plan, inner), type.tag, type.marks[variant]);
    }
    default:
      // JSON either preserves values of the other types, or cannot represent them at all.
      return value;
  }
}

const NOT_FINITE: readonly unknown[] = ["NaN", "Infinity", "-Infinity"];

/** The JSON form of a Decimal. */
const DECIMAL = /^(NaN|-?(Infinity|\d+(\.\d+)?(e[+-]\d+)?))$/;

/** JSON serialises a Uint8Array as an object whose keys are the indices. */
function bytesFrom(object: Record<string, unknown>): unknown {
  const entries = Object.entries(object);
  const areBytes = entries.every(
    ([name, byte], at) => name === `${at}` && byte === (Number(byte) & 0xff),
  );
  return areBytes ? Uint8Array.from(Object.values(object) as number[]) : object;
}

function revivedWhole(plan: Plan, value: unknown): unknown {
  if (canRebuild(plan)) {
    const isWhole = isObject(value) || plan.every(({ path }) => path.length === 0);
    return isWhole
      ? rebuild(
          plan,
          plan.map((key) => revived(key, key.read(value))),
        )
      : value;
  }
  // A value behind a function is decoded as the array of its key values. A single one may be
  // unwrapped.
  const { slots } = layoutOf(plan, []);
  const values: unknown[] = Array.isArray(value) ? value : [value];
  if (values.length !== slots.length) {
    const problem = `expected ${slots.length} nested key values (${values.length})`;
    throw new RangeError(`scan: ${problem}; pass the value as decode returns it`);
  }
  const keyValues = slots.map(({ key }, i) => revived(key, values[i]));
  return placeholder(keyValues, keyValues);
}
