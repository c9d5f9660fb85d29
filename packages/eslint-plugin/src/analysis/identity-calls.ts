// Recognises the calls that test two values for identity.

import type { Rule } from "eslint";
import type { CallExpression, Node } from "estree";
import { constantOf } from "./calls.js";

/** `Object.is`, lodash's `eq`, and `equals` of our own `strict`. */
const IDENTITY_TEST = /^((globalThis\.)?Object\.is|(_|lodash)\.eq|(\w+\.)?strict\.equals)$/;

/** Returns the name and the operands of such a call, also through a constant that aliases it. */
export function identityTestOf(
  call: CallExpression,
  context: Rule.RuleContext,
): { name: string; operands: Node[] } | undefined {
  if (call.arguments.length !== 2) return undefined;
  const text = context.sourceCode.getText(constantOf(call.callee, context));
  const name = text.replace(/\[["'`](\w+)["'`]\]/g, ".$1").replace(/[\s?]/g, "");
  return IDENTITY_TEST.test(name) ? { name, operands: call.arguments } : undefined;
}
