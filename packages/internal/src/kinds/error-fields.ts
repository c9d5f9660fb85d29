import { isNative } from "../native.js";
import type { Fields } from "./kind.js";

/** Where an Error's fields hold its class, unless that is built in. It sorts after any real name. */
export const CLASS_FIELD = "\uffffclass";

/** An Error as fields, those that are not enumerable included, but for its stack. */
export function fieldsOfError(value: object): Fields {
  const source = value as Fields;
  const { name, message, cause, errors, constructor: type } = value as AggregateError;
  const fields: Fields = { ...value, name, message, cause, errors, stack: undefined };
  if ("suppressed" in value) {
    fields.error = source.error;
    fields.suppressed = source.suppressed;
  }
  // The fields of a DOMException are getters on its prototype.
  for (const key in value) if (!(key in fields)) fields[key] = source[key];
  fields[CLASS_FIELD] = isNative(type) ? undefined : [(type as Partial<Error>)?.name, type];
  return fields;
}
