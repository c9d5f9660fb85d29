// Converts an Error to a record of fields, for deep comparison.

import { isNative } from "../values/native.js";
import type { FieldValues } from "./kind.js";

/**
 * The synthetic field that holds an Error's class, unless it is built in. It sorts after any real
 * name.
 */
export const CLASS_FIELD = "\uffffclass";

/** Returns an Error's fields, including the non-enumerable ones but not the stack. */
export function fieldsOfError(value: object): FieldValues {
  const source = value as FieldValues;
  const { name, message, cause, errors, constructor: type } = value as AggregateError;
  const fields: FieldValues = { ...value, name, message, cause, errors, stack: undefined };
  if ("suppressed" in value) {
    fields.error = source.error;
    fields.suppressed = source.suppressed;
  }
  // The fields of a DOMException are getters on its prototype.
  for (const key in value) if (!(key in fields)) fields[key] = source[key];
  fields[CLASS_FIELD] = isNative(type) ? undefined : [(type as Partial<Error>)?.name, type];
  return fields;
}
