// Computes the key range of a scan: by leading values, limits on the next value, a prefix or a
// cursor.

import { checkBounds, checkOptions } from "@x/internal/arguments";
import { asClientError, show } from "@x/internal/errors";
import { bytes, type Bounds } from "@x/ord";
import { bytesOf, decoder } from "./decode.js";
import { encoder, slotWriter } from "./encode.js";
import type { FieldCodec } from "./field-codec.js";
import {
  prefixRange,
  intersect,
  normaliseEmpty,
  successorOf,
  type Bytes,
  type KeyRange,
} from "./ranges.js";
import { revived } from "./revive.js";
import type { Slot } from "./slot.js";

/** The keys that a scan includes. Pass values as `decode` returns them, or in their JSON form. */
export interface ScanOptions {
  /** The first key values. The next three options apply to the key after these. */
  readonly leading?: readonly unknown[] | undefined;
  /** The next key's smallest value, whatever its direction. Missing values are excluded. */
  readonly min?: unknown;
  /** The next key's largest value. */
  readonly max?: unknown;
  /** The next key's prefix, if it is `string`, `codePoint` or `bytes`. */
  readonly startsWith?: string | Uint8Array | undefined;
  /** Whether `min` and `max` are inclusive. By default both are. */
  readonly bounds?: Bounds | undefined;
  /**
   * Only the keys after this one, in either form. Empty text means no limit. An invalid key
   * throws an error with a `statusCode` of 400.
   */
  readonly after?: Uint8Array | ArrayBuffer | string | undefined;
  /** Only the keys before this one. */
  readonly before?: Uint8Array | ArrayBuffer | string | undefined;
}

const OPTIONS = ["leading", "min", "max", "bounds", "startsWith", "after", "before"];

export function checkLeading(caller: string, slots: readonly Slot[], count: number): void {
  if (count <= slots.length) return;
  const problem = `more values than the order has keys (${count}, ${slots.length})`;
  throw new RangeError(
    `${caller}: ${problem}; pass only the leading values, in the order that decode returns them`,
  );
}

export function scan(
  caller: string,
  slots: readonly Slot[],
  options: ScanOptions = {},
): KeyRange<Bytes> {
  checkOptions(caller, options, OPTIONS);
  const { leading = [], min, max, bounds = "[]", startsWith, after, before } = options;
  checkBounds(caller, bounds);
  if (!Array.isArray(leading)) {
    throw new TypeError(`${caller}: leading must be an array (${show(leading)}); pass [value]`);
  }
  const limitsNext = min !== undefined || max !== undefined || startsWith !== undefined;
  checkLeading(caller, slots, leading.length + (limitsNext ? 1 : 0));

  const values = leading.map((value, i) => revived(slots[i]!.key, value));
  const next = slots[leading.length]!;
  /** Encodes the leading values, followed by what `write` writes for `value`. */
  const prefixOf = (write: FieldCodec["write"], value?: unknown): Bytes => {
    const last = { ...next, codec: { write, read: () => undefined } };
    return encoder(slotWriter([...slots.slice(0, values.length), last]))([...values, value]);
  };
  const present = prefixRange(prefixOf(limitsNext ? next.writePresent : () => undefined));
  let range = present;

  for (const [value, side, isIncluded] of [
    [min, -1, bounds[0] === "["],
    [max, 1, bounds[1] === "]"],
  ] as const) {
    if (value === undefined) continue;
    const ties = prefixRange(prefixOf(next.codec.write, revived(next.key, value)));
    if (bytes.compare(ties.gte.subarray(0, present.gte.length), present.gte) !== 0) {
      throw new RangeError(
        `${caller}: a limit is a missing value (${show(value)}); pass it in leading, or omit the limit`,
      );
    }
    const isLowerEnd = side * next.direction < 0;
    range = intersect(
      range,
      isLowerEnd
        ? { gte: isIncluded ? ties.gte : ties.lt }
        : { lt: isIncluded ? ties.lt : ties.gte },
    );
  }
  if (startsWith !== undefined) {
    range = intersect(
      range,
      prefixRange(prefixOf(next.writePrefix ?? throwPrefixUnsupported(caller, next), startsWith)),
    );
  }
  if (isCursor(after)) range = intersect(range, { gte: successorOf(checkedKey(slots, after)) });
  if (isCursor(before)) range = intersect(range, { lt: checkedKey(slots, before) });
  return normaliseEmpty(range);
}

function throwPrefixUnsupported(caller: string, { key }: Slot): never {
  const problem = `values with a common prefix are not adjacent under this key (${key.type.name})`;
  throw new TypeError(`${caller}: ${problem}; use startsWith on string, codePoint or bytes`);
}

/** A client sends an absent cursor as empty text, or as `null`. */
const isCursor = (key: unknown): boolean => key != null && key !== "";

function checkedKey(slots: readonly Slot[], key: unknown): Bytes {
  try {
    decoder(slots)(key);
  } catch (error) {
    throw asClientError(error as Error, "INVALID_CURSOR");
  }
  return Uint8Array.from(bytesOf(key));
}
