// Reads an order's plan as parts, and refuses what has no bytes that would stay right.
import { pathOf, spellStep, type Key, type Names, type Plan } from "@x/internal";
import type { Part } from "./part.js";
import { bytesPart } from "./parts/bytes.js";
import { decimalPart } from "./parts/decimal.js";
import {
  bigintPart,
  booleanPart,
  exactInstantPart,
  numberPart,
  timeOfDayPart,
  timePart,
} from "./parts/numbers.js";
import { placed } from "./parts/placing.js";
import { rankPart } from "./parts/rank.js";
import { listPart, recordPart, variantsPart } from "./parts/structures.js";
import { naturalPart, textPart } from "./parts/text.js";
import { canRebuild, keyValuesOf, rebuild, standIn } from "./rebuild.js";
import { slotOf, turned, type Slot } from "./slot.js";
import type { Writer } from "./writer.js";

/** The bytes of a whole value. They are those of its slots, one after another. */
export interface Layout extends Part {
  readonly slots: readonly Slot[];
}

/** Each part that is refused, and the remedy. */
const REFUSED = {
  collated: [
    "collated, whose order changes with the runtime",
    "use codePoint or natural, on folded text if you like",
  ],
  calendar: [
    "a calendar's by, whose order changes with the rules of its zone",
    "use instant, or keep the day in a field",
  ],
  lazy: ["lazy", "write the order out to the depth that you need"],
  deep: ["deep or by", "name each type with struct, array or contramap"],
  opaque: ["fromCompare or an order from elsewhere", "compose it from the orders of @x/ord"],
} as const;

function partOf(key: Key, names: Names): Part | Layout {
  const { type } = key;
  switch (type.name) {
    case "number":
      return numberPart(key);
    case "boolean":
      return booleanPart(key);
    case "bigint":
      return bigintPart(key);
    case "date":
    case "instant":
      return timePart(key, type);
    case "exactInstant":
      return exactInstantPart(type);
    case "timeOfDay":
      return timeOfDayPart(type);
    case "bytes":
      return bytesPart(key);
    case "decimal":
      return decimalPart(type);
    case "rank":
      return rankPart(key, type);
    case "string":
    case "codePoint":
      return textPart(key);
    case "natural":
      return naturalPart(key);
    case "group":
    case "hinted":
      return layoutOf(type.plan, names);
    case "list":
      return listPart(key, layoutOf(type.plan, names));
    case "record":
      return recordPart(key, layoutOf(type.plan, names));
    case "variants":
      return variantsPart(
        type,
        type.plans.map((plan) => layoutOf(plan, names)),
      );
    case "collated":
    case "calendar":
    case "lazy":
    case "deep":
    case "opaque": {
      const [part, remedy] = REFUSED[type.name];
      const place = pathOf(names).map(spellStep).join("");
      throw new TypeError(
        `keyCodec: no bytes can stand for ${part}${place && ` (at ${place})`}; ${remedy}`,
      );
    }
  }
}

/** Writes the key that `key` finds in `value`. On an error, it leaves a trail. */
function writeKey(out: Writer, { path }: Key, part: Part, value: unknown): void {
  let taken = 0;
  try {
    for (; taken < path.length; taken++) value = path[taken]!.read(value);
    part.write(out, value);
  } catch (error) {
    out.isForeign ||= path[taken]?.kind === "function";
    out.trail.unshift(...path.slice(0, taken).map((step) => step.name));
    throw error;
  }
}

export function layoutOf(plan: Plan, above: Names): Layout {
  const slots: Slot[] = [];
  const parts = plan.map((key) => {
    const names = [...above, ...key.path.map((step) => step.name)];
    const inner = partOf(key, names);
    const part = placed(inner, key);
    // A group that is always there adds no bytes of its own, so its keys are listed one by one.
    const within = "slots" in inner ? inner.slots : undefined;
    if (within && key.missing === 0) {
      slots.push(...within.map((slot) => turned(slot, key.direction)));
    } else slots.push(slotOf(key, names, part, inner, within));
    return part;
  });
  const write: Part["write"] = (out, value) => {
    for (let i = 0; i < parts.length; i++) writeKey(out, plan[i]!, parts[i]!, value);
  };
  if (canRebuild(plan)) {
    return {
      slots,
      write,
      read: (input) =>
        rebuild(
          plan,
          parts.map((part) => part.read(input)),
        ),
    };
  }
  return {
    slots,
    write(out, value) {
      const keyValues = keyValuesOf(value);
      if (keyValues) slots.forEach(({ part }, i) => part.write(out, keyValues[i]));
      else write(out, value);
    },
    read(input) {
      const keyValues = slots.map(({ part }) => part.read(input));
      return standIn(keyValues, keyValues);
    },
  };
}
