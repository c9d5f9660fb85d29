// Resolves an expression to an export of `@x/compare-chain`, by following imports and constants in
// the file.
import type { ImportDeclaration, Node } from "oxc-parser";
import type { Analysis, Binding } from "./scopes.js";

const MODULES = new Set(["@x/compare-chain", "@x/all/compare-chain"]);

export interface Origin {
  /** The module, one of its exports, or a tag that `chain` created. */
  readonly kind: "module" | "compare" | "chain" | "chain()";
  readonly from: ImportDeclaration;
}

/** Strips parentheses and type assertions from an expression. */
export function unwrap(node: Node): Node {
  const isWrapped = /^(Parenthesized|TS(As|Satisfies|NonNull|Instantiation))Expression$/.test(
    node.type,
  );
  return isWrapped ? unwrap((node as { expression: Node }).expression) : node;
}

/** Returns the initialiser of a `const` that declares one name. */
export function initialiserOf({ node }: Binding, { parentOf }: Analysis): Node | undefined {
  const declaration = parentOf(node);
  const isConst = declaration?.type === "VariableDeclaration" && declaration.kind === "const";
  return (
    (isConst && node.type === "VariableDeclarator" && node.id.type === "Identifier" && node.init) ||
    undefined
  );
}

function exported(name: Node, from: ImportDeclaration): Origin | undefined {
  const kind = name.type === "Identifier" ? name.name : name.type === "Literal" && name.value;
  return kind === "compare" || kind === "chain" ? { kind, from } : undefined;
}

export function originOf(
  wrapped: Node,
  file: Analysis,
  seen: Set<Node> = new Set(),
): Origin | undefined {
  const node = unwrap(wrapped);
  if (seen.has(node)) return undefined;
  seen.add(node);
  if (node.type === "CallExpression") {
    const callee = originOf(node.callee, file, seen);
    return callee?.kind === "chain" ? { ...callee, kind: "chain()" } : undefined;
  }
  if (node.type === "MemberExpression") {
    const object = originOf(node.object, file, seen);
    const isNamed = !node.computed || node.property.type === "Literal";
    return object?.kind === "module" && isNamed ? exported(node.property, object.from) : undefined;
  }
  const binding = file.bindingOf(node);
  if (!binding) return undefined;
  const from = file.parentOf(binding.node);
  if (from?.type === "ImportDeclaration" && MODULES.has(from.source.value)) {
    if (binding.node.type === "ImportSpecifier") return exported(binding.node.imported, from);
    return binding.node.type === "ImportNamespaceSpecifier" ? { kind: "module", from } : undefined;
  }
  const initial = initialiserOf(binding, file);
  return initial && originOf(initial, file, seen);
}
