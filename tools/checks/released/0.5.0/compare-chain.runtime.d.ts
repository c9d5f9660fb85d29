import { OrdLike } from "@x/ord";
export { deep } from "@x/ord";
declare function orderOfTag(tag: object): OrdLike<never>;
declare function checkedOrder<A>(ord: OrdLike<A>): OrdLike<A>;
declare function checkedSign(sign: unknown, a: unknown, b: unknown): number;
export { checkedOrder, checkedSign, orderOfTag };
