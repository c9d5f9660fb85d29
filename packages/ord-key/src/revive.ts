// Turns what `decode` gave, perhaps after a trip through JSON, back into what a slot can write.
import { isBytes, isMissing, isObject, isRecord, type Key, type Plan } from "@x/internal";
import { layoutOf } from "./layout.js";
import { canRebuild, rebuild, standIn, withTag } from "./rebuild.js";

export function revived(key: Key, value: unknown): unknown {
  if (isMissing(key, value)) return value;
  const { type } = key;
  switch (type.name) {
    case "date":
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
      // JSON keeps the values of the other types, or cannot hold them at all.
      return value;
  }
}

/** As a Decimal writes itself in JSON. */
const DECIMAL = /^(NaN|-?(Infinity|\d+(\.\d+)?(e[+-]\d+)?))$/;

/** JSON writes bytes as an object whose names are the places. */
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
  // What lies behind a function is decoded as the list of its keys' values. One may come bare.
  const { slots } = layoutOf(plan, []);
  const given: unknown[] = Array.isArray(value) ? value : [value];
  if (given.length !== slots.length) {
    const problem = `a key has ${slots.length} values within it (${given.length})`;
    throw new RangeError(`scan: ${problem}; pass it as decode gives it`);
  }
  const keyValues = slots.map(({ key }, i) => revived(key, given[i]));
  return standIn(keyValues, keyValues);
}
