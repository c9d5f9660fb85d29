// Access to typescript-eslint's type checker.

import type { Rule } from "eslint";
import type { Node } from "estree";
import type ts from "typescript";

export interface TypeInformation {
  readonly checker: ts.TypeChecker;
  readonly typeOf: (node: Node) => ts.Type;
}

interface ParserServices {
  readonly program?: ts.Program | null;
  readonly getTypeAtLocation: (node: Node) => ts.Type;
}

/** Returns the file's type information, if typed linting is enabled. */
export function typeInformationOf(context: Rule.RuleContext): TypeInformation | undefined {
  const services = context.sourceCode.parserServices as ParserServices | undefined;
  if (!services?.program) return undefined;
  return { checker: services.program.getTypeChecker(), typeOf: services.getTypeAtLocation };
}

/** Wraps a rule that needs types. Without them, it skips JavaScript and throws for TypeScript. */
export function withTypes(
  create: (context: Rule.RuleContext, types: TypeInformation) => Rule.RuleListener,
): Rule.RuleModule["create"] {
  return (context) => {
    const types = typeInformationOf(context);
    if (types) return create(context, types);
    if (!/\.[cm]?tsx?$/.test(context.filename)) return {};
    const fix = "set languageOptions.parserOptions.projectService to true";
    throw new Error(`${context.id.split("/").at(-1)}: this rule needs type information; ${fix}`);
  };
}
