import type { ByFields, FieldValues } from "@x/internal";
import type { Rulebook } from "./rulebook.js";

/** The fields that count under the rules, if there are any rules. */
export function counted(fields: FieldValues, rules: Rulebook | undefined): FieldValues {
  return rules ? rules.counted(fields) : fields;
}

/** The fields that an object is compared by. An instance that shows none equals only itself. */
export function visibleFields(
  value: object,
  kind: ByFields,
  rules: Rulebook | undefined,
): FieldValues | undefined {
  const fields = counted(kind.fieldsOf(value), rules);
  if (kind.name !== "instance") return fields;
  // The rules may take every field away, or add some that symbols name.
  return Object.keys(value).length > 0 || Object.keys(fields).length > 0 ? fields : undefined;
}

/** The fields of two objects of one kind, unless they differ whatever those hold. */
export function comparableFields(
  a: object,
  b: object,
  kind: ByFields,
  rules: Rulebook | undefined,
): [FieldValues, FieldValues] | undefined {
  if (kind.name === "instance" && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) {
    return undefined;
  }
  const left = visibleFields(a, kind, rules);
  const right = visibleFields(b, kind, rules);
  return left && right ? [left, right] : undefined;
}
