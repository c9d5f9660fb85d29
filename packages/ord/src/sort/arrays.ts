// Keeps the engine's arrays in one representation. V8 has separate "elements kinds" for arrays of
// integers, doubles and objects, and for frozen arrays. A loop that has seen them all is several
// times slower, so the engine's loops get only arrays of the generic kind.

/** The input of a sort, or the key values of one key, indexed by row. */
export type Values = readonly unknown[];

export type Texts = readonly string[];

/** Up to this length, copying an array is cheaper than allocating an empty one. */
const MAX_CHEAP_COPY_LENGTH = 2048;

/** Storing `null` once changes an array to the generic elements kind. */
function toGenericKind(array: unknown[]): unknown[] {
  if (array.length > 0) {
    const first = array[0];
    array[0] = null;
    array[0] = first;
  }
  return array;
}

export function copyOf(input: Values): unknown[] {
  return toGenericKind([...input]);
}

/** Returns the input itself if it is long and probably generic already, and otherwise a copy. */
export function valuesFrom(input: Values): Values {
  const isUsable =
    input.length > MAX_CHEAP_COPY_LENGTH &&
    typeof input[0] !== "number" &&
    Object.isExtensible(input);
  return isUsable ? input : copyOf(input);
}

/** Returns a new array with the length of `values`, whose contents are to be overwritten. */
export function arrayLike(values: Values): unknown[] {
  return values.length > MAX_CHEAP_COPY_LENGTH
    ? toGenericKind(new Array(values.length))
    : values.slice();
}

/** Returns the values of some rows. */
export function pick(values: Values, rows: readonly number[]): unknown[] {
  const list = values.slice(0, rows.length);
  for (let at = 0; at < rows.length; at++) list[at] = values[rows[at]!];
  return list;
}
