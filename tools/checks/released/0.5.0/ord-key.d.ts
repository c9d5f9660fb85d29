import { Bounds } from "@x/ord";
import { OrdLike } from "@x/ord";
interface KeyRange<Key> {
  readonly gte: Key;
  readonly lt: Key;
}
interface ScanOptions {
  readonly leading?: readonly unknown[] | undefined;
  readonly min?: unknown;
  readonly max?: unknown;
  readonly startsWith?: string | Uint8Array | undefined;
  readonly bounds?: Bounds | undefined;
  readonly after?: Uint8Array | ArrayBuffer | string | undefined;
  readonly before?: Uint8Array | ArrayBuffer | string | undefined;
}
interface KeyCodec<A> {
  readonly encode: (value: A) => Uint8Array<ArrayBuffer>;
  readonly encodeText: (value: A) => string;
  readonly decode: (key: Uint8Array | ArrayBuffer | string) => unknown[];
  readonly range: (...leading: unknown[]) => KeyRange<Uint8Array<ArrayBuffer>>;
  readonly textRange: (...leading: unknown[]) => KeyRange<string>;
  readonly scan: (options?: ScanOptions) => KeyRange<Uint8Array<ArrayBuffer>>;
  readonly textScan: (options?: ScanOptions) => KeyRange<string>;
}
declare function keyCodec<A>(ord: OrdLike<A>): KeyCodec<A>;
export { type KeyCodec, type KeyRange, type ScanOptions, keyCodec };
