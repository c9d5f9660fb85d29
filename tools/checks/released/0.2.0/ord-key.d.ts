import { OrdLike } from "@x/ord";
interface KeyRange<Key> {
  readonly gte: Key;
  readonly lt: Key;
}
interface KeyCodec<A> {
  readonly encode: (value: A) => Uint8Array<ArrayBuffer>;
  readonly encodeText: (value: A) => string;
  readonly decode: (key: Uint8Array | ArrayBuffer | string) => unknown[];
  readonly range: (...leading: unknown[]) => KeyRange<Uint8Array<ArrayBuffer>>;
  readonly textRange: (...leading: unknown[]) => KeyRange<string>;
}
declare function keyCodec<A>(ord: OrdLike<A>): KeyCodec<A>;
export { type KeyCodec, type KeyRange, keyCodec };
