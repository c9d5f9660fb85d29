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

/** What typescript-eslint knows of the file, if typed linting is on. */
export function typeInformationOf(context: Rule.RuleContext): TypeInformation | undefined {
  const services = context.sourceCode.parserServices as ParserServices | undefined;
  if (!services?.program) return undefined;
  return { checker: services.program.getTypeChecker(), typeOf: services.getTypeAtLocation };
}

/** For a rule that needs types. It skips JavaScript that has none, and refuses TypeScript that has none. */
export function withTypes(
  create: (context: Rule.RuleContext, types: TypeInformation) => Rule.RuleListener,
): Rule.RuleModule["create"] {
  return (context) => {
    const types = typeInformationOf(context);
    if (types) return create(context, types);
    if (!/\.[cm]?tsx?$/.test(context.filename)) return {};
    const remedy = "set languageOptions.parserOptions.projectService to true";
    throw new Error(`${context.id.split("/").at(-1)}: this rule needs type information; ${remedy}`);
  };
}
