/**
 * The imports of the code that `@x/unplugin` generates. You do not need to import them yourself.
 *
 * @module compare-chain/runtime
 */
export { deep } from "@x/ord";
export { checkedOrder, checkedSign, orderOfTag } from "../checks.js";
