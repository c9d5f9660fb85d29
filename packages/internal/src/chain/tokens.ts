import { show } from "../show.js";
import { OPERAND_MARK } from "../syntax-error.js";
import type { Source } from "./source.js";

/** A comparison operator is the set of outcomes for which it holds. */
export const LESS = 1;
export const EQUAL = 2;
export const GREATER = 4;

/** An interpolated value by its place, or a number written in the text. */
export type Operand = { readonly place: number; readonly literal?: number | bigint };

type Meaning =
  | { readonly kind: "operand"; readonly operand: Operand }
  | { readonly kind: "operator"; readonly outcomes: number }
  | { readonly kind: "not" | "and" | "or" | "(" | ")" | "end" };

export type Token = Meaning & { readonly text: string; readonly offset: number };

const operator = (outcomes: number): Meaning => ({ kind: "operator", outcomes });

const VOCABULARY = new Map<string, Meaning>([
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

/** What people write, and what they meant. */
const SLIPS = new Map([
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

/** Longest runs, so that a slip is seen whole: a number, a word, symbols, or one character. */
const PIECE = /(\s*)([+-]?\.?\d(?:[eE][+-]|[\w.])*|[+-]?\w+|=!|!?[<>=]+|&+|\|+|[^]|)/uy;
const NUMBER = /^[+-]?((\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?|Infinity)$/;
const BIGINT = /^[+-]?\d+n$/;

/** The token that starts at or after `from`. */
export function tokenAt(source: Source, from: number): Token {
  PIECE.lastIndex = from;
  const [, space, text] = PIECE.exec(source.text) as unknown as [string, string, string];
  const offset = from + space.length;
  const place = source.operands.get(offset);
  if (place !== undefined) {
    return { kind: "operand", operand: { place }, text: OPERAND_MARK, offset };
  }
  const meaning =
    VOCABULARY.get(text) ?? literalOf(text) ?? source.fail(complaintAbout(text), offset);
  return { ...meaning, text, offset };
}

function literalOf(text: string): Meaning | undefined {
  const digits = text.replace(/(?<=\d)_(?=\d)/g, "");
  if (!NUMBER.test(digits) && !BIGINT.test(digits)) return undefined;
  const literal = digits.endsWith("n") ? BigInt(digits.slice(0, -1)) : Number(digits);
  return { kind: "operand", operand: { place: -1, literal } };
}

function complaintAbout(text: string): string {
  const lower = text.toLowerCase();
  const meant = SLIPS.get(text) ?? (VOCABULARY.has(lower) ? lower : undefined);
  if (meant) return `${show(text)} is not an operator; write "${meant}"`;
  if (/^[+-]?\.?\d/.test(text)) {
    return `${show(text)} is not a decimal number; interpolate the value`;
  }
  if (/^[!<>=&|]/.test(text)) {
    return `${show(text)} is not an operator; use < <= > >= == != and or not`;
  }
  return `unexpected ${show(text)}; put names, text and arithmetic inside \${}`;
}
