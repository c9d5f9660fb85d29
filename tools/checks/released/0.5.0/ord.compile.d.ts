import { OrdLike, Ord } from "@x/ord";
import "@x/eq";
declare function compile<A>(ord: OrdLike<A>): Ord<A>;
export { compile };
