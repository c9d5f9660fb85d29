/**
 * Bytes that sort as an order does, for stores that order their keys bytewise.
 *
 * @module ord-key
 */
export { keyCodec, type KeyCodec } from "./codec.js";
export type { KeyRange } from "./ranges.js";
export type { ScanOptions } from "./scan.js";
