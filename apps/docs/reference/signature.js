// The declarations of an export, as a reader needs them.
import { makeRecursiveVisitor, ReflectionKind } from "typedoc";

/** One package knows these types of another only by name. */
const NAMES_WITH_ENTRIES = new Set(
  "Eq Ord OrdLike Ordering Bounds PartialOrd Rule Interval Intervals Step".split(" "),
);

/** A type of ours that is not exported has no entry, and so is shown as an ellipsis. */
function spell(type) {
  let text = type?.toString() ?? "unknown";
  const elide = (reference) => {
    const isHelper =
      !reference.reflection && !reference.refersToTypeParameter && /^@x\//.test(reference.package);
    if (!isHelper || NAMES_WITH_ENTRIES.has(reference.name)) return;
    const whole = reference.toString();
    text = text.replaceAll(
      whole,
      reference.name === "Many" ? whole.replace("Many", "Iterable") : "…",
    );
  };
  const within = ({ declaration }) => {
    for (const each of [declaration, ...(declaration.children ?? [])]) {
      const parts = each.getAllSignatures().flatMap((call) => [call, ...(call.parameters ?? [])]);
      for (const part of [each, ...parts]) part.type?.visit(visitor);
    }
  };
  const visitor = makeRecursiveVisitor({ reference: elide, reflection: within });
  type?.visit(visitor);
  return text.includes('"~') ? "…" : text;
}

const genericsOf = ({ typeParameters }) =>
  typeParameters?.length ? `<${typeParameters.map(({ name }) => name).join(", ")}>` : "";

function parameterOf({ name, flags, defaultValue, type }) {
  const mark = flags.isOptional || defaultValue !== undefined ? "?" : "";
  const shown = name === "__namedParameters" ? "options" : name;
  return `${flags.isRest ? "..." : ""}${shown}${mark}: ${spell(type)}`;
}

/** The calls of a function or a method, or of a property that holds one. */
export function callsOf(member) {
  return member.signatures ?? member.type?.declaration?.signatures ?? [];
}

export function declarationsOf(member) {
  const { name, flags } = member;
  if (member.kindOf([ReflectionKind.Class, ReflectionKind.Interface])) {
    const keyword = member.kindOf(ReflectionKind.Class) ? "class" : "interface";
    const bases = member.extendedTypes?.map(spell).join(", ");
    return [`${keyword} ${name}${genericsOf(member)}${bases ? ` extends ${bases}` : ""}`];
  }
  if (member.kindOf(ReflectionKind.TypeAlias)) {
    return [`type ${name}${genericsOf(member)} = ${member.type ? spell(member.type) : "{ … }"}`];
  }
  const start = member.kindOf(ReflectionKind.Constructor)
    ? `new ${member.parent.name}`
    : `${flags.isStatic ? `${member.parent.name}.` : ""}${name}${flags.isOptional ? "?" : ""}`;
  const calls = callsOf(member).map((call) => {
    const parameters = (call.parameters ?? []).map(parameterOf).join(", ");
    return `${start}${genericsOf(call)}(${parameters}): ${spell(call.type)}`;
  });
  if (calls.length > 0) return [...new Set(calls)];
  return [`${start}: ${spell(member.type ?? member.getSignature?.type)}`];
}
