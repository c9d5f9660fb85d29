// The declarations of an export, as a reader needs them.
import { makeRecursiveVisitor, ReflectionKind } from "typedoc";

/** What some helper types reduce to in ordinary use, from the text of their arguments. */
const PLAIN = {
  Iterable: ([value]) => `Iterable<${value}>`,
  Elements: ([value]) => `Iterable<${value}>`,
  CheckedOptions: () => "KeysetOptions",
  GetPage: ([row]) => `({ first, after }) => Promise<Connection<${row}>>`,
  Many: ([value]) => `Iterable<${value}>`,
  Values: ([, value]) => `Iterable<${value}>`,
  UnlessEmpty: ([, result]) => `${result} | undefined`,
  StructFields: ([row]) => `{ [Field in keyof ${row}]?: … }`,
  StructEq: ([row]) => `Eq<${row}>`,
  StructOrd: ([row]) => `Ord<${row}>`,
  Equality: ([value]) => `Eq<${value}>`,
  NativeIterator: ([value]) => `IterableIterator<${value}>`,
  Prefix: ([, part]) => `Ord<${part}>`,
  SetLike: ([value]) => `ReadonlySetLike<${value}>`,
  Visitor: ([value, key]) => `(value: ${value}, key: ${key}, collection: this) => void`,
};

/** One package knows the types of another only by name. */
function hasEntry({ name, reflection }, project) {
  return Boolean(reflection) || project.children.some((module) => module.getChildByName([name]));
}

/** Any other type of ours that has no entry is shown as an ellipsis. */
function formatType(project, type) {
  let text = type?.toString() ?? "unknown";
  const elide = (reference) => {
    const plain = PLAIN[reference.name]?.(reference.typeArguments.map(String));
    const isOurs = !reference.refersToTypeParameter && /^@x\//.test(reference.package);
    if (plain || (isOurs && !hasEntry(reference, project))) {
      text = text.replaceAll(reference.toString(), plain ?? "…");
    }
  };
  const within = ({ declaration }) => {
    for (const each of [declaration, ...(declaration.children ?? [])]) {
      const parts = each.getAllSignatures().flatMap((call) => [call, ...(call.parameters ?? [])]);
      for (const part of [each, ...parts]) part.type?.visit(visitor);
    }
  };
  const visitor = makeRecursiveVisitor({ reference: elide, reflection: within });
  type?.visit(visitor);
  return text.includes('"~') ? "…" : text.replace("(A | Element)[]", "A[]");
}

/** The type parameters, without any that `text` does not show. */
function genericsOf({ typeParameters = [] }, text) {
  const names = typeParameters
    .map(({ name }) => name)
    .filter((name) => text === undefined || text.split(/\W/).includes(name));
  return names.length > 0 ? `<${names.join(", ")}>` : "";
}

function parameterOf({ name, flags, defaultValue, type, project }) {
  const mark = flags.isOptional || defaultValue !== undefined ? "?" : "";
  const shown = name === "__namedParameters" ? "options" : name;
  return `${flags.isRest ? "..." : ""}${shown}${mark}: ${formatType(project, type)}`;
}

/** The calls of a function or a method, or of a property that holds one. */
export function callsOf(member) {
  return member.signatures ?? member.type?.declaration?.signatures ?? [];
}

export function declarationsOf(member) {
  const { name, flags, project } = member;
  const format = (type) => formatType(project, type);
  if (member.kindOf([ReflectionKind.Class, ReflectionKind.Interface])) {
    const keyword = member.kindOf(ReflectionKind.Class) ? "class" : "interface";
    const bases = member.extendedTypes?.map(format).join(", ");
    return [`${keyword} ${name}${genericsOf(member)}${bases ? ` extends ${bases}` : ""}`];
  }
  if (member.kindOf(ReflectionKind.TypeAlias)) {
    return [`type ${name}${genericsOf(member)} = ${member.type ? format(member.type) : "{ … }"}`];
  }
  const start = member.kindOf(ReflectionKind.Constructor)
    ? `new ${member.parent.name}`
    : `${flags.isStatic ? `${member.parent.name}.` : ""}${name}${flags.isOptional ? "?" : ""}`;
  const calls = callsOf(member).map((call) => {
    const parameters = (call.parameters ?? []).map(parameterOf).join(", ");
    const rest = `(${parameters}): ${format(call.type)}`;
    return `${start}${genericsOf(call, rest)}${rest}`;
  });
  if (calls.length > 0) return [...new Set(calls)];
  return [`${start}: ${format(member.type ?? member.getSignature?.type)}`];
}
