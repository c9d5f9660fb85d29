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
