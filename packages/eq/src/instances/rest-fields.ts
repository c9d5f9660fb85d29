// The `rest` option of `struct`: an equality on the fields that the struct does not name.

import { mix } from "@x/internal/hash";
import type { FieldValues } from "@x/internal/kinds";
import { hasField, isObject } from "@x/internal/values";
import { hashOf, type Eq } from "../eq.js";
import { hashIdentity } from "../hashing/identity.js";
import { forcedShapeOf, type RestReader } from "../shape.js";
import { throwInvalid } from "../errors.js";

/** The field rules of a `deepWith`, such as `ignoreUndefined`, apply to the other fields too. */
export function restReaderFactory(names: readonly PropertyKey[], eq: Eq<never>): () => RestReader {
  return () => {
    const shape = forcedShapeOf(eq);
    const rules = shape?.kind === "deep" ? shape.rules?.() : undefined;
    const restOf = (value: unknown): FieldValues => {
      const rest = { ...(isObject(value) ? value : throwInvalid("struct", "an object", value)) };
      if (shape?.kind === "ignored") return {};
      for (const name of names) delete rest[name as string];
      return rules ? rules.filterFields(rest) : rest;
    };
    return { restOf, nameOf: rules?.nameOf ?? ((key) => key) };
  };
}

/** Both values must have the same other fields, and each must be equal under `eq`. */
export function restEquality(
  createReader: () => RestReader,
  eq: Eq<unknown>,
): Required<Eq<unknown>> {
  return {
    equals(a, b) {
      const { restOf } = createReader();
      const [left, right] = [restOf(a), restOf(b)];
      const keys = Object.keys(left);
      if (keys.length !== Object.keys(right).length) return false;
      return keys.every((key) => hasField(right, key) && eq.equals(left[key], right[key]));
    },
    hash(value) {
      const { restOf, nameOf } = createReader();
      let sum = 0;
      for (const [key, field] of Object.entries(restOf(value))) {
        sum = (sum + mix(hashIdentity(nameOf(key)), hashOf(field, eq))) | 0;
      }
      return sum;
    },
  };
}
