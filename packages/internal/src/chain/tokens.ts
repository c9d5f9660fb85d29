// The tokenizer for comparison chains.

import { show } from "../errors/show.js";
import { OPERAND_PLACEHOLDER } from "../errors/syntax-error.js";
import type { Source } from "./source.js";

/** A comparison operator is the set of outcomes for which it holds. */
export const LESS = 1;
export const EQUAL = 2;
export const GREATER = 4;

/** The index of an interpolated value, or -1 and a number literal. */
export type Operand = { readonly index: number; readonly literal?: number | bigint };

type TokenType =
  | { readonly kind: "operand"; readonly operand: Operand }
  | { readonly kind: "operator"; readonly outcomes: number }
  | { readonly kind: "not" | "and" | "or" | "(" | ")" | "end" };

export type Token = TokenType & { readonly text: string; readonly offset: number };

const operator = (outcomes: number): TokenType => ({ kind: "operator", outcomes });

const KEYWORDS = new Map<string, TokenType>([
  ["<", operator(LESS)],
  ["<=", operator(LESS | EQUAL)],
  [">", operator(GREATER)],
  [">=", operator(GREATER | EQUAL)],
  ["==", operator(EQUAL)],
  ["===", operator(EQUAL)],
  ["!=", operator(LESS | GREATER)],
  ["!==", operator(LESS | GREATER)],
  ["not", { kind: "not" }],
  ["!", { kind: "not" }],
  ["and", { kind: "and" }],
  ["&&", { kind: "and" }],
  ["or", { kind: "or" }],
  ["||", { kind: "or" }],
  ["(", { kind: "(" }],
  [")", { kind: ")" }],
  ["", { kind: "end" }],
]);

/** Common typos, and the operators that they stand for. */
const TYPOS = new Map([
  ["=<", "<="],
  ["≤", "<="],
  ["=>", ">="],
  ["≥", ">="],
  ["=", "=="],
  ["<>", "!="],
  ["=!", "!="],
  ["≠", "!="],
  ["<<", "<"],
  [">>", ">"],
  ["&", "and"],
  ["|", "or"],
]);

/**
 * Matches a number, a word, a run of symbols or one character. It is greedy, so that a typo is
 * reported whole.
 */
const LEXEME = /(\s*)([+-]?\.?\d(?:[eE][+-]|[\w.])*|[+-]?\w+|=!|!?[<>=]+|&+|\|+|[^]|)/uy;
const NUMBER = /^[+-]?((\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?|Infinity)$/;
const BIGINT = /^[+-]?\d+n$/;

/** Returns the token that starts at or after `from`. */
export function tokenAt(source: Source, from: number): Token {
  LEXEME.lastIndex = from;
  const [, space, text] = LEXEME.exec(source.text) as unknown as [string, string, string];
  const offset = from + space.length;
  const index = source.operands.get(offset);
  if (index !== undefined) {
    return { kind: "operand", operand: { index }, text: OPERAND_PLACEHOLDER, offset };
  }
  const type =
    KEYWORDS.get(text) ?? literalOf(text) ?? source.fail(describeInvalidToken(text), offset);
  return { ...type, text, offset };
}

function literalOf(text: string): TokenType | undefined {
  const digits = text.replace(/(?<=\d)_(?=\d)/g, "");
  if (!NUMBER.test(digits) && !BIGINT.test(digits)) return undefined;
  const literal = digits.endsWith("n") ? BigInt(digits.slice(0, -1)) : Number(digits);
  return { kind: "operand", operand: { index: -1, literal } };
}

function describeInvalidToken(text: string): string {
  const lower = text.toLowerCase();
  const intended = TYPOS.get(text) ?? (KEYWORDS.has(lower) ? lower : undefined);
  if (intended) return `${show(text)} is not an operator; write "${intended}"`;
  if (/^[+-]?\.?\d/.test(text)) {
    return `${show(text)} is not a decimal number; interpolate the value`;
  }
  if (/^[!<>=&|]/.test(text)) {
    return `${show(text)} is not an operator; use < <= > >= == != and or not`;
  }
  return `unexpected ${show(text)}; put names, text and arithmetic inside \${}`;
}
