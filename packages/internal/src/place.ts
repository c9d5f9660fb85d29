// Says in an error where the refused value is.
import { spellStep } from "./show.js";

/** The names on the way to a value, with `undefined` for a user's function. */
export type Names = readonly (string | number | undefined)[];

interface Place {
  /** The row, if a list was being read. */
  readonly index?: number;
  readonly path: Names;
}

/** The names as far as the first function, beyond which they are not the user's fields. */
export function pathOf(names: Names): (string | number)[] {
  return names.slice(0, [...names, undefined].indexOf(undefined)) as (string | number)[];
}

/** Gives `error` the fields of `place`, and ends its message with `steps`. */
export function withPlace(error: Error, steps: Names, place: Place): Error {
  // The first line, since a SyntaxError goes on with an excerpt.
  const message = error.message.replace(/$/m, () => `; at ${steps.map(spellStep).join("")}`);
  const stack = error.stack?.replace(error.message, () => message);
  return Object.assign(error, place, { message, stack });
}
