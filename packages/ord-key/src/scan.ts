import { checkBounds, checkOptions, show } from "@x/internal";
import { bytes, type Bounds } from "@x/ord";
import { bytesOf, decoder } from "./decode.js";
import { encoder, slotWriter } from "./encode.js";
import type { Part } from "./part.js";
import {
  beginningWith,
  narrowed,
  orNothing,
  successorOf,
  type Bytes,
  type KeyRange,
} from "./ranges.js";
import { revived } from "./revive.js";
import type { Slot } from "./slot.js";

/** Which keys a scan holds. Values are given as `decode` gives them, or as JSON has those. */
export interface ScanOptions {
  /** The first key values. The next three options are about the key after these. */
  readonly leading?: readonly unknown[] | undefined;
  /** The next key's least value, whichever way that key runs. Missing values are outside. */
  readonly min?: unknown;
  /** Its greatest value. */
  readonly max?: unknown;
  /** What it starts with, if it is `string`, `codePoint` or `bytes`. */
  readonly startsWith?: string | Uint8Array | undefined;
  /** Whether `min` and `max` themselves count. By default both do. */
  readonly bounds?: Bounds | undefined;
  /** Only the keys after this one, in either form. */
  readonly after?: Uint8Array | ArrayBuffer | string | undefined;
  /** Only the keys before this one. */
  readonly before?: Uint8Array | ArrayBuffer | string | undefined;
}

const OPTIONS = ["leading", "min", "max", "bounds", "startsWith", "after", "before"];

export function checkLeading(caller: string, slots: readonly Slot[], count: number): void {
  if (count <= slots.length) return;
  const problem = `more values than the order has keys (${count}, ${slots.length})`;
  throw new RangeError(`${caller}: ${problem}; pass the first of those that decode lists`);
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
  /** The bytes of the leading values, and then of what `write` makes of `value`. */
  const prefixOf = (write: Part["write"], value?: unknown): Bytes => {
    const last = { ...next, part: { write, read: () => undefined } };
    return encoder(slotWriter([...slots.slice(0, values.length), last]))([...values, value]);
  };
  const present = beginningWith(prefixOf(limitsNext ? next.writePresent : () => undefined));
  let range = present;

  for (const [value, side, isIncluded] of [
    [min, -1, bounds[0] === "["],
    [max, 1, bounds[1] === "]"],
  ] as const) {
    if (value === undefined) continue;
    const ties = beginningWith(prefixOf(next.part.write, revived(next.key, value)));
    if (bytes.compare(ties.gte.subarray(0, present.gte.length), present.gte) !== 0) {
      throw new RangeError(
        `${caller}: a limit is a missing value (${show(value)}); put that in leading, or leave the limit out`,
      );
    }
    const isLowerEnd = side * next.direction < 0;
    range = narrowed(
      range,
      isLowerEnd
        ? { gte: isIncluded ? ties.gte : ties.lt }
        : { lt: isIncluded ? ties.lt : ties.gte },
    );
  }
  if (startsWith !== undefined) {
    range = narrowed(
      range,
      beginningWith(prefixOf(next.writeStart ?? refuseStart(caller, next), startsWith)),
    );
  }
  if (after !== undefined) range = narrowed(range, { gte: successorOf(checkedKey(slots, after)) });
  if (before !== undefined) range = narrowed(range, { lt: checkedKey(slots, before) });
  return orNothing(range);
}

function refuseStart(caller: string, { key }: Slot): never {
  const problem = `the values that start alike are not neighbours under this key (${key.type.name})`;
  throw new TypeError(`${caller}: ${problem}; use startsWith on string, codePoint or bytes`);
}

function checkedKey(slots: readonly Slot[], key: unknown): Bytes {
  decoder(slots)(key);
  return Uint8Array.from(bytesOf(key));
}
