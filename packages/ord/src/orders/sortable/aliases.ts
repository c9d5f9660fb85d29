// The other names that clients use for a nested field: TanStack Table's `maker_name`, and OData's
// `maker/name`.

/** Returns a function that maps an unambiguous alias to its field, and any other name to itself. */
export function aliasResolver(fields: readonly string[]): (name: string) => string {
  return (name) => {
    if (fields.includes(name)) return name;
    const matches = fields.filter((field) =>
      ["_", "/"].some((separator) => field.replaceAll(".", separator) === name),
    );
    return matches.length === 1 ? matches[0]! : name;
  };
}
