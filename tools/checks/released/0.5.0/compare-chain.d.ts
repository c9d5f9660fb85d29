import { OrdLike } from "@x/ord";
interface ComparisonTag<A> {
  (strings: TemplateStringsArray, ...operands: readonly A[]): boolean;
}
declare function chain<A>(ord: OrdLike<A>): ComparisonTag<A>;
declare const compare: ComparisonTag<unknown>;
export { type ComparisonTag, chain, compare };
