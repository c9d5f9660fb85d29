/**
 * Bytes that sort as an order does, for stores that order their keys bytewise.
 *
 * @module ord-key
 */
export { keyCodec, type KeyCodec, type KeyRange } from "./codec.js";
