// Slots: the top-level fields of a key, with what a scan needs to bound each one.

import type { PathSteps } from "@x/internal/errors";
import type { Key } from "@x/internal/plan";
import type { FieldCodec } from "./field-codec.js";
import { withDirection, PRESENT } from "./codecs/key-options.js";

type Write = FieldCodec["write"];

/** One of the values that `decode` returns. */
export interface Slot {
  readonly key: Key;
  readonly codec: FieldCodec;
  readonly names: PathSteps;
  /** The nested slots, if it is a group that may be missing. */
  readonly nested: readonly Slot[] | undefined;
  /** 1 if the bytes ascend as the value does, and -1 if they descend. */
  readonly direction: number;
  /** Writes the common prefix of all non-missing values. */
  readonly writePresent: Write;
  /** The same for the values with a given prefix, if they are text or bytes. */
  readonly writePrefix: Write | undefined;
}

function inverted(write: Write, direction: number): Write {
  return withDirection({ write, read: () => undefined }, direction).write;
}

/** `codec` includes the key's direction and null placement, and `bare` has neither. */
export function slotOf(
  key: Key,
  names: PathSteps,
  codec: FieldCodec,
  bare: FieldCodec,
  nested: readonly Slot[] | undefined,
): Slot {
  // A group of one key, as in nullsLast(contramap(...)), has that key's values.
  const only = nested?.length === 1 ? nested[0] : undefined;
  const whenPresent =
    (write: Write): Write =>
    (out, value) => {
      if (key.missing !== 0) out.byte(PRESENT);
      inverted(write, key.direction)(out, value);
    };
  const writePrefix = (only ?? bare).writePrefix;
  return {
    key,
    codec,
    names,
    nested,
    direction: key.direction * (only?.direction ?? 1),
    writePresent: whenPresent(only?.writePresent ?? (() => undefined)),
    writePrefix: writePrefix && whenPresent(writePrefix),
  };
}

/** Applies the direction of an enclosing group to a slot. */
export function withGroupDirection(slot: Slot, direction: number): Slot {
  return {
    ...slot,
    codec: withDirection(slot.codec, direction),
    direction: slot.direction * direction,
    writePresent: inverted(slot.writePresent, direction),
    writePrefix: slot.writePrefix && inverted(slot.writePrefix, direction),
  };
}
