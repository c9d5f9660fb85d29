import type { Key, Names } from "@x/internal";
import type { Part } from "./part.js";
import { directed, PRESENT } from "./parts/placing.js";

type Write = Part["write"];

/** One of the values that `decode` lists. */
export interface Slot {
  readonly key: Key;
  readonly part: Part;
  readonly names: Names;
  /** The slots within, if it is a group that may be missing. */
  readonly within: readonly Slot[] | undefined;
  /** 1 if the bytes ascend as the value does, and -1 if they descend. */
  readonly direction: number;
  /** Writes what the bytes of every value that is not missing begin with. */
  readonly writePresent: Write;
  /** The same for the values that start so, if they are text or bytes. */
  readonly writeStart: Write | undefined;
}

function inverted(write: Write, direction: number): Write {
  return directed({ write, read: () => undefined }, direction).write;
}

/** `part` has the key's direction and its missing values, and `bare` has neither. */
export function slotOf(
  key: Key,
  names: Names,
  part: Part,
  bare: Part,
  within: readonly Slot[] | undefined,
): Slot {
  // A group of one key, as in nullsLast(contramap(...)), has that key's values.
  const only = within?.length === 1 ? within[0] : undefined;
  const whenPresent =
    (write: Write): Write =>
    (out, value) => {
      if (key.missing !== 0) out.byte(PRESENT);
      inverted(write, key.direction)(out, value);
    };
  const writeStart = (only ?? bare).writeStart;
  return {
    key,
    part,
    names,
    within,
    direction: key.direction * (only?.direction ?? 1),
    writePresent: whenPresent(only?.writePresent ?? (() => undefined)),
    writeStart: writeStart && whenPresent(writeStart),
  };
}

/** A slot as it lies in a group that runs in this direction. */
export function turned(slot: Slot, direction: number): Slot {
  return {
    ...slot,
    part: directed(slot.part, direction),
    direction: slot.direction * direction,
    writePresent: inverted(slot.writePresent, direction),
    writeStart: slot.writeStart && inverted(slot.writeStart, direction),
  };
}
