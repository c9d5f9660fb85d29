// Scope analysis: resolves each identifier in a file to its declaration.
import { visitorKeys, type Node, type Program } from "oxc-parser";

/** A declared name. */
export interface Binding {
  readonly id: Node;
  /** The declaring node, such as an import specifier or a variable declarator. */
  readonly node: Node;
}

interface Scope {
  readonly outer: Scope | undefined;
  readonly holdsVar: boolean;
  readonly bindings: Map<string, Binding>;
}

export interface Analysis {
  /** Every node, in pre-order. */
  readonly nodes: readonly Node[];
  readonly parentOf: (node: Node) => Node | undefined;
  /** Returns an identifier's binding, unless it is a global or the name of a property. */
  readonly bindingOf: (node: Node) => Binding | undefined;
  readonly topLevel: (name: string) => Binding | undefined;
}

const FUNCTION = /^(Function(Declaration|Expression)|ArrowFunctionExpression)$/;
const BLOCK =
  /^(Program|(Block|Switch|For|ForIn|ForOf)Statement|CatchClause|ClassExpression|StaticBlock|TSModuleBlock|TSEnumBody)$/;
const HOLDS_VAR = /^(Program|StaticBlock|TSModuleBlock)$/;
const NAMED_IN_ITS_BLOCK =
  /^((Function|Class|TSEnum|TSModule|TSImportEquals)Declaration|TSDeclareFunction|TSEnumMember)$/;

function childrenOf(node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  return (visitorKeys[node.type] ?? [])
    .flatMap((key) => fields[key] ?? [])
    .filter((child) => child !== null);
}

/** Returns the identifiers that a pattern declares. */
function idsIn(pattern: Node | null | undefined): (Node & { name: string })[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ObjectPattern":
      return pattern.properties.flatMap(idsIn);
    case "ArrayPattern":
      return pattern.elements.flatMap(idsIn);
    case "Property":
      return idsIn(pattern.value);
    case "AssignmentPattern":
      return idsIn(pattern.left);
    case "RestElement":
      return idsIn(pattern.argument);
    case "TSParameterProperty":
      return idsIn(pattern.parameter);
    default:
      return [];
  }
}

/** `outer` is the scope that contains `node`, and `own` is the scope inside it. */
function declare(node: Node, parent: Node | undefined, outer: Scope, own: Scope): void {
  const add = (scope: Scope, pattern: Node | null | undefined): void => {
    for (const id of idsIn(pattern)) scope.bindings.set(id.name, { id, node });
  };
  const { id, params } = node as { id?: Node | null; params?: Node[] };
  if (node.type === "VariableDeclarator") {
    const isVar = parent?.type === "VariableDeclaration" && parent.kind === "var";
    while (isVar && !outer.holdsVar) outer = outer.outer!;
    add(outer, id);
  }
  if (parent?.type === "ImportDeclaration" && "local" in node) add(outer, node.local);
  if (NAMED_IN_ITS_BLOCK.test(node.type)) add(outer, id);
  if (node.type === "FunctionExpression" || node.type === "ClassExpression") add(own, id);
  if (node.type === "CatchClause") add(own, node.param);
  if (FUNCTION.test(node.type)) for (const param of params!) add(own, param);
}

function namesProperty(node: Node, parent: Node | undefined): boolean {
  const { key, property, computed, shorthand } = (parent ?? {}) as Record<string, unknown>;
  return (key === node || property === node) && !computed && !shorthand;
}

export function analyse(program: Program): Analysis {
  const locations = new Map<Node, { parent: Node | undefined; scope: Scope }>();
  // An explicit stack, because generated code can nest very deeply.
  const pending: [Node, Node | undefined, Scope][] = [
    [program, undefined, { outer: undefined, holdsVar: true, bindings: new Map() }],
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, parent, scope] = next;
    locations.set(node, { parent, scope });
    const isBody = node.type === "BlockStatement" && FUNCTION.test(parent!.type);
    const opensScope = FUNCTION.test(node.type) || BLOCK.test(node.type);
    const own: Scope = opensScope
      ? { outer: scope, holdsVar: isBody || HOLDS_VAR.test(node.type), bindings: new Map() }
      : scope;
    declare(node, parent, scope, own);
    for (const child of childrenOf(node).reverse()) {
      pending.push([
        child,
        node,
        node.type === "SwitchStatement" && child === node.discriminant ? scope : own,
      ]);
    }
  }
  return {
    nodes: [...locations.keys()],
    topLevel: (name) => program.body[0] && locations.get(program.body[0])!.scope.bindings.get(name),
    parentOf: (node) => locations.get(node)!.parent,
    bindingOf(node) {
      const location = locations.get(node)!;
      if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return undefined;
      if (namesProperty(node, location.parent)) return undefined;
      let scope: Scope | undefined = location.scope;
      while (scope && !scope.bindings.has(node.name)) scope = scope.outer;
      return scope?.bindings.get(node.name);
    },
  };
}
