// Translates an order's plan to field codecs, and rejects orders that have no stable encoding.
import { formatPathStep, pathOf, type PathSteps } from "@x/internal/errors";
import type { Key, Plan } from "@x/internal/plan";
import type { FieldCodec } from "./field-codec.js";
import { bytesCodec } from "./codecs/bytes.js";
import { decimalCodec } from "./codecs/decimal.js";
import {
  bigintCodec,
  booleanCodec,
  exactInstantCodec,
  numberCodec,
  timeOfDayCodec,
  timeCodec,
} from "./codecs/numbers.js";
import { withDirectionAndNulls } from "./codecs/key-options.js";
import { rankCodec } from "./codecs/rank.js";
import { listCodec, recordCodec, variantsCodec } from "./codecs/structures.js";
import { naturalCodec, textCodec } from "./codecs/text.js";
import { canRebuild, keyValuesOf, rebuild, placeholder } from "./rebuild.js";
import { slotOf, withGroupDirection, type Slot } from "./slot.js";
import type { Writer } from "./writer.js";

/** The encoding of a whole value: the concatenation of its slots. */
export interface Layout extends FieldCodec {
  readonly slots: readonly Slot[];
}

/** Each unsupported key type: its description, and the fix. */
const UNSUPPORTED = {
  collated: [
    "collated, whose order changes with the runtime",
    "use codePoint or natural, on case-folded text if needed",
  ],
  calendar: [
    "a calendar's by, whose order changes with the rules of its zone",
    "use instant, or keep the day in a field",
  ],
  lazy: ["lazy", "write the order out to the depth that you need"],
  deep: ["deep or by", "name each type with struct, array or contramap"],
  opaque: ["fromCompare or a third-party order", "compose it from the orders of @x/ord"],
} as const;

function codecOf(key: Key, names: PathSteps): FieldCodec | Layout {
  const { type } = key;
  switch (type.name) {
    case "number":
      return numberCodec(key);
    case "boolean":
      return booleanCodec(key);
    case "bigint":
      return bigintCodec(key);
    case "date":
    case "instant":
      return timeCodec(key, type);
    case "exactInstant":
      return exactInstantCodec(type);
    case "timeOfDay":
      return timeOfDayCodec(type);
    case "bytes":
      return bytesCodec(key);
    case "decimal":
      return decimalCodec(type);
    case "rank":
      return rankCodec(key, type);
    case "string":
    case "codePoint":
      return textCodec(key);
    case "natural":
      return naturalCodec(key);
    case "group":
    case "hinted":
      return layoutOf(type.plan, names);
    case "list":
      return listCodec(key, layoutOf(type.plan, names));
    case "record":
      return recordCodec(key, layoutOf(type.plan, names));
    case "variants":
      return variantsCodec(
        type,
        type.plans.map((plan) => layoutOf(plan, names)),
      );
    case "collated":
    case "calendar":
    case "lazy":
    case "deep":
    case "opaque": {
      const [description, fix] = UNSUPPORTED[type.name];
      const path = pathOf(names).map(formatPathStep).join("");
      throw new TypeError(
        `keyCodec: cannot encode ${description}${path && ` (at ${path})`}; ${fix}`,
      );
    }
  }
}

/** Writes the key value of `value` under `key`. On an error, it records the path. */
function writeKey(out: Writer, { path }: Key, codec: FieldCodec, value: unknown): void {
  let taken = 0;
  try {
    for (; taken < path.length; taken++) value = path[taken]!.read(value);
    codec.write(out, value);
  } catch (error) {
    out.isUserError ||= path[taken]?.kind === "function";
    out.errorPath.unshift(...path.slice(0, taken).map((step) => step.name));
    throw error;
  }
}

export function layoutOf(plan: Plan, parentPath: PathSteps): Layout {
  const slots: Slot[] = [];
  const codecs = plan.map((key) => {
    const names = [...parentPath, ...key.path.map((step) => step.name)];
    const inner = codecOf(key, names);
    const codec = withDirectionAndNulls(inner, key);
    // A group that cannot be missing adds no bytes of its own, so its keys are flattened.
    const nested = "slots" in inner ? inner.slots : undefined;
    if (nested && key.missing === 0) {
      slots.push(...nested.map((slot) => withGroupDirection(slot, key.direction)));
    } else slots.push(slotOf(key, names, codec, inner, nested));
    return codec;
  });
  const write: FieldCodec["write"] = (out, value) => {
    for (let i = 0; i < codecs.length; i++) writeKey(out, plan[i]!, codecs[i]!, value);
  };
  if (canRebuild(plan)) {
    return {
      slots,
      write,
      read: (input) =>
        rebuild(
          plan,
          codecs.map((codec) => codec.read(input)),
        ),
    };
  }
  return {
    slots,
    write(out, value) {
      const keyValues = keyValuesOf(value);
      if (keyValues) slots.forEach(({ codec }, i) => codec.write(out, keyValues[i]));
      else write(out, value);
    },
    read(input) {
      const keyValues = slots.map(({ codec }) => codec.read(input));
      return placeholder(keyValues, keyValues);
    },
  };
}
